package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Mode;
import org.lib5839.robot.Robot;

class BindingsTest {
  private static void bind(Robot robot) {
    robot.actions().byDefault(Programs.spin(robot, 1));
    robot.when(Button.A).whileHeld(Programs.spin(robot, 2));
    robot.when(Button.B).toggle(Programs.spin(robot, 3));
    robot.when(Button.X).onPress(Programs.spin(robot, 4).timeout(seconds(0.5)));
    robot.when(Button.Y).onRelease(Programs.spin(robot, 5));
  }

  @Test
  void theNewestActionHasTheMechanismAndTheDefaultGetsItBack() {
    try (SimulatedRobot robot = Programs.start(Programs.of(BindingsTest::bind), Mode.DRIVER)) {
      List<Double> seen = new ArrayList<>();
      for (Button button : List.of(Button.UP, Button.B, Button.B, Button.B, Button.X)) {
        robot.tap(button);
        seen.add(Programs.rollerVolts(robot));
      }
      robot.runFor(seconds(0.5));
      seen.add(Programs.rollerVolts(robot));
      robot.simulator().controller().press(Button.A);
      robot.runFor(seconds(0.1));
      seen.add(Programs.rollerVolts(robot));
      robot.tap(Button.Y);
      robot.simulator().controller().release(Button.A);
      robot.runFor(seconds(0.1));
      seen.add(Programs.rollerVolts(robot));
      assertThat(seen).containsExactly(1.0, 3.0, 1.0, 3.0, 4.0, 1.0, 2.0, 5.0);
    }
  }

  @Test
  void aButtonHeldBeforeDriverControlIsNoPress() {
    try (SimulatedRobot robot = Programs.start(Programs.of(BindingsTest::bind), Mode.AUTONOMOUS)) {
      robot.simulator().controller().press(Button.X);
      assertThat(robot.runUntil(() -> Programs.isPowered(robot.outputs()), seconds(0.1))).isFalse();
      robot.setMode(Mode.DRIVER);
      robot.runFor(seconds(0.1));
      assertThat(Programs.rollerVolts(robot)).isEqualTo(1);
    }
  }

  @Test
  void nothingStartsWhileDisabledAndAModeChangeCancelsAToggle() {
    try (SimulatedRobot robot = Programs.start(Programs.of(BindingsTest::bind), Mode.DRIVER)) {
      robot.runFor(Backend.TICK);
      robot.tap(Button.B);
      robot.setMode(Mode.DISABLED);
      robot.runFor(Backend.TICK);
      assertThat(robot.robot().actions().start(Programs.spin(robot.robot(), 9)).status())
          .isEqualTo(Status.CANCELLED);
      assertThat(Programs.isPowered(robot.outputs())).isFalse();
      robot.setMode(Mode.DRIVER);
      robot.runFor(Backend.TICK);
      assertThat(Programs.rollerVolts(robot)).isEqualTo(1);
    }
  }
}
