package org.lib5839.sim;

import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;

/**
 * One motor with its firmware and heat. Angles and torques are its output shaft's, by its arrow.
 */
final class MotorModel {
  static final double ROOM_CELSIUS = 25;

  private static final double ROTOR_INERTIA = 2e-7;

  /** The firmware's cap takes the torque to nothing over this last fraction of the top speed. */
  private static final double CAP_WIDTH = 5e-4;

  // The firmware's gains are not published. These are in units of the motor's volts per speed.
  private static final double SPEED_GAIN = 3;
  private static final double SPEED_INTEGRAL_GAIN = 15;
  private static final double HOLD_GAIN = 60;
  private static final double LEAST_VOLTS = 0.0005;
  private static final double IDLE_FRICTION = 0.002;

  private final MotorSpec spec;
  private final TorqueCurve curve;
  private final Settings.Motors behavior;
  private final Shaft ownShaft = new Shaft(1e-9);
  private final double topSpeed;
  private final double capSlope;

  private Shaft shaft = ownShaft;
  private double ratio = 1;
  private double efficiency = 1;
  private boolean plugged = true;
  private MotorMode mode = MotorMode.COAST;
  private double target;
  private double requestedAmps = TorqueCurve.FULL_AMPS;
  private double integralVolts;
  private double angle;
  private double amps;
  private double watts;
  private double celsius;

  // For one step the firmware applies offsetVolts - speedGain * speed, within maxVolts.
  private double offsetVolts;
  private double speedGain;
  private double maxVolts;
  private double torqueLimit;
  private double slope;

  MotorModel(MotorSpec spec, Settings.Motors behavior) {
    this.spec = spec;
    this.behavior = behavior;
    curve = TorqueCurve.of(spec.cartridge());
    topSpeed = curve.topSpeed();
    capSlope = curve.maxTorque() / (CAP_WIDTH * topSpeed);
    celsius = behavior.startCelsius();
    ownShaft.setFriction(IDLE_FRICTION * curve.maxTorque());
    ownShaft.add(this);
  }

  MotorSpec spec() {
    return spec;
  }

  TorqueCurve curve() {
    return curve;
  }

  /** Gears it to a shaft, with a ratio of motor turns to shaft turns that may be negative. */
  void couple(Shaft newShaft, double newRatio, double newEfficiency) {
    if (newShaft == shaft && newRatio == ratio && newEfficiency == efficiency) {
      return;
    }
    shaft.remove(this);
    shaft = newShaft;
    ratio = newRatio;
    efficiency = newEfficiency;
    shaft.add(this);
  }

  void uncouple() {
    ownShaft.setSpeed(speed());
    couple(ownShaft, 1, 1);
  }

  void setPlugged(boolean value) {
    plugged = value;
  }

  boolean isPlugged() {
    return plugged;
  }

  void command(MotorMode newMode, double newTarget, double ampsLimit) {
    MotorMode obeyed = plugged ? newMode : MotorMode.COAST;
    if (obeyed == MotorMode.VOLTAGE
        && Math.abs(newTarget) < LEAST_VOLTS
        && behavior.zeroVoltsCoasts()) {
      obeyed = MotorMode.COAST;
    }
    if (obeyed != MotorMode.HOLD) {
      target = newTarget;
    } else if (mode != MotorMode.HOLD) {
      target = angle;
    }
    if (obeyed != mode) {
      integralVolts = 0;
    }
    mode = obeyed;
    requestedAmps =
        ampsLimit > 0 ? Math.min(ampsLimit, TorqueCurve.FULL_AMPS) : TorqueCurve.FULL_AMPS;
  }

