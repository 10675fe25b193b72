package org.lib5839.core.geometry;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Units;

/**
 * A direction, or the turn from +x to it. It holds no count of whole turns, so differences take the
 * short way round. {@link Units#compass} makes one from a compass heading.
 */
public final class Rotation {
  /** The direction +x: forward on the robot, compass 90 on the field. */
  public static final Rotation ZERO = ofRadians(0);

  /** A quarter turn counter-clockwise: left on the robot, compass 0 on the field. */
  public static final Rotation QUARTER_TURN = new Rotation(Math.PI / 2, 0, 1);

  public static final Rotation HALF_TURN = new Rotation(Math.PI, -1, 0);

  private final double radians;
  private final double cos;
  private final double sin;

  private Rotation(double radians, double cos, double sin) {
    this.radians = radians + 0.0; // Makes -0.0 equal to 0.0.
    this.cos = cos;
    this.sin = sin;
  }

  /** Returns the direction this many radians counter-clockwise from +x. */
  public static Rotation ofRadians(double radians) {
    return new Rotation(Angles.wrap(radians), Math.cos(radians), Math.sin(radians));
  }

  /** Returns the direction at this angle counter-clockwise from +x. */
  public static Rotation of(Angle angle) {
    return ofRadians(angle.radians());
  }

  /** Returns the direction of the vector (x, y), or +x if it has no length. */
  public static Rotation toward(double x, double y) {
    return x == 0 && y == 0 ? ZERO : ofRadians(Math.atan2(y, x));
  }

  /** Returns radians counter-clockwise from +x, in (-π, π]. */
  public double radians() {
    return radians;
  }

  /** Returns the compass heading: degrees clockwise from +y, in [0, 360). */
  public double compassDegrees() {
    double degrees = 90 - Math.toDegrees(radians);
    return degrees >= 0 ? degrees : (degrees + 360) % 360;
  }

  /** Returns the x of the unit vector in this direction. */
  public double cos() {
    return cos;
  }

  /** Returns the y of the unit vector in this direction. */
  public double sin() {
    return sin;
  }

  /** Returns the displacement of the given length in this direction. */
  public Vector2 times(Length length) {
    return new Vector2(cos * length.meters(), sin * length.meters());
  }

  /** Returns this direction turned further counter-clockwise. */
  public Rotation plus(Rotation other) {
    return ofRadians(radians + other.radians);
  }

  /** Returns this direction turned counter-clockwise by an angle. */
  public Rotation plus(Angle angle) {
    return ofRadians(radians + angle.radians());
  }

  /** Returns the shortest turn from {@code other} to this, counter-clockwise positive. */
  public Angle minus(Rotation other) {
    return new Angle(Angles.wrap(radians - other.radians));
  }

  /** Returns the turn that undoes this one. */
  public Rotation inverse() {
    return new Rotation(Angles.wrap(-radians), cos, -sin);
  }

  /** Returns the direction {@code fraction} of the short way round to {@code end}. */
  public Rotation interpolate(Rotation end, double fraction) {
    return plus(end.minus(this).times(fraction));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rotation that && Double.compare(radians, that.radians) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(radians);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "compass %.1f", Math.rint(compassDegrees() * 10) / 10 % 360);
  }
}
