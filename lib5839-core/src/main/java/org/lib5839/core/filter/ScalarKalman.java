package org.lib5839.core.filter;

import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

final class ScalarKalman implements Filter {
  private final double variancePerSecond;
  private final double sampleVariance;
  private double value = Double.NaN;
  private double variance;

  ScalarKalman(double wander, double noise) {
    variancePerSecond = Require.notNegative("the Kalman filter's wander", wander) * wander;
    sampleVariance = Require.positive("the Kalman filter's noise", noise) * noise;
  }

  @Override
  public double update(double sample, Time dt) {
    if (dt.seconds() > 0 && Double.isFinite(dt.seconds())) {
      variance += variancePerSecond * dt.seconds();
    }
    if (!Double.isFinite(sample)) {
      return value;
    }
    if (Double.isNaN(value)) {
      value = sample;
      variance = sampleVariance;
    } else {
      double gain = variance / (variance + sampleVariance);
      value += gain * (sample - value);
      variance *= 1 - gain;
    }
    return value;
  }

  @Override
  public void reset() {
    value = Double.NaN;
  }
}
