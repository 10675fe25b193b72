package org.lib5839.odometry;

import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;

/** A pose that is changed in place, so that an update allocates nothing. */
final class MovingPose {
  // Below this the series are exact to the last bit or two.
  private static final double SMALL_HALF_TURN = 0.06;
  private static final int TURNS_BETWEEN_EXACT = 64;

  double x;
  double y;

  /** Radians counter-clockwise from +x, unwrapped. Change it through the methods. */
  double heading;

  double cos = 1;
  double sin;
  private int turnsSinceExact;

  void set(double newX, double newY, double newHeading) {
    x = newX;
    y = newY;
    heading = newHeading;
    cos = Math.cos(newHeading);
    sin = Math.sin(newHeading);
    turnsSinceExact = 0;
  }

  void set(Pose pose) {
    set(pose.x(), pose.y(), pose.heading().radians());
  }

  void copy(MovingPose other) {
    x = other.x;
    y = other.y;
    heading = other.heading;
    cos = other.cos;
    sin = other.sin;
    turnsSinceExact = other.turnsSinceExact;
  }

  /** Moves along the field's axes, and turns on the spot. */
  void shift(double dx, double dy, double turn) {
    x += dx;
    y += dy;
    if (turn != 0) {
      arc(0, 0, heading + turn);
    }
  }

  /** Moves along the arc that rolls so far forward and left while turning to a new heading. */
  void arc(double forward, double left, double newHeading) {
    double half = (newHeading - heading) / 2;
    boolean small = Math.abs(half) < SMALL_HALF_TURN;
    // Turning the unit vector by a short series costs a fraction of a sine and a cosine.
    double h2 = half * half;
    double chord =
        small
            ? 1 + h2 * (-1.0 / 6 + h2 * (1.0 / 120 + h2 * (-1.0 / 5040 + h2 * (1.0 / 362880))))
            : Angles.sinc(half);
    double halfCos =
        small
            ? 1 + h2 * (-1.0 / 2 + h2 * (1.0 / 24 + h2 * (-1.0 / 720 + h2 * (1.0 / 40320))))
            : Math.cos(half);
    double halfSin = chord * half;
    double midCos = cos * halfCos - sin * halfSin;
    double midSin = sin * halfCos + cos * halfSin;
    x += chord * (forward * midCos - left * midSin);
    y += chord * (forward * midSin + left * midCos);
    heading = newHeading;
    cos = midCos * halfCos - midSin * halfSin;
    sin = midSin * halfCos + midCos * halfSin;
    if (++turnsSinceExact == TURNS_BETWEEN_EXACT) {
      set(x, y, heading);
    }
  }

  Pose toPose() {
    return Pose.ofSi(x, y, heading);
  }
}
