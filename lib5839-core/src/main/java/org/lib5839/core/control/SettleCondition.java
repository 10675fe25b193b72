package org.lib5839.core.control;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

/** Decides when a controller has arrived: its error has stayed small and steady for long enough. */
public final class SettleCondition {
  // Ten ticks of 0.01 s add up to a hair under 0.1 s.
  private static final double ROUNDING_SECONDS = 1e-9;

  private final double tolerance;
  private final double maxRate;
  private final double holdSeconds;
  private double lastError = Double.NaN;
  private double heldSeconds;
  private boolean within;

  /** Makes a condition that the error stays within ±{@code tolerance} for a time. */
  public SettleCondition(double tolerance, Time hold) {
    this(tolerance, Double.POSITIVE_INFINITY, hold);
  }

  /**
   * Makes a condition that also refuses an error that is only passing through zero.
   *
   * @param maxRate the units per second that the error may change
   */
  public SettleCondition(double tolerance, double maxRate, Time hold) {
    this.tolerance = Require.positive("the settling tolerance", tolerance);
    this.maxRate =
        maxRate == Double.POSITIVE_INFINITY
            ? maxRate
            : Require.positive("the settling rate", maxRate);
    holdSeconds = Require.notNegative("the settling time", hold).seconds();
  }

  /** Takes this tick's error and returns {@link #isSettled()}. NaN is never within tolerance. */
  @CanIgnoreReturnValue
  public boolean update(double error, Time dt) {
    boolean steady =
        Double.isInfinite(maxRate) || Math.abs(error - lastError) <= maxRate * dt.seconds();
    boolean wasWithin = within;
    within = Math.abs(error) <= tolerance && steady;
    heldSeconds = within && wasWithin ? heldSeconds + dt.seconds() : 0;
    lastError = error;
    return isSettled();
  }

  /** Returns whether the condition held at the latest update. */
  public boolean isSettled() {
    return within && heldSeconds >= holdSeconds - ROUNDING_SECONDS;
  }

  /** Empties the timer. Call it as each new motion starts. */
  public void reset() {
    lastError = Double.NaN;
    heldSeconds = 0;
    within = false;
  }
}
