package org.lib5839.core.units;

import java.util.Locale;

/**
 * A signed voltage. A V5 motor takes up to 12 V either way.
 *
 * @param volts the value in volts
 */
public record Voltage(double volts) implements Quantity<Voltage> {
  public static final Voltage ZERO = new Voltage(0);

  @Override
  public double si() {
    return volts;
  }

  @Override
  public Voltage withSi(double value) {
    return new Voltage(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f V", volts);
  }
}
