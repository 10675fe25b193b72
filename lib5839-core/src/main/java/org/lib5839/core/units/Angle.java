package org.lib5839.core.units;

import java.util.Locale;
import org.lib5839.core.geometry.Angles;

/**
 * An amount of turning, counter-clockwise positive and unbounded. A direction is a {@link
 * org.lib5839.core.geometry.Rotation}.
 *
 * @param radians the value in radians
 */
public record Angle(double radians) implements Quantity<Angle> {
  public static final Angle ZERO = new Angle(0);

  /** Returns the value in degrees, counter-clockwise positive. */
  public double degrees() {
    return Math.toDegrees(radians);
  }

  /** Returns the same direction as an angle in (-180°, 180°]. */
  public Angle wrapped() {
    return new Angle(Angles.wrap(radians));
  }

  /**
   * Returns this angle plus the whole turns that bring it nearest {@code reference}: 1° near 359°
   * is 361°.
   */
  public Angle nearestTo(Angle reference) {
    return new Angle(Angles.nearestCoterminal(radians, reference.radians));
  }

  @Override
  public double si() {
    return radians;
  }

  @Override
  public Angle withSi(double value) {
    return new Angle(value);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%.2f deg", degrees());
  }
}
