package org.lib5839.core.units;

import java.util.Locale;

/**
 * A signed length.
 *
 * @param meters the value in metres
 */
public record Length(double meters) implements Quantity<Length> {
  public static final Length ZERO = new Length(0);

  /** Returns the value in inches. */
  public double inches() {
    return meters / Units.METERS_PER_INCH;
  }

  @Override
  public double si() {
    return meters;
  }

  @Override
  public Length withSi(double value) {
    return new Length(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f in", inches());
  }
}
