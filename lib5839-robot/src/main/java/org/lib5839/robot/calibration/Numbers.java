package org.lib5839.robot.calibration;

/** Small arithmetic. */
final class Numbers {
  private Numbers() {}

  static double clamp(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }

  static double square(double value) {
    return value * value;
  }
}
