package org.lib5839.core.filter;

import org.lib5839.core.units.Time;

/**
 * Smooths a signal. Each filter here starts from its first sample, not from zero, and skips a
 * sample that is not finite: it returns its previous output, which is NaN if there is none.
 */
public interface Filter {
  /** Takes a sample made {@code dt} after the previous one, and returns the filtered value. */
  double update(double sample, Time dt);

  /** Forgets every sample. */
  void reset();

  /** Returns the mean of the latest samples, of which there may be 1 to 10,000. */
  static Filter movingAverage(int samples) {
    return new MovingAverage(samples);
  }

  /** Returns the median of the latest samples (1 to 10,000), which removes spikes. */
  static Filter median(int samples) {
    return new Median(samples);
  }

  /** Returns a first-order lag, which covers 63% of a step in one time constant. */
  static Filter exponential(Time timeConstant) {
    return new Exponential(timeConstant);
  }

  /**
   * Returns a Kalman filter for a value that wanders at random.
   *
   * @param wander the standard deviation of the true value's change in one second
   * @param noise the standard deviation of a sample's error
   */
  static Filter kalman(double wander, double noise) {
    return new ScalarKalman(wander, noise);
  }

  /** Returns a filter that passes each sample through these in turn. */
  static Filter chain(Filter... stages) {
    return new Chain(stages);
  }
}
