package org.lib5839.chassis.internal;

/** Small sums that Java 17's Math lacks. */
public final class Numbers {
  private Numbers() {}

  /** Limits a value to ±limit. */
  public static double clamp(double value, double limit) {
    return clamp(value, -limit, limit);
  }

  public static double clamp(double value, double min, double max) {
    return value < min ? min : value > max ? max : value;
  }

  /** Like Math.hypot, without its slow care for overflow. */
  public static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
