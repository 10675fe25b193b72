package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Units;

/** The units of the rows of a text format. */
enum RowUnits {
  /** Inches, and a motor command. The editor's least speed is 20 by default. */
  LEMLIB(Units.METERS_PER_INCH, 127, 20),
  /** Centimetres, and rpm. The file gives no gearing, so the editor's whole range is top speed. */
  JERRYIO(0.01, 600, 40);

  /** How far past its end a LemLib path's last row lies, for the lookahead to aim at. */
  static final Length GHOST = inches(20);

  private final double meters;
  private final double fullSpeed;
  private final double leastSpeed;

  RowUnits(double meters, double fullSpeed, double leastSpeed) {
    this.meters = meters;
    this.fullSpeed = fullSpeed;
    this.leastSpeed = leastSpeed;
  }

  Vector2 point(double x, double y) {
    return new Vector2(x * meters, y * meters);
  }

  /** Returns the metres in one unit of length. */
  double meters() {
    return meters;
  }

  double fullSpeed() {
    return fullSpeed;
  }

  double leastSpeed() {
    return leastSpeed;
  }

  String format(Vector2 point, String separator) {
    return Decimals.of(point.x() / meters) + separator + Decimals.of(point.y() / meters);
  }
}
