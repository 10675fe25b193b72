package org.lib5839.robot.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.device.Devices;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.mechanism.Gearbox;

/** A gearbox's motors as one, in SI units at the mechanism's shaft. */
final class Motors {
  /** The share of a gearbox's torque that friction is expected to take. */
  private static final double USUAL_FRICTION = 0.08;

  /** Under this share of its top speed, a shaft counts as still. */
  private static final double STILL = 0.03;

  private final Gearbox gearbox;
  private final Inputs inputs;
  private final Outputs outputs;
  private final Port[] ports;
  private final double[] signs;
  private final double[] lastPositions;
  private final double fullVolts;
  private final double stillSpeed;
  private final double voltsPerTorque;
  private int missingPorts;
  private double turned;
  private double speed;
  private double volts;

  Motors(Devices devices, Gearbox gearbox) {
    this.gearbox = gearbox;
    inputs = devices.inputs();
    outputs = devices.outputs();
    ports = gearbox.ports().stream().map(port -> Port.smart(Math.abs(port))).toArray(Port[]::new);
    signs = gearbox.ports().stream().mapToDouble(Integer::signum).toArray();
    lastPositions = new double[ports.length];
    Arrays.fill(lastPositions, Double.NaN);
    fullVolts = gearbox.cartridge().fullVoltage().volts();
    stillSpeed = STILL * gearbox.maxSpeed().si();
    double efficiency = devices.description().body().gearEfficiency();
    voltsPerTorque =
        gearbox.cartridge().voltsPerTorque() * gearbox.ratio() / (ports.length * efficiency);
  }

  /** Averages the motors that have readings, and returns whether the set of those has changed. */
  boolean sense() {
    int missingBefore = missingPorts;
    missingPorts = 0;
    double turnSum = 0;
    double speedSum = 0;
    int turns = 0;
    for (int i = 0; i < ports.length; i++) {
      double position = signs[i] * inputs.get(ports[i], Reading.MOTOR_POSITION);
      double velocity = signs[i] * inputs.get(ports[i], Reading.MOTOR_VELOCITY);
      if (Double.isNaN(position + velocity)) {
        missingPorts |= 1 << i;
        position = Double.NaN;
      } else {
        speedSum += velocity;
      }
      if (!Double.isNaN(position - lastPositions[i])) {
        turnSum += position - lastPositions[i];
        turns++;
      }
      lastPositions[i] = position;
    }
    turned = gearbox.ratio() * turnSum / Math.max(1, turns);
    speed = gearbox.ratio() * speedSum / Math.max(1, ports.length - Integer.bitCount(missingPorts));
    return missingPorts != missingBefore;
  }

  boolean anyConnected() {
    return Integer.bitCount(missingPorts) < ports.length;
  }

  List<Port> missing() {
    return IntStream.range(0, ports.length)
        .filter(this::isMissing)
        .mapToObj(i -> ports[i])
        .toList();
  }

  /** Returns the radians since the previous readings. */
  double turned() {
    return turned;
  }

  double speed() {
    return speed;
  }

  boolean isStill() {
    return Math.abs(speed) < stillSpeed;
  }

  double fullVolts() {
    return fullVolts;
  }

  double volts() {
    return volts;
  }

  /** Returns the volts that the description predicts, for an inertia and a weight on the shaft. */
  Feedforward model(double inertia, double weightTorque) {
    return new Feedforward(
        USUAL_FRICTION * gearbox.maxTorque() * voltsPerTorque,
        gearbox.cartridge().voltsPerSpeed() / gearbox.ratio(),
        inertia * voltsPerTorque,
        weightTorque * voltsPerTorque);
  }

  /** Drives each motor that has a reading. */
  void setVolts(double wanted) {
    volts = Math.max(-fullVolts, Math.min(fullVolts, wanted));
    for (int i = 0; i < ports.length; i++) {
      outputs.setMotor(
          ports[i], isMissing(i) ? MotorMode.COAST : MotorMode.VOLTAGE, signs[i] * volts);
    }
  }

  void stop(MotorMode mode) {
    volts = 0;
    for (Port port : ports) {
      outputs.setMotor(port, mode, 0);
    }
  }

  private boolean isMissing(int motor) {
    return (missingPorts & (1 << motor)) != 0;
  }
}
