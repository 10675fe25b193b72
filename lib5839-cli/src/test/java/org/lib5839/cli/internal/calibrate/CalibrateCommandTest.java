package org.lib5839.cli.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.odometry.RobotFusion;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.robot.Replay;
import org.lib5839.robot.ReplayResult;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.sim.ReferenceRobots;

class CalibrateCommandTest {
  private static final String TEAM_TUNING =
      """
      lib5839-tuning 1
      # Found at the last event.
      robot/pods/left pod/wheelDiameter = 2.02 in # worn
      drive/gains/heading = 9
      lift/height = 21 in
      """;

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** A team's program, which drives a square by fusion or by dead reckoning. */
  private record Team(boolean fused) implements RobotProgram {
    @Override
    public RobotDescription describe() {
      return ReferenceRobots.boosted();
    }

    @Override
    public RobotLocalizer localizer(Devices devices) {
      return fused ? RobotFusion.of(devices, field()) : RobotOdometry.of(devices);
    }

    @Override
    public void initialize(Robot robot) {
      robot.tunables().add("lift/height", inches(20));
      robot
          .autos()
          .add(
              "out",
              auto -> {
                auto.startAt(inches(-40, -40), compass(90));
                auto.run(robot.drive().moveTo(inches(40, -40), compass(0)));
                auto.run(robot.drive().moveTo(inches(40, 40), compass(270)));
              });
    }
  }

  @Test
  void aSimulationShowsItsWorkAndLeavesTheRealRobotsTuningAlone() throws IOException {
    Files.writeString(folder.resolve("tuning.txt"), TEAM_TUNING);

    assertThat(calibrate("--sim", "--seed", "3")).isEqualTo(Cli.SUCCESS);

    assertThat(err.toString())
        .contains("118 in long and 48 in wide", "> Push the robot", "the stand-in types");
    assertThat(out.toString())
        .containsPattern("left pod diameter +2\\.020 +[12]\\.\\d{3} +0\\.00\\d +in")
        .contains("is reversed", "track width", "kV", "delay", "grip", "(limit", "Errors against");
    assertThat(folder.resolve("tuning.txt")).hasContent(TEAM_TUNING);
    assertThat(Files.readString(folder.resolve("tuning-sim.txt")))
        .contains(
            "# Found at the last event.",
            " in # worn",
            "lift/height = 21 in",
            "drive/gains/heading = 9\n")
        .doesNotContain("2.02 in");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void whatIsSavedTakesEffectAtTheNextStartAndReplays(boolean fused) throws IOException {
    Supplier<RobotProgram> team = () -> new Team(fused);
    Rehearsal rehearsal =
        new Rehearsal(
            team,
            TuningFile.EMPTY,
            Session.Plan.USUAL,
            robot -> WrongBuild.of(robot, 4),
            4,
            new Rehearsal.Onlooker() {});
    Outcome outcome = rehearsal.run();
    Path log = folder.resolve("next.wpilog");
    Simulation next =
        Simulation.of(Project.of(team, folder))
            .seed(4)
            .simulator(world -> world.trueRobot(outcome.truth()));
    RoutineRun before = next.run("out");

    new Ending(Session.Plan.USUAL, /* dryRun= */ false, new PrintWriter(out))
        .report(outcome.result(), folder.resolve("tuning.txt"), outcome::tuning);
    RoutineRun after = next.logTo(log).run("out");

    assertThat(worstEstimate(before)).isGreaterThan(1);
    assertThat(worstEstimate(after)).isLessThan(0.5);
    assertThat(after.succeeded()).as("%s", after).isTrue();
    assertThat(after.alerts()).isEmpty();
    Files.delete(folder.resolve("tuning.txt"));
    assertThat(Replay.of(RobotLog.open(log)).run(team.get()).identical()).isTrue();
  }

  @Test
  void aCalibrationsOwnLogReplays() throws IOException {
    Path log = folder.resolve("calibration.wpilog");
    assertThat(calibrate("--sim", "--dry-run", "--log", log.toString())).isEqualTo(Cli.SUCCESS);

    Replay replay = Replay.of(RobotLog.open(log));
    ReplayResult result = replay.run(Calibration.orTeamProgram(replay.startUp(), new Team(true)));

    assertThat(result.identical()).as("%s", result).isTrue();
    assertThat(result.duration().seconds()).isGreaterThan(60);
    assertThat(folder.resolve("tuning-sim.txt")).doesNotExist();
  }

  @Test
  void theSetUpCheckFailsOnlyIfItFindsSomething() {
    assertThat(calibrate("--sim", "--check", "--as-described")).isEqualTo(Cli.SUCCESS);
    assertThat(out.toString()).contains("passed");
    assertThat(calibrate("--sim", "--check")).isEqualTo(Cli.FAILED);
    assertThat(out.toString()).contains("is reversed");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void severalSeedsGiveATableAndSaveNothing() {
    assertThat(
            calibrate(
                "--sim",
                "--drive",
                "tank",
                "--runs",
                "2",
                "--paths",
                "../examples/paths/sample-arc.path"))
        .isEqualTo(Cli.SUCCESS);

    assertThat(out.toString()).contains("stray in", "worst", "2 of 2 robots were calibrated");
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "--sim --length 60, from 94 to 140",
    "--length NaN, from 94 to 140",
    "--sim --runs 0, --runs must be",
    "--sim --drive hover, there is no drive",
    "--sim --serial x, --serial is for a real robot",
    "--sim --runs 2 --log x, --log is for one run",
    "--seed 3, --sim"
  })
  void badOptionsAreRefused(String options, String message) {
    assertThat(calibrate(options.split(" ", -1))).isEqualTo(Cli.BAD_INPUT);
    assertThat(err.toString()).contains(message);
  }

  @Test
  void aBadTuningFileIsNamedBeforeAnythingMoves() throws IOException {
    Files.writeString(folder.resolve("tuning.txt"), "lib5839-tuning 1\nrobot/delay = soon\n");

    assertThat(calibrate("--sim")).isEqualTo(Cli.BAD_INPUT);
    assertThat(err.toString()).contains("tuning.txt", "2").doesNotContain(">");
  }

  @Test
  void typedLinesAreAnswersAndTheEndOfInputStops() throws InterruptedException {
    List<String> answers = new ArrayList<>();

    Terminal.listen(new StringReader("\r\n47 1/2\r\n" + "9".repeat(5000) + "\n"), answers::add)
        .join();

    assertThat(answers).containsExactly("", "47 1/2", "9".repeat(200), "stop");
  }

  private static double worstEstimate(RoutineRun run) {
    return run.trace().stream()
        .mapToDouble(it -> it.estimate().position().distanceTo(it.truePose().position()).inches())
        .max()
        .orElseThrow();
  }

  private int calibrate(String... options) {
    return Cli.run(
        Project.of(() -> new Team(true), folder),
        new PrintWriter(out),
        new PrintWriter(err),
        Stream.concat(Stream.of("calibrate"), Stream.of(options)).toArray(String[]::new));
  }
}
