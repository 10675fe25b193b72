package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

/**
 * Tells a wall that has slid closer, as in a shove, from something that has come in front of it.
 * The first changes the reading over several samples; the second mostly changes it in one step. A
 * ray that sweeps across the side of an object sees a ramp too, so a slide that is seen while
 * sweeping is worth less.
 */
final class SlideDetector {
  private static final int SAMPLES = 16;
  private static final int ENDS = 3;
  private static final int SHORTEST_SLIDE = 4;
  private static final int LONGEST_SLIDE = SAMPLES - 2 * ENDS + 1;
  private static final double LEAST_SHIFT = inches(4.5).meters();
  // By how many variances a ramp must fit better than any step.
  private static final double MARGIN = 9;
  // The share of its height by which a real slide may stray from a straight ramp.
  private static final double RAMP_ERROR = 0.05;
  private static final double MEMORY_SECONDS = 2.5;
  private static final double STEADY_METERS = inches(3).meters();
  // In units of Evidence, once the new range has held for about a second.
  private static final double STEADY_WORTH = 5;
  private static final double SWEEPING_WORTH = 2;

  private final double[] surprises = new double[SAMPLES];
  private final double[] sweeps = new double[SAMPLES];
  private int count;
  private double worth;
  private double slidAt;

  /**
   * Takes one reading.
   *
   * @param surprise how much longer it was than expected
   * @param noise the standard deviation of its noise
   * @param swept how far the estimate says that its ray has moved sideways since the one before
   */
  void add(double surprise, double noise, double swept, double seconds) {
    System.arraycopy(sweeps, 1, sweeps, 0, SAMPLES - 1);
    sweeps[SAMPLES - 1] = swept;
    System.arraycopy(surprises, 1, surprises, 0, SAMPLES - 1);
    surprises[SAMPLES - 1] = surprise;
    count = Math.min(SAMPLES, count + 1);
    double after = mean(SAMPLES - ENDS);
    if (count >= ENDS && Math.abs(after) < noise) {
      worth = 0;
    }
    if (count < SAMPLES
        || Math.abs(after) < Math.max(LEAST_SHIFT, 3 * noise)
        || Math.abs(mean(0)) > 2 * noise) {
      return;
    }
    double ramp = Double.POSITIVE_INFINITY;
    for (int length = SHORTEST_SLIDE; length <= LONGEST_SLIDE; length++) {
      ramp = Math.min(ramp, bestFit(length, after));
    }
    double variance = noise * noise;
    double slack = RAMP_ERROR * after;
    if (ramp < 3 * SAMPLES * (variance + slack * slack)
        && bestFit(1, after) - ramp > MARGIN * variance) {
      double sweep = 0;
      for (double step : sweeps) {
        sweep += step;
      }
      worth = Math.abs(sweep) < STEADY_METERS ? STEADY_WORTH : SWEEPING_WORTH;
      slidAt = seconds;
    }
  }

  /** Returns what a recent slide is worth; zero if there was none. */
  double worth(double seconds) {
    return seconds - slidAt < MEMORY_SECONDS ? worth : 0;
  }

  /** Notes a break in the samples. */
  void interrupt() {
    count = 0;
  }

  void reset() {
    count = 0;
    worth = 0;
  }

  // The least sum of squares about a ramp from zero to the shift over this many samples.
  private double bestFit(int length, double shift) {
    double best = Double.POSITIVE_INFINITY;
    for (int start = 0; start + length < SAMPLES; start++) {
      double sum = 0;
      for (int i = 0; i < SAMPLES; i++) {
        double off = surprises[i] - shift * Math.max(0, Math.min(length, i - start)) / length;
        sum += off * off;
      }
      best = Math.min(best, sum);
    }
    return best;
  }

  private double mean(int from) {
    double sum = 0;
    for (int i = from; i < from + ENDS; i++) {
      sum += surprises[i];
    }
    return sum / ENDS;
  }
}
