package org.lib5839.chassis.internal;

import org.lib5839.core.control.Feedforward;

/**
 * Ends a motion crisply along one axis. A proportional tail never quite gets there, so the robot
 * aims a little past its target, and hands over to the brakes as soon as they would leave it on the
 * mark.
 *
 * @param braking the axis's feedforward, which says how the brakes slow it
 * @param overreach how far past the target to aim
 * @param mostSpeed the fastest at which the brakes may take over
 */
public record Settling(Feedforward braking, double tolerance, double overreach, double mostSpeed) {
  private static final double OVERREACH = 0.009;
  private static final double TURN_OVERREACH = 0.02;
  private static final double MOST_SPEED = 0.15;
  private static final double MOST_TURN_RATE = 0.5;

  public static Settling ofTravel(MotionStart start) {
    double tolerance = start.options().positionTolerance;
    return new Settling(
        start.dynamics().feedforward(/* turning= */ false),
        tolerance,
        Math.min(OVERREACH, tolerance / 2),
        Math.max(MOST_SPEED, 4 * tolerance));
  }

  public static Settling ofTurn(MotionStart start) {
    double tolerance = start.options().headingTolerance;
    return new Settling(
        start.dynamics().feedforward(/* turning= */ true),
        tolerance,
        Math.min(TURN_OVERREACH, 1.2 * tolerance),
        Math.max(MOST_TURN_RATE, 10 * tolerance));
  }

  /** Returns the error to steer by. */
  public double aim(double error) {
    return error + Numbers.clamp(2 * error, overreach);
  }

  /** Returns whether the robot is within tolerance, and would come to rest well within it. */
  public boolean isSettled(double error, double speed) {
    return Math.abs(error) < tolerance
        && isSlow(speed)
        && Math.abs(error - coast(speed)) < tolerance / 2;
  }

  /** Returns whether the brakes would stop the robot well within its tolerance. */
  public boolean isSlow(double speed) {
    return Math.abs(speed) < mostSpeed && Math.abs(coast(speed)) < tolerance;
  }

  /** Returns how far the robot runs on under its brakes. */
  private double coast(double speed) {
    // Back-EMF fades with the speed, and two thirds of it is the mean over the distance.
    return speed
        * Math.abs(speed)
        * braking.kA()
        / (2 * (braking.kS() + braking.kV() * Math.abs(speed) * 2 / 3) + 1e-9);
  }
}
