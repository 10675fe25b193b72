package org.lib5839.system.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Routine;
import org.lib5839.sim.ReferenceRobots;

class LoadingTest {
  private static final String ALERT = "blocks/test.till";

  private static String limited(int seconds, String commands) {
    return "when autonomous within " + seconds + " seconds;" + commands + ";end";
  }

  private static double period(SimulatedRobot robot) {
    return robot.robot().autos().named("test").info().period().seconds();
  }

  @CanIgnoreReturnValue
  private static Map<String, String> send(SimulatedRobot robot, Message message) {
    robot.post(message);
    robot.runFor(seconds(0.03));
    return robot.robot().alerts().active();
  }

  @Test
  void changeWaitsUntilDisabled() {
    try (SimulatedRobot robot = BlockRobot.with(limited(20, "")).start()) {
      robot.setMode(Mode.DRIVER);
      send(robot, BlockRobot.file(limited(30, "")));
      assertThat(period(robot)).isEqualTo(20);
      robot.setMode(Mode.DISABLED);
      robot.runFor(seconds(0.03));
      assertThat(period(robot)).isEqualTo(30);
      assertThat(robot.robot().autos().selected().map(Routine::name)).contains("test");
    }
  }

  @Test
  void badFileKeepsTheOldProgramUntilItIsMended() {
    try (SimulatedRobot robot = BlockRobot.with(limited(20, "")).start()) {
      assertThat(send(robot, BlockRobot.file(limited(30, "open \"wngs\""))).get(ALERT))
          .contains("line 3", "did you mean \"wings\"?", "the earlier version stays");
      assertThat(period(robot)).isEqualTo(20);
      assertThat(send(robot, BlockRobot.file(limited(40, "open \"wings\""))))
          .doesNotContainKey(ALERT);
      assertThat(period(robot)).isEqualTo(40);
    }
  }

  @Test
  void programFollowsItsPathFile() {
    try (SimulatedRobot robot = BlockRobot.with(limited(20, "follow \"new.txt\"")).start()) {
      assertThat(robot.robot().alerts().active().get(ALERT)).contains("no path file", "not in use");
      assertThat(send(robot, Messages.file("paths/new.txt", BlockRobot.RUSH)))
          .doesNotContainKey(ALERT);
      send(robot, Messages.file("paths/new.txt", BlockRobot.RUSH.replace("24", "36")));
      assertThat(send(robot, Messages.file("paths/new.txt", "junk")).get(ALERT))
          .contains("line 3", "paths/new.txt");
      assertThat(robot.robot().autos().named("test").info().paths().get(0).length().inches())
          .isBetween(35.9, 36.1);
    }
  }

  @Test
  void cannotReplaceAJavaRoutineOrReachAMotorThatIsOwned() {
    try (SimulatedRobot robot = BlockRobot.with("").start()) {
      assertThat(send(robot, Messages.file("blocks/java.till", "till 1")).get("blocks/java.till"))
          .contains("a Java routine is named 'java'");
      assertThat(send(robot, Messages.file("blocks/a.till.txt", "till 1")))
          .containsKey("blocks/a.till.txt");
      for (String owned :
          List.of(
              BlockRobot.INTAKE.devices().get(0).name(),
              ReferenceRobots.boosted().drivetrain().devices().get(0).name())) {
        assertThat(send(robot, BlockRobot.file(limited(20, "coast \"" + owned + "\""))).get(ALERT))
            .contains("no free motor");
      }
    }
  }

  @Test
  void deletingTheSelectedProgramSelectsNoOther() {
    try (SimulatedRobot robot = BlockRobot.with("").start()) {
      robot.runFor(seconds(0.03));
      assertThat(send(robot, new Message("lib5839/file/removed/blocks/test.till", "")))
          .containsKey("routine/missing");
      assertThat(robot.robot().autos().selected()).isEmpty();
    }
  }
}
