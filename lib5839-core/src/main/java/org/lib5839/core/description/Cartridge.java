package org.lib5839.core.description;

import static org.lib5839.core.units.Units.amps;
import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.core.units.Units.volts;

import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Current;
import org.lib5839.core.units.Voltage;

/** A V5 motor's gearing, with the straight-line fit of its torque curve at the output shaft. */
public enum Cartridge {
  /** An 11 W motor at 100 rpm. */
  RED(100, 2.1, 3.33, 133.2, 12),
  /** An 11 W motor at 200 rpm. */
  GREEN(200, 1.05, 1.665, 266.4, 12),
  /** An 11 W motor at 600 rpm. */
  BLUE(600, 0.35, 0.555, 799.2, 12),
  /** The 5.5 W motor, whose gearing is fixed at 200 rpm. */
  SMALL_MOTOR(200, 0.5, 0.8316, 263.3, 8);

  private final double ratedRpm;
  private final double maxTorque;
  private final double unlimitedTorque;
  private final double unlimitedRpm;
  private final double fullVolts;

  Cartridge(
      double ratedRpm,
      double maxTorque,
      double unlimitedTorque,
      double unlimitedRpm,
      double fullVolts) {
    this.ratedRpm = ratedRpm;
    this.maxTorque = maxTorque;
    this.unlimitedTorque = unlimitedTorque;
    this.unlimitedRpm = unlimitedRpm;
    this.fullVolts = fullVolts;
  }

  /** Returns the speed at which the motor's firmware caps it. */
  public AngularVelocity maxSpeed() {
    return rpm(ratedRpm);
  }

  /** Returns the torque in newton metres at the current limit of 2.5 A. */
  public double maxTorque() {
    return maxTorque;
  }

  /** Returns the voltage above which the motor gives no more. */
  public Voltage fullVoltage() {
    return volts(fullVolts);
  }

  /** Returns the volts needed for each newton metre. */
  public double voltsPerTorque() {
    return fullVolts / unlimitedTorque;
  }

  /** Returns the volts needed for each radian per second. */
  public double voltsPerSpeed() {
    return fullVolts / (unlimitedRpm * Math.PI / 30);
  }

  /** Returns the encoder's ticks in one turn of the output shaft. */
  public int ticksPerTurn() {
    return (int) (180_000 / ratedRpm);
  }

  /** Returns the current that the Brain allows each motor when this many are plugged in. */
  public static Current sharedCurrentLimit(int motors) {
    double[] fromNine = {2.39, 2.29, 2.20, 2.12, 2.04, 1.98, 1.91, 1.85, 1.80, 1.74, 1.69, 1.65};
    return amps(motors <= 8 ? 2.5 : fromNine[Math.min(motors, 20) - 9]);
  }
}
