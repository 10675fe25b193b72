package org.lib5839.core.units;

import java.util.Locale;

/**
 * A duration.
 *
 * @param seconds the value in seconds
 */
public record Time(double seconds) implements Quantity<Time> {
  public static final Time ZERO = new Time(0);

  /** Returns the value in milliseconds. */
  public double milliseconds() {
    return seconds * 1000;
  }

  @Override
  public double si() {
    return seconds;
  }

  @Override
  public Time withSi(double value) {
    return new Time(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.3f s", seconds);
  }
}
