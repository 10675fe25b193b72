package org.lib5839.chassis.internal;

import org.lib5839.chassis.DriveGains;

/**
 * What a motion is planned from.
 *
 * @param state the robot at this moment; it changes on later ticks
 * @param heldHeading the heading that the previous motion meant to end at
 */
public record MotionStart(
    RobotState state,
    double heldHeading,
    Dynamics dynamics,
    DriveGains gains,
    MotionOptions options) {
  public MotionStart with(MotionOptions other) {
    return new MotionStart(state, heldHeading, dynamics, gains, other);
  }

  public BrakingCurve travel(double x, double y, double share) {
    return options.travel(dynamics, gains, x, y, share);
  }

  public BrakingCurve turning(double share) {
    return options.turning(dynamics, gains, 0, share);
  }
}
