package org.lib5839.system.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.system.blocks.BlockRobot.autonomous;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Request;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Replay;
import org.lib5839.robot.Routine;
import org.lib5839.robot.RoutineResult;
import org.lib5839.robot.log.RobotLog;

class AutonomousTest {
  /** Runs some commands, and then has the program itself fail the run unless a condition holds. */
  @CanIgnoreReturnValue
  private static RoutineRun assertAfter(String commands, String condition) {
    RoutineRun run =
        autonomous(commands + ";wait until " + condition + " for at most 0.01 seconds");
    assertThat(run.succeeded()).as(run.toString()).isTrue();
    return run;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          drive backward 12 inches at 50% speed | 0 | -12 | 0
          turn right 45 degrees | 0 | 0 | 45
          turn to 90 degrees going anticlockwise | 0 | 0 | 90
          turn towards -30, 0 backwards | 0 | 0 | 90
          move to 20, 20 facing 270 | 20 | 20 | 270
          move to 20, 0 holding the line keeping its heading | 20 | 0 | 0
          swing to 90 degrees about right wheels | 6 | 6 | 90
          follow "rush.txt" using pursuit | 0 | 24 | 0
          drive forward 20 inches without stopping;move to 0, 40 | 0 | 40 | 0
          set position to 0, 10 facing 0;move to 0, 30 | 0 | 20 | 0
          repeat 2 times;drive forward 10 inches;turn left 90 degrees;end | -10 | 10 | 180
          """)
  void motionsArrive(String commands, double x, double y, double heading) {
    RoutineRun run = autonomous("start at 0, 0 facing 0;" + commands);
    assertThat(run.succeeded()).as(run.toString()).isTrue();
    assertThat(run.distanceFrom(inches(x, y)).inches()).isLessThan(1.5);
    assertThat(run.endPose().heading().minus(compass(heading)).degrees()).isCloseTo(0, within(3.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set a to 2 + 3 * -4 - 6 / 2 - 1 | a = -14 and -1 mod 360 = 359 and 0.1 + 0.2 = 0.3
          set a to max(round(-2.5), -9) + sqrt(abs(-16)) * sin(30) | a = -1 and not (a > -1 or a != -1)
          repeat 1000 times;change n by 1;end | n = 1000 and timer > 0.1 and timer < 0.3
          repeat while n < 5;change n by 1;if n = 3;leave the loop;end;end | n = 3
          if false;set a to 1;else if true;set a to 2;else;set a to 3;end | a = 2
          meanwhile;wait 0.5 seconds;set a to 1;stop this script;set a to 2;end;wait for meanwhile | a = 1
          meanwhile;forever;change n by 1;end;end;wait 1 seconds | n >= 100 and n <= 102
          wait 1 seconds;reset timer;wait 0.3 seconds | timer = 0.3
          wait until false for at most 0.1 seconds allowed to fail | not it arrived
          move "lift" to "high";step "lift" down | abs(position of "lift" - 8) < 0.5
          move "lift" to position 5;home "lift" | position of "lift" < 0.5
          spin up "flywheel" to 1500 rpm | "flywheel" is at speed and abs(speed of "flywheel" - 1500) < 60
          spin up "flywheel" to 900 rpm;start "flywheel" at 0 rpm;spin up "flywheel" to 0 rpm | not "flywheel" is at speed
          open "wings";toggle "wings";do "score" | not "wings" is open
          engage "pto";fire "catapult" 1 times;reload "catapult" | "pto" is engaged and "catapult" is loaded
          spin "arm" by -200 degrees;wait 0.3 seconds | abs(angle of "right arm" + 200) < 5
          spin "arm" at 100 rpm;wait 0.5 seconds | abs(rpm of "arm" - 100) < 10
          start at 10, 40 facing 0;wait 0.2 seconds | abs(distance from "front distance" - 23) < 2 and abs(distance to (13, 44) - 5) < 0.1
          """)
  void commandsDoWhatTheySay(String commands, String condition) {
    assertAfter(commands, condition);
  }

  @Test
  void conditionThatDoesNotHoldIsAProblemWithItsLine() {
    RoutineRun run = autonomous("set a to 1;wait until a = 2 for at most 0.01 seconds");
    assertThat(run.result().problems())
        .singleElement()
        .asString()
        .startsWith(
            "blocks/test.till, line 4: 'wait until a = 2 for at most 0.01 seconds' timed out");
  }

