package org.lib5839.core.geometry;

import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.LinearVelocity;
import org.lib5839.core.units.Time;

/**
 * How fast a robot moves, in its own frame.
 *
 * @param vx metres per second forward
 * @param vy metres per second to the left
 * @param omega radians per second counter-clockwise
 */
public record ChassisVelocity(double vx, double vy, double omega) {
  public static final ChassisVelocity ZERO = new ChassisVelocity(0, 0, 0);

  /** Returns the velocity with these typed parts. */
  public static ChassisVelocity of(
      LinearVelocity forward, LinearVelocity left, AngularVelocity counterClockwise) {
    return new ChassisVelocity(forward.si(), left.si(), counterClockwise.si());
  }

  /** Returns the speed over the ground, whatever its direction. */
  public LinearVelocity speed() {
    return new LinearVelocity(Math.sqrt(vx * vx + vy * vy));
  }

  /** Returns the rate of turning, counter-clockwise positive. */
  public AngularVelocity turnRate() {
    return new AngularVelocity(omega);
  }

  /** Returns the movement made by holding this velocity for a time. */
  public Twist over(Time time) {
    return new Twist(vx, vy, omega).times(time.seconds());
  }
}
