package org.lib5839.system.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.seconds;

import org.junit.jupiter.api.Test;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.robot.Messages;

class DriverTest {
  private static final String STICKS = "drive arcade speed controller left stick y turn 0;";

  private static SimulatedRobot driving(String lines) {
    SimulatedRobot robot = BlockRobot.with(lines).start();
    robot.setMode(Mode.DRIVER);
    robot.runUntil(robot.robot().readiness()::isReady, seconds(3));
    robot.runFor(seconds(0.05));
    return robot;
  }

  private static double speed(SimulatedRobot robot) {
    return robot.simulator().trueVelocity().speed().inchesPerSecond();
  }

  @Test
  void mechanismsDoNotHoldUpTheSticks() {
    try (SimulatedRobot robot =
        driving("driver loop;move \"lift\" to \"high\";open \"wings\";" + STICKS + "end")) {
      robot.simulator().controller().setLeftStick(0, 0.5);
      robot.runFor(seconds(0.3));
      assertThat(speed(robot)).isGreaterThan(10);
      robot.simulator().controller().setLeftStick(0, 0);
      robot.runFor(seconds(2.5));
      assertThat(speed(robot)).isLessThan(0.5);
      assertThat(robot.simulator().mechanisms().position(BlockRobot.LIFT).inches())
          .isCloseTo(20, within(0.5));
    }
  }

  @Test
  void loopThatIsHeldUpLetsGoOfTheDrive() {
    try (SimulatedRobot robot =
        driving("driver loop;" + STICKS + "wait until not controller button A is held;end")) {
      robot.simulator().controller().setLeftStick(0, 0.5);
      robot.runFor(seconds(0.3));
      assertThat(speed(robot)).isGreaterThan(10);
      robot.simulator().controller().press(Button.A);
      robot.runFor(seconds(0.6));
      assertThat(speed(robot)).isLessThan(0.5);
    }
  }

  @Test
  void buttonsMotionTakesTheDriveAndGivesItBack() {
    try (SimulatedRobot robot =
        driving(
            "driver loop;"
                + STICKS
                + "end;when controller button Y is pressed;turn right 90 degrees;end")) {
      Rotation before = robot.simulator().truePose().heading();
      robot.tap(Button.Y);
      robot.runFor(seconds(1.5));
      assertThat(before.minus(robot.simulator().truePose().heading()).degrees())
          .isCloseTo(90, within(2.0));
      robot.simulator().controller().setLeftStick(0, 0.5);
      robot.runFor(seconds(0.3));
      assertThat(speed(robot)).isGreaterThan(10);
    }
  }

  @Test
  void comparingADeadSensorIsFalseAndRaisesAnAlert() {
    try (SimulatedRobot robot =
        driving(
            "driver loop;if distance from \"front distance\" > 0;spin \"arm\" at 50% power;else;brake \"arm\";end;end")) {
      robot.runFor(seconds(0.1));
      assertThat(robot.outputs().get(BlockRobot.ARM, Command.MOTOR_TARGET)).isEqualTo(6);
      robot.simulator().unplug(Port.smart(13));
      robot.runFor(seconds(0.1));
      assertThat(robot.outputs().get(BlockRobot.ARM, Command.MOTOR_TARGET)).isZero();
      assertThat(robot.robot().alerts().active().get("blocks/no-reading")).contains("line 3");
    }
  }

  @Test
  void onlyTheSelectedProgramRuns() {
    try (SimulatedRobot robot =
        driving("when controller button A is released;spin \"arm\" at 50% power;end")) {
      robot.tap(Button.A);
      assertThat(robot.outputs().get(BlockRobot.ARM, Command.MOTOR_TARGET)).isEqualTo(6);
      robot.setMode(Mode.DISABLED);
      robot.post(Messages.select("java"));
      robot.runFor(seconds(0.05));
      robot.setMode(Mode.DRIVER);
      robot.runFor(seconds(0.05));
      robot.tap(Button.A);
      assertThat(robot.outputs().get(BlockRobot.ARM, Command.MOTOR_TARGET)).isZero();
    }
  }
}
