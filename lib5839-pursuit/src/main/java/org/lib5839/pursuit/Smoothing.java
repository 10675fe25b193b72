package org.lib5839.pursuit;

/**
 * A Gaussian blur of evenly spaced values that leaves both ends, and any straight line, where they
 * are.
 */
final class Smoothing {
  private static final double REACH = 3;

  private Smoothing() {}

  /**
   * Returns the smoothed values with one more at each end, which continues the line.
   *
   * @param scale the blur's standard deviation, in samples
   */
  static double[] padded(double[] values, double scale) {
    int last = values.length - 1;
    int radius = Math.min(last, (int) Math.ceil(REACH * scale));
    double[] weights = new double[radius + 1];
    double total = -1;
    for (int k = 0; k <= radius; k++) {
      weights[k] = Math.exp(-k * (double) k / (2 * scale * scale));
      total += 2 * weights[k];
    }
    double[] smooth = new double[values.length + 2];
    for (int i = 0; i <= last; i++) {
      double sum = values[i];
      for (int k = 1; k <= radius; k++) {
        // Past an end, the values are reflected through that end.
        double before = i >= k ? values[i - k] : 2 * values[0] - values[k - i];
        double after = i + k <= last ? values[i + k] : 2 * values[last] - values[2 * last - i - k];
        sum += weights[k] * (before + after);
      }
      smooth[i + 1] = sum / total;
    }
    smooth[0] = 2 * smooth[1] - smooth[2];
    smooth[last + 2] = 2 * smooth[last + 1] - smooth[last];
    return smooth;
  }
}
