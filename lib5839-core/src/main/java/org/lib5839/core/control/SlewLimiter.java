package org.lib5839.core.control;

import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

/** Limits how fast a value changes. It starts at zero. */
public final class SlewLimiter {
  private final double growthRate;
  private final double decayRate;
  private double value;

  /** Makes a limiter with one rate, in units per second. */
  public SlewLimiter(double rate) {
    this(rate, rate);
  }

  /**
   * Makes a limiter that speeds up and slows down at different rates.
   *
   * @param growthRate units per second away from zero
   * @param decayRate units per second towards zero
   */
  public SlewLimiter(double growthRate, double decayRate) {
    this.growthRate = Require.positive("the slew rate away from zero", growthRate);
    this.decayRate = Require.positive("the slew rate towards zero", decayRate);
  }

  /** Moves towards the target and returns the value. A target that is not finite counts as zero. */
  public double update(double target, Time dt) {
    double goal = Double.isFinite(target) ? target : 0;
    double seconds = dt.seconds() > 0 ? dt.seconds() : 0;
    if (value * (goal - value) < 0) {
      double stop = value * goal > 0 ? goal : 0;
      double needed = Math.abs(stop - value) / decayRate;
      moveToward(stop, decayRate * seconds);
      seconds = Math.max(0, seconds - needed);
    }
    moveToward(goal, growthRate * seconds);
    return value;
  }

  /** Jumps to a value; to zero if it is not finite. */
  public void reset(double newValue) {
    value = Double.isFinite(newValue) ? newValue : 0;
  }

  private void moveToward(double goal, double step) {
    value = Math.max(value - step, Math.min(value + step, goal));
  }
}
