package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

/**
 * How much {@link Evidence} it takes to move the estimate. For scale, one object that blocks a
 * sensor is worth 1, and another robot that drives along a wall up to about 4.
 */
final class Proof {
  // The Kalman filter mends a shorter shift by itself.
  private static final double LEAST_METERS = inches(1.5).meters();
  private static final double FAR_METERS = inches(24).meters();
  private static final double LASTING_SECONDS = 0.6;

  private static final double USUAL = 4.5;
  private static final double EXPECTED = 1.5;
  private static final double EXPECTED_AND_LASTING = 0.35;

  private Proof() {}

  /**
   * Returns the evidence that a shift needs.
   *
   * @param expected whether the estimate is already known to be unsure by that much
   * @param lasted the seconds for which the readings have asked for it
   */
  static double needed(double meters, boolean turns, boolean expected, double lasted) {
    if (turns || meters > FAR_METERS) {
      // These have many more ways to fit by chance.
      return lasted >= LASTING_SECONDS ? USUAL : Double.POSITIVE_INFINITY;
    }
    if (meters < LEAST_METERS) {
      return Double.POSITIVE_INFINITY;
    }
    if (expected) {
      return lasted >= LASTING_SECONDS ? EXPECTED_AND_LASTING : EXPECTED;
    }
    return USUAL;
  }
}
