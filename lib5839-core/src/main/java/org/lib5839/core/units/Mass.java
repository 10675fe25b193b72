package org.lib5839.core.units;

import java.util.Locale;

/**
 * A mass.
 *
 * @param kilograms the value in kilograms
 */
public record Mass(double kilograms) implements Quantity<Mass> {
  public static final Mass ZERO = new Mass(0);

  @Override
  public double si() {
    return kilograms;
  }

  @Override
  public Mass withSi(double value) {
    return new Mass(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f kg", kilograms);
  }
}
