package org.lib5839.odometry;

/**
 * A cheap running guess at the {@link Evidence} that one sensor has against the estimate, which
 * decides whether a search is worth its cost.
 */
final class Doubt {
  private static final double FADE_SECONDS = 2;
  private static final double EASED = 0.7;
  private static final double NEGLIGIBLE = 1e-3;

  /** From readings that are too long. */
  double overshoot;

  /** From readings that are too short, by the patches of surface that they have covered. */
  double patches;

  /** Notes a rejected reading, whose ray has moved sideways by so many metres. */
  void add(double sigmas, double swept) {
    overshoot += Evidence.overshoot(sigmas);
    patches += sigmas < 0 ? Math.min(0.25, Math.abs(swept) / Evidence.PATCH_METERS) : 0;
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
    patches = patches < NEGLIGIBLE ? 0 : patches * factor;
  }
}
