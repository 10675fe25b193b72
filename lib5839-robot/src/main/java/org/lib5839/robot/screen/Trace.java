package org.lib5839.robot.screen;

/** A loop's error through one test move, in its display unit. */
final class Trace {
  static final double LONGEST_SECONDS = 12;
  private static final double SAMPLE_SECONDS = 0.01;

  private final double[] errors = new double[(int) Math.round(LONGEST_SECONDS / SAMPLE_SECONDS)];
  private int size;
  private double peak;

  /** Records the error up to a time, so that a long tick leaves no gap. */
  void record(double seconds, double error) {
    int end = (int) Math.min(errors.length, Math.round(seconds / SAMPLE_SECONDS) + 1);
    while (size < end) {
      errors[size++] = error;
    }
    peak = Double.isFinite(error) ? Math.max(peak, Math.abs(error)) : peak;
  }

  double seconds() {
    return size * SAMPLE_SECONDS;
  }

  double peak() {
    return peak;
  }

  double latest() {
    return size == 0 ? Double.NaN : errors[size - 1];
  }

  /** Returns the sign of its first large error. */
  double side() {
    for (int i = 0; i < size; i++) {
      if (Math.abs(errors[i]) > peak / 10) {
        return Math.signum(errors[i]);
      }
    }
    return 1;
  }

  /** Returns how far it has gone past zero from that side. */
  double overshoot() {
    double side = side();
    double overshoot = 0;
    for (int i = 0; i < size; i++) {
      overshoot = -side * errors[i] > overshoot ? -side * errors[i] : overshoot;
    }
    return overshoot;
  }

  /** Returns the error furthest from zero in a span, so that no shaking is hidden. */
  double extreme(double fromSeconds, double toSeconds) {
    double extreme = Double.NaN;
    int first = (int) Math.round(fromSeconds / SAMPLE_SECONDS);
    int end = (int) Math.min(size, Math.max(first + 1, Math.round(toSeconds / SAMPLE_SECONDS)));
    for (int i = first; i < end; i++) {
      extreme =
          Double.isNaN(extreme) || Math.abs(errors[i]) > Math.abs(extreme) ? errors[i] : extreme;
    }
    return extreme;
  }
}
