package org.lib5839.core.control;

import org.lib5839.core.Require;

/**
 * The gains of a {@link Pid}. None may be negative: reverse the motor or the sensor instead.
 *
 * @param kP output for each unit of error
 * @param kI output for each unit of error that lasts a second
 * @param kD output for each unit per second that the error changes
 */
public record PidGains(double kP, double kI, double kD) {
  public PidGains {
    Require.notNegative("kP", kP);
    Require.notNegative("kI", kI);
    Require.notNegative("kD", kD);
  }

  /** Returns these gains with another proportional gain. */
  public PidGains withKP(double value) {
    return new PidGains(value, kI, kD);
  }

  /** Returns these gains with another integral gain. */
  public PidGains withKI(double value) {
    return new PidGains(kP, value, kD);
  }

  /** Returns these gains with another derivative gain. */
  public PidGains withKD(double value) {
    return new PidGains(kP, kI, value);
  }
}
