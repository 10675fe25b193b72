package org.lib5839.sim;

import java.util.List;
import java.util.SplittableRandom;
import org.dyn4j.geometry.Geometry;
import org.lib5839.core.field.OtherRobot;
import org.lib5839.core.geometry.Vector2;

/** Drives another robot round its route, with no more force than a robot has. */
final class Patrol {
  private static final double KILOGRAMS = 7;
  private static final double ACCELERATION = 4;
  private static final double SPIN_UP = 20;
  private static final double ARRIVED = 0.03;

  /** It stops this many metres short of the team's robot, as a careful driver would. */
  private static final double COURTESY = 0.25;

  private final RigidBody body;
  private final List<Vector2> route;
  private final double speed;
  private double waitSeconds;
  private int next;

  /** Each seed starts it after a wait of up to 2 s, at a speed within 15% of that described. */
  Patrol(OtherRobot spec, SplittableRandom random) {
    double size = spec.size().meters();
    route = spec.route();
    speed = spec.speed().si() * random.nextDouble(0.85, 1.15);
    waitSeconds = random.nextDouble(2);
    body = new RigidBody(Geometry.createSquare(size), 0);
    body.setMass(KILOGRAMS, KILOGRAMS * size * size / 6);
    body.place(route.get(0).x(), route.get(0).y(), 0);
  }

  RigidBody body() {
    return body;
  }

  void steer(double seconds, boolean enabled, RigidBody ours) {
    waitSeconds -= enabled ? seconds : 0;
    double toX = route.get(next).x() - body.x;
    double toY = route.get(next).y() - body.y;
    double distance = Math.sqrt(toX * toX + toY * toY);
    double scale = 0;
    if (distance < ARRIVED) {
      next = (next + 1) % route.size();
    } else if (enabled && waitSeconds <= 0 && !isBlocked(toX / distance, toY / distance, ours)) {
      scale = Math.min(speed, Math.sqrt(ACCELERATION * distance)) / distance;
    }
    double changeX = scale * toX - body.vx;
    double changeY = scale * toY - body.vy;
    double change = Math.sqrt(changeX * changeX + changeY * changeY);
    double part = change > ACCELERATION * seconds ? ACCELERATION * seconds / change : 1;
    body.vx += part * changeX;
    body.vy += part * changeY;
    body.omega -= Math.max(-SPIN_UP * seconds, Math.min(SPIN_UP * seconds, body.omega));
  }

  private boolean isBlocked(double unitX, double unitY, RigidBody ours) {
    double toX = ours.x - body.x;
    double toY = ours.y - body.y;
    double reachX = body.reachX + ours.reachX;
    double reachY = body.reachY + ours.reachY;
    double ahead = toX * unitX + toY * unitY;
    return ahead > 0
        && ahead
            < reachX * Math.abs(unitX)
                + reachY * Math.abs(unitY)
                + COURTESY
                + speed * speed / (2 * ACCELERATION)
        && Math.abs(toX * unitY - toY * unitX)
            < reachX * Math.abs(unitY) + reachY * Math.abs(unitX);
  }
}