  /** Runs the firmware for the coming step. */
  void prepare(double seconds, double batteryVolts, double sharedAmps) {
    maxVolts = curve.fullVolts() * Math.min(1, batteryVolts / Outputs.MAX_VOLTS);
    double allowedAmps = Math.min(Math.min(requestedAmps, sharedAmps), ampsWhenThisHot());
    torqueLimit =
        mode == MotorMode.COAST ? 0 : curve.maxTorque() * allowedAmps / TorqueCurve.FULL_AMPS;
    double unit = curve.voltsPerSpeed();
    speedGain = mode == MotorMode.HOLD || mode == MotorMode.VELOCITY ? SPEED_GAIN * unit : 0;
    offsetVolts =
        switch (mode) {
          case COAST, BRAKE -> 0;
          case VOLTAGE -> target;
          case HOLD -> HOLD_GAIN * unit * (target - angle);
          case VELOCITY -> {
            double wanted = clamp(target, topSpeed);
            double error = wanted - speed();
            double volts = unit * wanted + speedGain * error + integralVolts;
            double torque = curve.torquePerVolt() * volts - curve.torquePerSpeed() * speed();
            if ((Math.abs(volts) < maxVolts && Math.abs(torque) < torqueLimit)
                || error * integralVolts < 0) {
              integralVolts += SPEED_INTEGRAL_GAIN * unit * error * seconds;
            }
            yield (unit + speedGain) * wanted + integralVolts;
          }
        };
  }

  /** Returns the torque on its shaft at a speed of that shaft, and sets {@link #shaftSlope}. */
  double shaftTorque(double shaftSpeed) {
    return efficiency * ratio * torque(ratio * shaftSpeed);
  }

  /** Returns how fast the latest {@link #shaftTorque} falls with speed, which is never negative. */
  double shaftSlope() {
    return efficiency * ratio * ratio * slope;
  }

  double shaftInertia() {
    return ROTOR_INERTIA * curve.reduction() * curve.reduction() * ratio * ratio;
  }

  void turnWithShaft(double radians) {
    angle += ratio * radians;
  }

  /** Ends a step, once every loaded shaft has moved. */
  void finish(double seconds) {
    if (shaft == ownShaft) {
      ownShaft.step(seconds);
    }
    double torque = torque(speed());
    amps = TorqueCurve.FULL_AMPS * Math.abs(torque) / curve.maxTorque();
    double volts = (torque + curve.torquePerSpeed() * speed()) / curve.torquePerVolt();
    watts = Math.max(0, volts * Math.copySign(amps, torque));
    double load = amps / TorqueCurve.FULL_AMPS;
    celsius +=
        seconds
            * (behavior.stallHeating() * load * load
                - (celsius - ROOM_CELSIUS) / behavior.cooling().seconds());
  }

  double angle() {
    return angle;
  }

  double speed() {
    return ratio * shaft.speed();
  }

  double amps() {
    return amps;
  }

  double requestedAmps() {
    return requestedAmps;
  }

  double watts() {
    return watts;
  }

  double celsius() {
    return celsius;
  }

  /** Returns the fault bits: 1 hot, 4 at its current limit. */
  int faults() {
    boolean limited =
        torqueLimit > 0 && amps * curve.maxTorque() > 0.999 * torqueLimit * TorqueCurve.FULL_AMPS;
    return (celsius >= 55 ? 1 : 0) | (limited ? 4 : 0);
  }

  private double torque(double speed) {
    double volts = offsetVolts - speedGain * speed;
    slope = curve.torquePerSpeed();
    if (volts > maxVolts) {
      volts = maxVolts;
    } else if (volts < -maxVolts) {
      volts = -maxVolts;
    } else {
      slope += curve.torquePerVolt() * speedGain;
    }
    double torque = curve.torquePerVolt() * volts - curve.torquePerSpeed() * speed;
    double limit = torqueLimit;
    double limitSlope = 0;
    double underCap = capSlope * (topSpeed - Math.abs(speed));
    if (underCap < limit && torque * speed > 0) {
      limit = underCap > 0 ? underCap : 0;
      limitSlope = underCap > 0 ? capSlope : 0;
    }
    if (Math.abs(torque) < limit) {
      return torque;
    }
    slope = limitSlope;
    return torque > 0 ? limit : -limit;
  }

  private double ampsWhenThisHot() {
    if (celsius < 55) {
      return TorqueCurve.FULL_AMPS;
    }
    return TorqueCurve.FULL_AMPS
        * (celsius < 60 ? 0.5 : celsius < 65 ? 0.25 : celsius < 70 ? 0.125 : 0);
  }

  private static double clamp(double value, double limit) {
    return Math.max(-limit, Math.min(limit, value));
  }
}
