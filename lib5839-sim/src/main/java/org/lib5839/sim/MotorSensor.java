package org.lib5839.sim;

import org.lib5839.core.description.Cartridge;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;

/** A motor's encoder and telemetry. */
final class MotorSensor extends Sensor {
  private static final int TICKS_PER_ROTOR_TURN = 50;
  private static final double SPEED_NOISE = 0.02;

  private final MotorModel motor;
  private final Imperfection errors;

  /** The Brain cannot sense a cartridge, so the wrong one scales every reading. */
  private final double scale;

  private final double tick;
  private double offset;
  private double position;
  private double speed;

  MotorSensor(MotorModel motor, Cartridge described, Imperfection errors) {
    super(motor.spec().port());
    this.motor = motor;
    this.errors = errors;
    double reduction = TorqueCurve.of(described).reduction();
    scale = motor.curve().reduction() / reduction;
    tick = errors.unlessPerfect(Angles.TURN / TICKS_PER_ROTOR_TURN / reduction);
    position = quantize(errors.uniform(Angles.TURN), tick);
    offset = position;
  }

  @Override
  void sample() {
    if (isPlugged()) {
      position = quantize(offset + scale * motor.angle(), tick);
      speed = scale * motor.speed() * (1 + errors.gaussian(SPEED_NOISE));
    }
  }

  @Override
  void restart() {
    offset = position - scale * motor.angle();
    speed = 0;
  }

  @Override
  void report(Inputs inputs) {
    if (isPlugged()) {
      inputs.set(port, Reading.MOTOR_POSITION, position);
      inputs.set(port, Reading.MOTOR_VELOCITY, speed);
      inputs.set(port, Reading.MOTOR_CURRENT, quantize(motor.amps(), errors.unlessPerfect(0.001)));
      inputs.set(port, Reading.MOTOR_TEMPERATURE, 5 * Math.floor(motor.celsius() / 5));
      inputs.set(port, Reading.MOTOR_FAULTS, motor.faults());
    }
  }
}
