package org.lib5839.core.control;

import org.lib5839.core.Require;

/**
 * A speed controller for flywheels that gives full output below the target and none above it. Let
 * the motor coast when the output is zero.
 */
public final class BangBang {
  private final double fullOutput;
  private final double band;
  private boolean on;

  /**
   * Makes a controller that is off.
   *
   * @param fullOutput the output while it is on, such as 12 volts
   * @param band it keeps its state while the speed is within ±band of the target
   */
  public BangBang(double fullOutput, double band) {
    this.fullOutput = Require.positive("the bang-bang output", fullOutput);
    this.band = Require.notNegative("the bang-bang band", band);
  }

  /** Returns full output in the target's direction, or zero; zero if a number is not finite. */
  public double update(double target, double measured) {
    double shortfall = Math.signum(target) * (target - measured);
    on = Double.isFinite(shortfall) && target != 0 && shortfall > (on ? -band : band);
    return on ? Math.copySign(fullOutput, target) : 0;
  }

  /** Turns it off. */
  public void reset() {
    on = false;
  }
}
