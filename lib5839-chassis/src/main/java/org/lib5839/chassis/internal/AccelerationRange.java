package org.lib5839.chassis.internal;

/**
 * The accelerations along a direction of travel that keep every wheel's force within its bounds.
 */
public final class AccelerationRange {
  private double low;
  private double high;

  /** Starts again with no wheel considered. */
  public void reset() {
    low = Double.NEGATIVE_INFINITY;
    high = Double.POSITIVE_INFINITY;
  }

  /** Narrows the range by a wheel that must keep {@code perAcceleration * a} between two forces. */
  public void require(double perAcceleration, double leastForce, double mostForce) {
    // A wheel that travel does not load acts as one that it loads a little, so that its bounds
    // still count.
    double lever = Math.abs(perAcceleration) < 1e-6 ? 1e-6 : perAcceleration;
    double from = (lever > 0 ? leastForce : mostForce) / lever;
    double to = (lever > 0 ? mostForce : leastForce) / lever;
    low = from > low ? from : low;
    high = to < high ? to : high;
  }

  public double low() {
    return low;
  }

  public double high() {
    return high;
  }
}
