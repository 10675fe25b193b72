package org.lib5839.sim;

import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** The battery, and the Brain's sharing of current among the motors. */
final class PowerSupply {
  private static final double CAPACITY_AMP_SECONDS = 1.1 * 3600;
  private static final double OHMS = 0.1;
  private static final double LEAST_VOLTS = 8;

  /** Each motor's amperes with 8, 9, and so on up to 20 plugged in. */
  private static final double[] SHARES = {
    2.5, 2.39, 2.29, 2.20, 2.12, 2.04, 1.98, 1.91, 1.85, 1.80, 1.74, 1.69, 1.65
  };

  private final MotorModel[] motors;
  private double charge;
  private double amps;
  private double volts;

  PowerSupply(MotorModel[] motors, double charge) {
    this.motors = motors;
    this.charge = charge;
    volts = restingVolts();
  }

  /** Gives every motor its voltage and share of current for the coming step. */
  void prepare(double seconds) {
    double shared = sharedAmps();
    for (MotorModel motor : motors) {
      motor.prepare(seconds, volts, shared);
    }
  }

  /** Ends the motors' step and draws what they used. */
  void finish(double seconds) {
    double watts = 0;
    for (MotorModel motor : motors) {
      motor.finish(seconds);
      watts += motor.watts();
    }
    amps = watts / volts;
    charge = Math.max(0, charge - amps * seconds / CAPACITY_AMP_SECONDS);
    // Half way each step, since the draw depends in turn on the voltage.
    volts = Math.max(LEAST_VOLTS, (volts + restingVolts() - OHMS * amps) / 2);
  }

  void report(Inputs inputs) {
    inputs.set(Port.BRAIN, Reading.BATTERY_VOLTAGE, Math.rint(volts * 1000) / 1000);
    inputs.set(Port.BRAIN, Reading.BATTERY_CURRENT, Math.rint(amps * 1000) / 1000);
    inputs.set(Port.BRAIN, Reading.BATTERY_CHARGE, Math.rint(charge * 100) / 100);
  }

  /** A motor that the program has limited counts as that fraction of one. */
  private double sharedAmps() {
    if (motors.length <= 8) {
      return TorqueCurve.FULL_AMPS;
    }
    double count = 0;
    for (MotorModel motor : motors) {
      count += motor.isPlugged() ? motor.requestedAmps() / TorqueCurve.FULL_AMPS : 0;
    }
    double place = Math.max(0, Math.min(SHARES.length - 1, count - 8));
    int below = Math.min((int) place, SHARES.length - 2);
    return SHARES[below] + (SHARES[below + 1] - SHARES[below]) * (place - below);
  }

  /** A long plateau from 13.2 V to the nominal 12.8 V, then a fall to 10 V over the last fifth. */
  private double restingVolts() {
    return charge > 0.2 ? 12.8 + 0.5 * (charge - 0.2) : 10 + 14 * charge;
  }
}
