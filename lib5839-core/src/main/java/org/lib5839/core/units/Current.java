package org.lib5839.core.units;

import java.util.Locale;

/**
 * An electric current.
 *
 * @param amps the value in amperes
 */
public record Current(double amps) implements Quantity<Current> {
  public static final Current ZERO = new Current(0);

  @Override
  public double si() {
    return amps;
  }

  @Override
  public Current withSi(double value) {
    return new Current(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f A", amps);
  }
}
