package org.lib5839.core.filter;

/** The latest samples, in no order. */
final class Window {
  private static final int MAX_SAMPLES = 10_000;

  private final double[] samples;
  private int size;
  private int next;

  Window(int capacity) {
    if (capacity < 1 || capacity > MAX_SAMPLES) {
      throw new IllegalArgumentException(
          "a filter's window must hold 1 to " + MAX_SAMPLES + " samples, but holds " + capacity);
    }
    samples = new double[capacity];
  }

  void addIfFinite(double sample) {
    if (Double.isFinite(sample)) {
      samples[next] = sample;
      next = (next + 1) % samples.length;
      size = Math.min(size + 1, samples.length);
    }
  }

  int size() {
    return size;
  }

  double get(int index) {
    return samples[index];
  }

  void clear() {
    size = 0;
    next = 0;
  }
}
