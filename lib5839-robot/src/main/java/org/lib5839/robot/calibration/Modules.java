package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.radiansPerSecond;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.SteeringSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.device.Encoder;
import org.lib5839.core.device.Motor;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.units.Angle;

/** Reads and steers a swerve drive's modules. Any other drive has none. */
final class Modules {
  private static final double GAIN = 14;
  private static final double IN_LINE = Math.toRadians(3);

  private final List<SteeringSpec> specs;
  private final List<Motor> motors;
  private final List<Optional<Encoder>> sensors;
  private final double[] motorZeros;
  private final double[] angles;
  private final double[] targets;
  private boolean steering;

  Modules(Devices devices) {
    specs =
        devices.description().drivetrain().wheels().stream()
            .flatMap(wheel -> wheel.steering().stream())
            .toList();
    motors = specs.stream().map(spec -> devices.motor(spec.motor().name())).toList();
    sensors =
        specs.stream()
            .map(spec -> spec.sensor().map(sensor -> devices.encoder(sensor.name())))
            .toList();
    motorZeros = new double[specs.size()];
    angles = new double[specs.size()];
    targets = new double[specs.size()];
  }

  List<SteeringSpec> specs() {
    return specs;
  }

  /** Takes each module that has no sensor to be pointing forward now. */
  void zero() {
    Arrays.setAll(motorZeros, this::turnByMotor);
  }

  /** Returns how far a module has swivelled by its motor's count, from an arbitrary start. */
  double turnByMotor(int module) {
    SteeringSpec spec = specs.get(module);
    return spec.gearRatio() * Rig.reading(spec.motor(), motors.get(module).position());
  }

  /** Returns the same by its sensor, which it must have. */
  double turnBySensor(int module) {
    return Rig.reading(
        specs.get(module).sensor().orElseThrow(), sensors.get(module).orElseThrow().position());
  }

  /** Reads the angles, and steers for the targets if there are any. */
  void update() {
    for (int i = 0; i < angles.length; i++) {
      SteeringSpec spec = specs.get(i);
      angles[i] = turnByMotor(i) - motorZeros[i];
      if (spec.sensor().isPresent()) {
        Angle absolute = sensors.get(i).orElseThrow().absoluteAngle();
        angles[i] = Rig.reading(spec.sensor().get(), absolute) - spec.sensorZero().radians();
      }
      if (steering) {
        motors.get(i).setVelocity(radiansPerSecond(GAIN * error(i) / spec.gearRatio()));
      }
    }
  }

  double[] angles() {
    return angles.clone();
  }

  void steerTo(int module, double radians) {
    steering = true;
    targets[module] = radians;
  }

  /** Steers along a vector, whichever way round is nearer. */
  void steerAlong(int module, double x, double y) {
    steerTo(module, angles[module] + Angles.wrap(2 * (Math.atan2(y, x) - angles[module])) / 2);
  }

  /** Returns the motor of a module that has still to reach its target, if there is one. */
  Optional<MotorSpec> lagging() {
    return IntStream.range(0, angles.length)
        .filter(i -> steering && Math.abs(error(i)) > IN_LINE)
        .mapToObj(i -> specs.get(i).motor())
        .findFirst();
  }

  /** Lets ticks pass until every module has reached its target. */
  void awaitInLine(Supplier<Sample> tick) {
    double waited = 0;
    for (Optional<MotorSpec> late = lagging(); late.isPresent(); late = lagging()) {
      if (waited > 2) {
        throw new Doubt("%s cannot steer its module; free it", Words.of(late.get()));
      }
      waited += tick.get().seconds();
    }
  }

  void coast() {
    steering = false;
    motors.forEach(Motor::coast);
  }

  private double error(int module) {
    return Angles.wrap(targets[module] - angles[module]);
  }
}
