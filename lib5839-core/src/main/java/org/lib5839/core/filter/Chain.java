package org.lib5839.core.filter;

import org.lib5839.core.units.Time;

final class Chain implements Filter {
  private final Filter[] stages;
  private double value = Double.NaN;
  private double skippedSeconds;

  Chain(Filter[] stages) {
    this.stages = stages.clone();
  }

  @Override
  public double update(double sample, Time dt) {
    // Later stages must not take an earlier stage's held output for a new sample.
    if (!Double.isFinite(sample)) {
      skippedSeconds += dt.seconds();
      return value;
    }
    Time sinceSample = skippedSeconds > 0 ? new Time(skippedSeconds + dt.seconds()) : dt;
    skippedSeconds = 0;
    value = sample;
    for (Filter stage : stages) {
      value = stage.update(value, sinceSample);
    }
    return value;
  }

  @Override
  public void reset() {
    value = Double.NaN;
    skippedSeconds = 0;
    for (Filter stage : stages) {
      stage.reset();
    }
  }
}
