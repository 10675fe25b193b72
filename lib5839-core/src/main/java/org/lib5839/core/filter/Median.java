package org.lib5839.core.filter;

import java.util.Arrays;
import org.lib5839.core.units.Time;

final class Median implements Filter {
  private final Window window;
  private final double[] sorted;

  Median(int samples) {
    window = new Window(samples);
    sorted = new double[samples];
  }

  @Override
  public double update(double sample, Time dt) {
    window.addIfFinite(sample);
    int size = window.size();
    for (int i = 0; i < size; i++) {
      sorted[i] = window.get(i);
    }
    Arrays.sort(sorted, 0, size);
    return size == 0 ? Double.NaN : (sorted[(size - 1) / 2] + sorted[size / 2]) / 2;
  }

  @Override
  public void reset() {
    window.clear();
  }
}
