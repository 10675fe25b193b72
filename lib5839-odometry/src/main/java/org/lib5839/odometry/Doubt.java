package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

/**
 * A cheap running guess at the {@link Evidence} that one sensor has against the estimate, which
 * decides whether a search is worth its cost.
 */
final class Doubt {
  private static final double FADE_SECONDS = 2;
  private static final double EASED = 0.7;
  private static final double SAME_SURFACE_METERS = inches(4).meters();
  private static final double SHOVE_METERS = inches(20).meters();
  private static final double NEGLIGIBLE = 1e-3;

  /** From readings that are too long. */
  double overshoot;

  /** From readings that are too short, by the patches of surface that they have covered. */
  double patches;

  /** The number of readings lately rejected. */
  double rejections;

  private double lastSurprise;

  /**
   * Notes a rejected reading.
   *
   * @param surprise the metres by which it was longer than expected
   * @param swept how far its ray has moved sideways since the reading before
   */
  void add(double sigmas, double surprise, double swept) {
    rejections++;
    overshoot += Evidence.overshoot(sigmas);
    // A wall that is not where it should be is out by much the same from one reading to the next.
    if (sigmas < 0 && Math.abs(surprise - lastSurprise) < SAME_SURFACE_METERS) {
      double likelihood = -surprise < SHOVE_METERS ? 1 : 0.4;
      patches += likelihood * Math.min(0.25, Math.abs(swept) / Evidence.PATCH_METERS);
    }
    lastSurprise = surprise;
  }

  /** Notes a reading that agreed with the estimate. */
  void ease() {
    scale(EASED);
  }

  void fade(double seconds) {
    scale(FADE_SECONDS / (FADE_SECONDS + seconds));
  }

  void reset() {
    scale(0);
  }

  private void scale(double factor) {
    overshoot = overshoot < NEGLIGIBLE ? 0 : overshoot * factor;
    rejections = rejections < NEGLIGIBLE ? 0 : rejections * factor;
    patches = patches < NEGLIGIBLE ? 0 : patches * factor;
  }
}
