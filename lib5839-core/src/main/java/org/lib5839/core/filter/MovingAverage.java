package org.lib5839.core.filter;

import org.lib5839.core.units.Time;

final class MovingAverage implements Filter {
  private final Window window;

  MovingAverage(int samples) {
    window = new Window(samples);
  }

  @Override
  public double update(double sample, Time dt) {
    window.addIfFinite(sample);
    // A running sum would keep the rounding of one huge sample for ever.
    double sum = 0;
    for (int i = 0; i < window.size(); i++) {
      sum += window.get(i);
    }
    return sum / window.size();
  }

  @Override
  public void reset() {
    window.clear();
  }
}
