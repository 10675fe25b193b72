package org.lib5839.core.units;

import java.util.Locale;

/**
 * A signed speed along a line.
 *
 * @param metersPerSecond the value in metres per second
 */
public record LinearVelocity(double metersPerSecond) implements Quantity<LinearVelocity> {
  public static final LinearVelocity ZERO = new LinearVelocity(0);

  /** Returns the value in inches per second. */
  public double inchesPerSecond() {
    return metersPerSecond / Units.METERS_PER_INCH;
  }

  @Override
  public double si() {
    return metersPerSecond;
  }

  @Override
  public LinearVelocity withSi(double value) {
    return new LinearVelocity(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f in/s", inchesPerSecond());
  }
}
