package org.lib5839.core.units;

import java.util.Locale;

/**
 * A signed acceleration along a line.
 *
 * @param metersPerSecondSquared the value in metres per second squared
 */
public record LinearAcceleration(double metersPerSecondSquared)
    implements Quantity<LinearAcceleration> {
  public static final LinearAcceleration ZERO = new LinearAcceleration(0);

  /** Returns the value in inches per second squared. */
  public double inchesPerSecondSquared() {
    return metersPerSecondSquared / Units.METERS_PER_INCH;
  }

  @Override
  public double si() {
    return metersPerSecondSquared;
  }

  @Override
  public LinearAcceleration withSi(double value) {
    return new LinearAcceleration(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f in/s^2", inchesPerSecondSquared());
  }
}
