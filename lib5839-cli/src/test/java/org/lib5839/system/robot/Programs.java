package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.volts;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.device.Motor;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.LogWriter;
import org.lib5839.sim.ReferenceRobots;

/** Small programs on the reference tank robot, with one more motor and a valve. */
final class Programs {
  static final Port ROLLER = Port.smart(20);

  private Programs() {}

  static RobotDescription description() {
    return ReferenceRobots.tank()
        .with(
            MotorSpec.of("roller", 20, Cartridge.GREEN),
            SimpleDeviceSpec.digitalOutput("valve", 'A'));
  }

  static Supplier<RobotProgram> of(Consumer<Robot> initialize) {
    return () ->
        new RobotProgram() {
          @Override
          public RobotDescription describe() {
            return description();
          }

          @Override
          public void initialize(Robot robot) {
            initialize.accept(robot);
          }
        };
  }

  static Supplier<RobotProgram> routine(Consumer<Auto> body) {
    return of(robot -> robot.autos().add("test", body));
  }

  static SimulatedRobot start(Supplier<RobotProgram> program, Mode mode) {
    SimulatedRobot robot = Simulation.of(program).start();
    robot.setMode(mode);
    return robot;
  }

  /** Returns an action that spins the roller until it is cancelled. */
  static Action spin(Robot robot, double volts) {
    Motor roller = robot.devices().motor("roller");
    return Actions.continuous(() -> roller.setVoltage(volts(volts)), roller::brake, ROLLER);
  }

  static double rollerVolts(SimulatedRobot robot) {
    return robot.outputs().get(ROLLER, Command.MOTOR_TARGET);
  }

  static boolean isPowered(Outputs outputs) {
    return Port.all().stream().anyMatch(port -> outputs.get(port, Command.MOTOR_TARGET) != 0);
  }

  static LogWriter into(ByteArrayOutputStream out) {
    return (ByteBuffer bytes) -> {
      byte[] copy = new byte[bytes.remaining()];
      bytes.get(copy);
      out.writeBytes(copy);
    };
  }

  /** Waits for another thread, for far longer than even a busy machine needs. */
  static void eventually(BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).as("time left to wait").isPositive();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }
}
