package org.lib5839.core.geometry;

import java.util.Locale;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Units;

/**
 * A point or a displacement in metres. {@link Units#inches(double, double)} makes one in inches.
 *
 * @param x right on the field, or forward on the robot
 * @param y up on the field, or left on the robot
 */
public record Vector2(double x, double y) {
  public static final Vector2 ZERO = new Vector2(0, 0);

  /** Returns the sum. */
  public Vector2 plus(Vector2 other) {
    return new Vector2(x + other.x, y + other.y);
  }

  /** Returns the displacement from {@code other} to this. */
  public Vector2 minus(Vector2 other) {
    return new Vector2(x - other.x, y - other.y);
  }

  /** Returns this vector scaled. */
  public Vector2 times(double factor) {
    return new Vector2(x * factor, y * factor);
  }

  /** Returns the dot product in square metres. */
  public double dot(Vector2 other) {
    return x * other.x + y * other.y;
  }

  /**
   * Returns the cross product in square metres, positive when {@code other} points to the left of
   * this.
   */
  public double cross(Vector2 other) {
    return x * other.y - y * other.x;
  }

  /** Returns the length in metres. */
  public double norm() {
    return Math.sqrt(x * x + y * y);
  }

  /** Returns the straight distance to another point. */
  public Length distanceTo(Vector2 other) {
    return new Length(minus(other).norm());
  }

  /** Returns the way this vector points, or +x if it has no length. */
  public Rotation direction() {
    return Rotation.toward(x, y);
  }

  /** Returns this vector turned counter-clockwise about the origin. */
  public Vector2 rotatedBy(Rotation rotation) {
    return new Vector2(
        x * rotation.cos() - y * rotation.sin(), x * rotation.sin() + y * rotation.cos());
  }

  /** Returns the point that lies {@code fraction} of the way to {@code end}. */
  public Vector2 interpolate(Vector2 end, double fraction) {
    return new Vector2(x + (end.x - x) * fraction, y + (end.y - y) * fraction);
  }

  /** Returns x as a typed length. */
  public Length xLength() {
    return new Length(x);
  }

  /** Returns y as a typed length. */
  public Length yLength() {
    return new Length(y);
  }

  /** Returns whether both coordinates are finite. */
  public boolean isFinite() {
    return Double.isFinite(x) && Double.isFinite(y);
  }

  @Override
  public String toString() {
    return String.format(Locale.ROOT, "(%.2f, %.2f) in", xLength().inches(), yLength().inches());
  }
}
