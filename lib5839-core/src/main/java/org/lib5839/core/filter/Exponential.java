package org.lib5839.core.filter;

import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

final class Exponential implements Filter {
  private final double timeConstant;
  private double value = Double.NaN;

  Exponential(Time timeConstant) {
    this.timeConstant = Require.positive("the filter's time constant", timeConstant).seconds();
  }

  @Override
  public double update(double sample, Time dt) {
    if (!Double.isFinite(sample)) {
      return value;
    }
    if (Double.isNaN(value)) {
      value = sample;
    } else if (dt.seconds() > 0) {
      value -= (sample - value) * Math.expm1(-dt.seconds() / timeConstant);
    }
    return value;
  }

  @Override
  public void reset() {
    value = Double.NaN;
  }
}