  @Test
  void keptSampleCompilesOnARobotThatHasItsNames() {
    Path sample = Path.of("../lib5839-robot/src/test/resources/till/version-1.till");
    Message file = Messages.file("blocks/sample.till", Asset.file(sample).text());
    try (SimulatedRobot robot = BlockRobot.with("").loop(loop -> loop.startWith(file)).start()) {
      Routine.Info info = robot.robot().autos().named("sample").info();
      assertThat(info.start()).contains(new Pose(inches(-48, -24), compass(90)));
      assertThat(info.period()).isEqualTo(seconds(60));
      assertThat(info.paths()).hasSize(1);
      assertThat(info.mirrored()).isFalse();
    }
  }

  @Test
  void stopDrivingEndsAMeanwhilesMotionWithNoProblem() {
    RoutineRun run =
        assertAfter(
            "start at 0, 0 facing 0;meanwhile;drive forward 60 inches at 30% speed;end;"
                + "wait until robot y > 10;stop driving;wait 0.5 seconds",
            "robot speed < 1");
    assertThat(run.endPose().position().yLength().inches()).isBetween(10.0, 16.0);
  }

  @Test
  void theOtherAllianceIsMirroredAndReadsAsWritten() {
    RoutineRun run =
        BlockRobot.with(
                "when autonomous;start at -30, 0 facing 90;move to robot x + 10, 0;"
                    + "if alliance is blue;turn right 90 degrees;end;end")
            .alliance(Alliance.BLUE)
            .run("test");
    assertThat(run.distanceFrom(inches(20, 0)).inches()).isLessThan(1);
    assertThat(run.endPose().heading().compassDegrees()).isCloseTo(180, within(2.0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          set b to 1 / a | divides by zero
          set b to sqrt(a - 1) | no square root
          wait a - 1 seconds | it must be from 0 to 3600
          spin "arm" at distance from "front distance" % power | a sensor gave no reading
          drive arcade speed distance from "front distance" turn 0 | a sensor gave no reading
          """)
  void faultStopsEveryMotorAndNamesTheLine(String command, String words) {
    String busy = "set a to 0;spin \"arm\" at 50% power;run \"intake\" at 50% power;";
    try (SimulatedRobot robot =
        BlockRobot.with(
                "when autonomous;"
                    + busy
                    + "drive tank left 30 right 30;wait 0.2 seconds;"
                    + command
                    + ";end")
            .start()) {
      robot.simulator().unplug(Port.smart(13));
      robot.setMode(Mode.AUTONOMOUS);
      assertThat(robot.runUntil(() -> BlockRobot.isPowered(robot), seconds(3))).isTrue();
      robot.runUntil(() -> robot.robot().alerts().isRaised("program/exception"), seconds(1));
      assertThat(BlockRobot.isPowered(robot)).isFalse();
      assertThat(robot.robot().alerts().active().get("program/exception"))
          .contains("blocks/test.till, line 8: ", words);
    }
  }

  @Test
  void endlessLoopLetsTicksPassAndAModeChangeStopsIt() {
    try (SimulatedRobot robot =
        BlockRobot.with(
                "when autonomous;repeat while true;spin \"arm\" at 40% power;rumble short;end;end")
            .start()) {
      robot.setMode(Mode.AUTONOMOUS);
      assertThat(robot.runUntil(() -> BlockRobot.isPowered(robot), seconds(3))).isTrue();
      robot.takeRequests();
      robot.runFor(seconds(1));
      assertThat(robot.takeRequests())
          .filteredOn(Request.Rumble.class::isInstance)
          .hasSizeBetween(8, 11);
      robot.setMode(Mode.DRIVER);
      robot.runFor(seconds(0.05));
      assertThat(robot.outputs().get(BlockRobot.ARM, Command.MOTOR_TARGET)).isZero();
      assertThat(robot.robot().autos().lastResult().orElseThrow().ending())
          .isEqualTo(RoutineResult.Ending.INTERRUPTED);
    }
  }

  @Test
  void logHoldsTheProgramItsLinesAndItsVariables(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("run.wpilog");
    try (SimulatedRobot robot = BlockRobot.with("").logTo(file).start()) {
      robot.post(
          BlockRobot.file(
              "when started;set a to 7;end;when autonomous;drive forward a inches;"
                  + "show \"a\" with a;wait 0.2 seconds;end"));
      robot.runFor(seconds(0.05));
      robot.setMode(Mode.AUTONOMOUS);
      robot.runUntil(() -> robot.robot().autos().lastResult().isPresent(), seconds(6));
    }
    RobotLog log = RobotLog.open(file);
    assertThat(log.series("/Values/blocks/lines").stream().map(RobotLog.Sample::value))
        .containsExactly("", "6", "8", "");
    assertThat(log.valuesAt(Long.MAX_VALUE))
        .containsEntry("/Values/blocks/variables/a", 7.0)
        .containsEntry("/Values/blocks/shown", "a 7");
    assertThat(Replay.of(log).run(new BlockRobot()).identical()).isTrue();
  }
}
