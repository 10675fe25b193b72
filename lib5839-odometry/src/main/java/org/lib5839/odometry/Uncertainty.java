package org.lib5839.odometry;

import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;

/**
 * How far the true pose may be from an estimate, on the field's axes.
 *
 * @param varianceX square metres, as are {@code varianceY} and {@code covarianceXY}
 * @param heading the standard deviation of the heading
 */
public record Uncertainty(double varianceX, double varianceY, double covarianceXY, Angle heading) {
  // The 95th percentile of chi-squared with two degrees of freedom.
  private static final double REGION = 5.991464547107979;

  /** Returns the longer half-axis of the ellipse that holds the true position 95% of the time. */
  public Length majorRadius() {
    return radius(1);
  }

  /** Returns the shorter half-axis of that ellipse. */
  public Length minorRadius() {
    return radius(-1);
  }

  /** Returns the direction of that ellipse's longer axis. */
  public Rotation majorDirection() {
    return Rotation.ofRadians(Math.atan2(2 * covarianceXY, varianceX - varianceY) / 2);
  }

  /** Returns whether a point this far from the estimate lies within that ellipse. */
  public boolean contains(Vector2 offset) {
    return distanceSquared(offset.x(), offset.y(), varianceX, varianceY, covarianceXY) <= REGION;
  }

  /** Returns the square of the number of standard deviations that (x, y) is from zero. */
  static double distanceSquared(double x, double y, double xx, double yy, double xy) {
    return (x * x * yy - 2 * x * y * xy + y * y * xx) / (xx * yy - xy * xy);
  }

  private Length radius(int sign) {
    double spread = Math.hypot((varianceX - varianceY) / 2, covarianceXY);
    return new Length(Math.sqrt(REGION * Math.max(0, (varianceX + varianceY) / 2 + sign * spread)));
  }
}
