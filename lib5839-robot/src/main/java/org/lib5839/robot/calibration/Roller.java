package org.lib5839.robot.calibration;

import org.lib5839.core.geometry.Vector2;

/**
 * One equation of rolling: what a pod or wheel says of the motion of the robot's centre along its
 * axis. It is linear in the {@link Layout}'s unknowns.
 *
 * @param axis what the rim travels for each metre that its place moves forward (x) and left (y)
 * @param travel the metres counted, at the described diameter
 * @param scale the index of the unknown that corrects that diameter
 * @param lever the index of the unknown in its lever, which is its travel for a radian of turn
 */
record Roller(
    Kind kind,
    String name,
    Vector2 axis,
    double travel,
    int scale,
    int lever,
    double leverPerUnknown,
    double fixedLever) {

  enum Kind {
    POD,
    WHEEL,
    /** A tyre's refusal to move across its rolling, as if it were a pod that counts nothing. */
    SIDE_GRIP
  }

  double leverAt(double[] unknowns) {
    return fixedLever + leverPerUnknown * unknowns[lever];
  }

  /** Returns how far the centre moved along its axis, while the robot turned by some radians. */
  double advance(double[] unknowns, double turn) {
    return travel * unknowns[scale] - leverAt(unknowns) * turn;
  }

  /** Adds a multiple of that to the coefficients of the unknowns, whose last is the constant. */
  void addAdvance(double[] coefficients, double factor, double turn) {
    coefficients[scale] += factor * travel;
    coefficients[lever] -= factor * leverPerUnknown * turn;
    coefficients[coefficients.length - 1] -= factor * fixedLever * turn;
  }
}
