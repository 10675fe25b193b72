package org.lib5839.core.description;

import static org.lib5839.core.units.Units.degrees;

import org.lib5839.core.units.Angle;

/** How a driven wheel meets the floor. */
public enum Tread {
  /** Grips in every direction. */
  TRACTION(0),
  /** Grips the way it rolls, and slides freely across. */
  OMNI(0),
  /** A mecanum wheel that pushes forward and to the left, as at the front right and back left. */
  MECANUM_LEFT(45),
  /** A mecanum wheel that pushes forward and to the right, as at the front left and back right. */
  MECANUM_RIGHT(-45);

  private final double pushDegrees;

  Tread(double pushDegrees) {
    this.pushDegrees = pushDegrees;
  }

  /** Returns the angle from the way the wheel rolls to the way it pushes, counter-clockwise. */
  public Angle pushAngle() {
    return degrees(pushDegrees);
  }
}
