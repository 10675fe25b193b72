package org.lib5839.sim;

import static org.lib5839.core.units.Units.volts;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.device.Motor;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Units;

/** A simulated robot with its devices, driven by hand. */
final class Bench {
  final RobotDescription robot;
  final Simulator sim;
  final Devices devices;

  Bench(RobotDescription robot, UnaryOperator<SimulatorBuilder> options) {
    this.robot = robot;
    sim = options.apply(Simulator.builder(robot)).build();
    devices = new Devices(robot);
    sim.read(devices.inputs());
  }

  /** On an endless floor, with perfect sensors. */
  static Bench open(RobotDescription robot) {
    return new Bench(robot, builder -> builder.walls(false).perfectSensors());
  }

  /** Sets each wheel's volts, in the description's order. */
  Bench drive(double... wheelVolts) {
    List<WheelSpec> wheels = robot.drivetrain().wheels();
    for (int i = 0; i < wheels.size(); i++) {
      for (MotorSpec motor : wheels.get(i).motors()) {
        devices.motor(motor.name()).setVoltage(volts(wheelVolts[i % wheelVolts.length]));
      }
    }
    return this;
  }

  Bench eachMotor(Consumer<Motor> command) {
    robot.devices(MotorSpec.class).forEach(motor -> command.accept(devices.motor(motor.name())));
    return this;
  }

  Bench run(double duration) {
    for (long i = Math.round(duration * 100); i > 0; i--) {
      sim.write(devices.outputs());
      devices.outputs().clearRequests();
      sim.read(devices.inputs());
    }
    return this;
  }

  Port port(String name) {
    return robot.devices().stream()
        .filter(device -> device.name().equals(name))
        .findFirst()
        .orElseThrow()
        .port();
  }

  double read(String name, Reading reading) {
    return devices.inputs().get(port(name), reading);
  }

  /** Returns the forward speed in inches a second. */
  double speed() {
    return sim.trueVelocity().vx() / Units.METERS_PER_INCH;
  }

  /** Returns the speed of a wheel's rim in inches a second, as its first motor reports it. */
  double rimSpeed(int wheel) {
    WheelSpec spec = robot.drivetrain().wheels().get(wheel);
    return devices.motor(spec.motors().get(0).name()).velocity().si()
        * spec.metersPerMotorRadian()
        / Units.METERS_PER_INCH;
  }

  double x() {
    return sim.truePose().position().xLength().inches();
  }

  double y() {
    return sim.truePose().position().yLength().inches();
  }
}
