package org.lib5839.core.units;

import java.util.Locale;

/**
 * A rate of turning, counter-clockwise positive.
 *
 * @param radiansPerSecond the value in radians per second
 */
public record AngularVelocity(double radiansPerSecond) implements Quantity<AngularVelocity> {
  public static final AngularVelocity ZERO = new AngularVelocity(0);

  /** Returns the value in degrees per second. */
  public double degreesPerSecond() {
    return Math.toDegrees(radiansPerSecond);
  }

  /** Returns the value in turns per minute. */
  public double rpm() {
    return radiansPerSecond * 30 / Math.PI;
  }

  @Override
  public double si() {
    return radiansPerSecond;
  }

  @Override
  public AngularVelocity withSi(double value) {
    return new AngularVelocity(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.1f deg/s", degreesPerSecond());
  }
}
