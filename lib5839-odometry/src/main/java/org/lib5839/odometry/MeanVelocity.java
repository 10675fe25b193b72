package org.lib5839.odometry;

import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.ChassisVelocity;

/** The velocity over the latest update, made into an object only when it is asked for. */
final class MeanVelocity {
  private double forward;
  private double left;
  private double turn;
  private double seconds = 1;
  private @Nullable ChassisVelocity made;

  void set(double newForward, double newLeft, double newTurn, double newSeconds) {
    if (newSeconds > 0) {
      forward = newForward;
      left = newLeft;
      turn = newTurn;
      seconds = newSeconds;
      made = null;
    }
  }

  /**
   * Returns how fast something changes that grows at these rates with the field's x, y and heading.
   */
  double along(MovingPose robot, double perX, double perY, double perHeading) {
    double dx = forward * robot.cos - left * robot.sin;
    double dy = forward * robot.sin + left * robot.cos;
    return (perX * dx + perY * dy + perHeading * turn) / seconds;
  }

  void stop() {
    set(0, 0, 0, 1);
  }

  ChassisVelocity get() {
    if (made == null) {
      made = new ChassisVelocity(forward / seconds, left / seconds, turn / seconds);
    }
    return made;
  }
}
