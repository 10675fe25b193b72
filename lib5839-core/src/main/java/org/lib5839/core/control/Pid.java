package org.lib5839.core.control;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.units.Time;

/**
 * A PID controller. It differentiates the measurement, so a new target gives no kick, and its
 * integral stops growing while the output is at its limit.
 */
public final class Pid {
  private PidGains gains;
  private double minOutput = Double.NEGATIVE_INFINITY;
  private double maxOutput = Double.POSITIVE_INFINITY;
  private double integralZone = Double.POSITIVE_INFINITY;
  private double derivativeSeconds;
  private boolean angular;

  // Kept in units of output, so that a change of kI makes no step.
  private double integral;
  private double lastMeasured = Double.NaN;
  private double errorRate;
  private double error = Double.NaN;

  /** Makes a controller with no limit on its output and no filter on its derivative. */
  public Pid(PidGains gains) {
    this.gains = gains;
  }

  /** Keeps the output within ±{@code max}. */
  @CanIgnoreReturnValue
  public Pid limitOutput(double max) {
    return limitOutput(-Require.positive("the PID's output limit", max), max);
  }

  /** Keeps the output within a range. */
  @CanIgnoreReturnValue
  public Pid limitOutput(double min, double max) {
    Require.positive("the PID's highest output less its lowest", max - min);
    minOutput = min;
    maxOutput = max;
    return this;
  }

  /** Integrates only while the error is within ±{@code zone}, and forgets the integral outside. */
  @CanIgnoreReturnValue
  public Pid integrateWithin(double zone) {
    integralZone = Require.positive("the PID's integral zone", zone);
    return this;
  }

  /** Smooths the derivative with a first-order lag of this time constant. */
  @CanIgnoreReturnValue
  public Pid filterDerivative(Time timeConstant) {
    derivativeSeconds = Require.notNegative("the PID's derivative filter", timeConstant).seconds();
    return this;
  }

  /** Treats the target and measurement as radians, so that the error takes the short way round. */
  @CanIgnoreReturnValue
  public Pid wrapAngles() {
    angular = true;
    return this;
  }

  /** Returns the gains in use. */
  public PidGains gains() {
    return gains;
  }

  /** Changes the gains from the next update. The integral is kept, unless kI is now zero. */
  public void setGains(PidGains newGains) {
    gains = newGains;
  }

  /** Returns the output for a target that stands still or moves in steps. */
  public double update(double target, double measured, Time dt) {
    return update(target, 0, measured, dt);
  }

  /**
   * Returns the output for a moving target, such as a profile's. If a number is not finite, the
   * output is zero and the integral is kept.
   *
   * @param targetRate the units per second that the target moves
   * @param dt the time since the previous update
   */
  public double update(double target, double targetRate, double measured, Time dt) {
    double seconds = Math.max(0, dt.seconds());
    error = difference(target, measured);
    if (!Double.isFinite(error + targetRate + seconds)) {
      lastMeasured = Double.NaN;
      return 0;
    }
    if (Double.isNaN(lastMeasured)) {
      errorRate = 0;
    } else if (seconds > 0) {
      double rate = targetRate - difference(measured, lastMeasured) / seconds;
      errorRate += (rate - errorRate) * seconds / (derivativeSeconds + seconds);
    }
    lastMeasured = measured;
    double direct = gains.kP() * error + gains.kD() * errorRate;
    integrate(direct, seconds);
    return Math.max(minOutput, Math.min(maxOutput, direct + integral));
  }

  /** Returns the target less the measurement at the latest update; NaN before the first. */
  public double error() {
    return error;
  }

  /** Forgets the integral and the derivative. Call it as each new motion starts. */
  public void reset() {
    integral = 0;
    lastMeasured = Double.NaN;
    error = Double.NaN;
  }

  private void integrate(double direct, double seconds) {
    if (gains.kI() == 0 || Math.abs(error) > integralZone) {
      integral = 0;
      return;
    }
    // It may grow only as far as brings the output to its limit, and may always shrink.
    double highest = Math.max(integral, Math.min(maxOutput, maxOutput - direct));
    double lowest = Math.min(integral, Math.max(minOutput, minOutput - direct));
    integral = Math.max(lowest, Math.min(highest, integral + gains.kI() * error * seconds));
  }

  private double difference(double to, double from) {
    return angular ? Angles.wrap(to - from) : to - from;
  }
}
