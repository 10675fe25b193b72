package org.lib5839.core.device;

import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Current;
import org.lib5839.core.units.Voltage;

/** A motor, in the direction that its description gives. Readings are NaN while it is unplugged. */
public final class Motor {
  private static final double LEAST_AMPS = 0.001;
  private static final double MOST_AMPS = 2.5;

  private final MotorSpec spec;
  private final Inputs inputs;
  private final Outputs outputs;
  private final double sign;

  Motor(MotorSpec spec, Inputs inputs, Outputs outputs) {
    this.spec = spec;
    this.inputs = inputs;
    this.outputs = outputs;
    sign = spec.reversed() ? -1 : 1;
  }

  /** Returns its description. */
  public MotorSpec spec() {
    return spec;
  }

  /** Returns whether it gave a reading on this tick. */
  public boolean isConnected() {
    return !Double.isNaN(read(Reading.MOTOR_POSITION));
  }

  /** Returns how far its output shaft has turned, from an arbitrary start. */
  public Angle position() {
    return new Angle(sign * read(Reading.MOTOR_POSITION));
  }

  /** Returns its output shaft's speed, as the motor estimates it. */
  public AngularVelocity velocity() {
    return new AngularVelocity(sign * read(Reading.MOTOR_VELOCITY));
  }

  /** Returns the current that it draws, without a sign. */
  public Current current() {
    return new Current(read(Reading.MOTOR_CURRENT));
  }

  /** Returns its temperature in steps of 5 °C. It loses power from 55 °C. */
  public double temperatureCelsius() {
    return read(Reading.MOTOR_TEMPERATURE);
  }

  /** Drives it at up to 12 V either way. A value that is not finite brakes it. */
  public void setVoltage(Voltage voltage) {
    outputs.setMotor(spec.port(), MotorMode.VOLTAGE, sign * voltage.volts());
  }

  /**
   * Runs its output shaft at a speed, under the motor's own controller. A value that is not finite
   * brakes it.
   */
  public void setVelocity(AngularVelocity velocity) {
    outputs.setMotor(spec.port(), MotorMode.VELOCITY, sign * velocity.si());
  }

  /**
   * Limits its current, and so its torque. The motor's own limit is 2.5 A; zero or NaN leaves it no
   * torque.
   */
  public void setCurrentLimit(Current limit) {
    // Zero on the wire means no limit, so a doubtful value becomes the least one instead.
    outputs.set(
        spec.port(),
        Command.MOTOR_CURRENT_LIMIT,
        limit.amps() > LEAST_AMPS ? Math.min(limit.amps(), MOST_AMPS) : LEAST_AMPS);
  }

  /** Lets it turn freely. */
  public void coast() {
    outputs.setMotor(spec.port(), MotorMode.COAST, 0);
  }

  /** Slows it without power. */
  public void brake() {
    outputs.setMotor(spec.port(), MotorMode.BRAKE, 0);
  }

  /** Holds its position under power. */
  public void hold() {
    outputs.setMotor(spec.port(), MotorMode.HOLD, 0);
  }

  private double read(Reading reading) {
    return inputs.get(spec.port(), reading);
  }
}
