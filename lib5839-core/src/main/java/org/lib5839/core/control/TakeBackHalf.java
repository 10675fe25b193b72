package org.lib5839.core.control;

import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

/**
 * A speed controller for flywheels with one gain. It integrates the error, and each time the speed
 * crosses the target it goes back halfway to its output at the previous crossing. It never drives
 * against the target's direction.
 */
public final class TakeBackHalf {
  private final double maxOutput;
  private double gain;
  private double output;
  private double outputAtCrossing;
  private double lastError;
  private double direction;

  /**
   * Makes a controller whose output starts at zero.
   *
   * @param gain output for each unit of error that lasts a second
   * @param maxOutput the largest output either way, such as 12 volts
   */
  public TakeBackHalf(double gain, double maxOutput) {
    this.gain = Require.positive("the take-back-half gain", gain);
    this.maxOutput = Require.positive("the take-back-half output limit", maxOutput);
  }

  /** Changes the gain from the next update. */
  public void setGain(double newGain) {
    gain = Require.positive("the take-back-half gain", newGain);
  }

  /** Returns the output. It is zero for a target of zero, or if a number is not finite. */
  public double update(double target, double measured, Time dt) {
    if (!Double.isFinite(target + measured + dt.seconds())) {
      return 0;
    }
    if (Math.signum(target) != direction) {
      reset();
      direction = Math.signum(target);
    }
    double error = direction * (target - measured);
    output = Math.max(0, Math.min(maxOutput, output + gain * error * Math.max(0, dt.seconds())));
    if (error * lastError < 0) {
      output = (output + outputAtCrossing) / 2;
      outputAtCrossing = output;
    }
    if (error != 0) {
      lastError = error;
    }
    return direction * output;
  }

  /** Starts again from an output of zero. */
  public void reset() {
    output = 0;
    outputAtCrossing = 0;
    lastError = 0;
  }
}
