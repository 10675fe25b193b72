package org.lib5839.chassis;

import org.lib5839.core.Require;

/**
 * Shapes a stick's reading. It is continuous, and still reaches ±1.
 *
 * @param deadband how far from the centre, from 0 to 0.9, the stick counts as centred
 * @param expo from 0 for a straight line to 1 for a cubic, which gives finer control near the
 *     centre
 */
public record StickCurve(double deadband, double expo) {
  /** Leaves the stick as it is. */
  public static final StickCurve LINEAR = new StickCurve(0, 0);

  /** A straight line with a 5% deadband. */
  public static final StickCurve DEFAULT = new StickCurve(0.05, 0);

  public StickCurve {
    Require.between("a stick's deadband", deadband, 0, 0.9);
    Require.between("a stick's expo", expo, 0, 1);
  }

  /** Returns the shaped value from -1 to 1; zero for a reading that is not finite. */
  public double apply(double stick) {
    if (!Double.isFinite(stick) || Math.abs(stick) <= deadband) {
      return 0;
    }
    double past = (Math.min(1, Math.abs(stick)) - deadband) / (1 - deadband);
    return Math.copySign((1 - expo) * past + expo * past * past * past, stick);
  }
}
