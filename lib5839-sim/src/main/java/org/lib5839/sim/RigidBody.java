package org.lib5839.sim;

import org.dyn4j.geometry.AABB;
import org.dyn4j.geometry.Circle;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.Transform;
import org.lib5839.core.geometry.Pose;

/**
 * Anything solid on the field, in SI units and the field's frame. The solver reads and writes its
 * fields directly, many times a tick.
 */
final class RigidBody {
  final Convex shape;
  final boolean round;
  final double bounce;
  double inverseMass;
  double inverseInertia;
  double x;
  double y;
  double angle;
  double cos = 1;
  double sin;
  double vx;
  double vy;
  double omega;

  /** The velocity at which a shove carries it, which others feel but its own wheels do not. */
  double carriedX;

  double carriedY;
  // Its bounding box is these far from its centre.
  double reachX;
  double reachY;

  private final Transform transform = new Transform();
  private final double halfLength;
  private final double halfWidth;
  private double transformedAngle;

  /**
   * Makes a fixed body from a shape about the origin, which it first centres on its bounding box.
   */
  RigidBody(Convex shape, double bounce) {
    AABB box = shape.createAABB();
    this.shape = shape;
    this.bounce = bounce;
    round = shape instanceof Circle;
    halfLength = box.getWidth() / 2;
    halfWidth = box.getHeight() / 2;
    x = box.getMinX() + halfLength;
    y = box.getMinY() + halfWidth;
    reachX = halfLength;
    reachY = halfWidth;
    shape.translate(-x, -y);
  }

  void setMass(double kilograms, double inertia) {
    inverseMass = 1 / kilograms;
    inverseInertia = 1 / inertia;
  }

  void place(double newX, double newY, double radians) {
    x = newX;
    y = newY;
    if (radians != angle) {
      angle = radians;
      cos = Math.cos(radians);
      sin = Math.sin(radians);
      if (!round) {
        reachX = Math.abs(cos) * halfLength + Math.abs(sin) * halfWidth;
        reachY = Math.abs(sin) * halfLength + Math.abs(cos) * halfWidth;
      }
    }
  }

  void drift(double seconds) {
    place(x + vx * seconds, y + vy * seconds, angle + omega * seconds);
  }

  void halt() {
    vx = 0;
    vy = 0;
    omega = 0;
  }

  /** Applies an impulse at (armX, armY) from its centre. */
  void strike(double armX, double armY, double impulseX, double impulseY) {
    vx += inverseMass * impulseX;
    vy += inverseMass * impulseY;
    omega += inverseInertia * (armX * impulseY - armY * impulseX);
  }

  /** Returns the speed along a unit vector of the point at (armX, armY) from its centre. */
  double speedAlong(double armX, double armY, double unitX, double unitY) {
    return (vx - omega * armY) * unitX + (vy + omega * armX) * unitY;
  }

  /** Returns what a unit impulse at that point and along that vector would add to that speed. */
  double compliance(double armX, double armY, double unitX, double unitY) {
    double lever = armX * unitY - armY * unitX;
    return inverseMass + inverseInertia * lever * lever;
  }

  boolean isMoving() {
    return vx != 0 || vy != 0 || omega != 0;
  }

  boolean isNear(RigidBody other) {
    return Math.abs(x - other.x) <= reachX + other.reachX
        && Math.abs(y - other.y) <= reachY + other.reachY;
  }

  Transform transform() {
    if (transformedAngle != angle) {
      transformedAngle = angle;
      transform.setRotation(angle);
    }
    transform.setTranslation(x, y);
    return transform;
  }

  Pose pose() {
    return Pose.ofSi(x, y, angle);
  }
}
