package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.chassis.DriveGains;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.slf4j.LoggerFactory;

class CommandsTest {
  @TempDir Path folder;
  private double gain = 10;
  private String out;
  private String err;

  private void initialize(Robot robot) {
    DriveGains usual = robot.drive().gains();
    robot
        .drive()
        .setGains(
            new DriveGains(
                gain, usual.speed(), usual.heading(), usual.turnRate(), usual.adaptation()));
    robot
        .autos()
        .add(
            "out",
            auto -> {
              LoggerFactory.getLogger("team.Routines").info("off we go");
              auto.startAt(inches(-30, 0), compass(90));
              auto.run(robot.drive().moveTo(inches(0, 0)));
            });
    robot.autos().add("slow", auto -> auto.waitFor(seconds(2))).within(seconds(1));
  }

  private int run(String line) {
    return run(Programs.of(this::initialize), line);
  }

  private int run(Supplier<RobotProgram> program, String line) {
    StringWriter results = new StringWriter();
    StringWriter errors = new StringWriter();
    String[] args =
        Stream.of(line.split(" "))
            .map(word -> word.replace("DIR", folder.toString()))
            .toArray(String[]::new);
    int code =
        Cli.run(
            Project.of(program, folder), new PrintWriter(results), new PrintWriter(errors), args);
    out = results.toString();
    err = errors.toString();
    return code;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " --drive swerve",
        " --drive x --seed 4 --fault link-drop@0.3 --alliance blue"
      })
  void aSimulatedRunReplaysUntilAGainChanges(String options) {
    assertThat(run("sim --headless --log DIR/a.wpilog" + options)).as(err + out).isZero();
    assertThat(out).startsWith("out: finished after");
    assertThat(run("replay DIR/a.wpilog")).isZero();
    assertThat(out).startsWith("identical");
    gain = 9;
    assertThat(run("replay DIR/a.wpilog --log DIR/b.wpilog")).isEqualTo(1);
    assertThat(out).containsPattern("different at tick \\d+ .*/Outputs/.*/target");
    assertThat(run("replay DIR/b.wpilog")).isZero();
  }

  @Test
  void aTraceHasARowATickAndGoesOnHalfASecond() throws IOException {
    assertThat(run("sim --headless --trace DIR/t.csv")).isZero();
    List<String> rows = Files.readAllLines(folder.resolve("t.csv"));
    assertThat(rows)
        .startsWith(
            "path,t,done,x,y,heading,est_x,est_y,est_heading",
            "1,0.000,0,-30.000,0.000,90.000,-30.000,0.000,90.000");
    assertThat(rows).filteredOn(row -> row.matches("1,[0-9.]+,1,.*")).hasSize(51);
  }

  @Test
  void followUsesTheSavedTuningUnlessGivenAReferenceRobot() throws IOException {
    Files.writeString(folder.resolve("line.txt"), "0, 0, 127\n0, 24, 127\n0, 48, 127\nendData\n");
    List<String> before = List.of(followed(""), followed(" --drive tank"));

    for (String line : List.of("drive/model/kV = 12", "drive/gains/position = 1")) {
      Files.writeString(folder.resolve("tuning.txt"), "lib5839-tuning 1\n" + line + "\n");
      assertThat(followed("")).as(line).isNotEqualTo(before.get(0));
      assertThat(followed(" --drive tank")).isEqualTo(before.get(1));
    }
  }

  private String followed(String options) throws IOException {
    run("follow DIR/line.txt --trace DIR/t.csv" + options);
    assertThat(out).as(err).contains("result");
    return Files.readString(folder.resolve("t.csv"));
  }

  @Test
  void runsPrintsTheSuccessRateAndFailsIfAnyRunDoes() {
    assertThat(run("sim --runs 3")).isZero();
    assertThat(out).contains("out: 3 of 3 runs succeeded", "time (s)", "final heading");
    assertThat(run("sim --auto slow --runs 2 --seed 7")).isEqualTo(1);
    assertThat(out).contains("0 of 2", "seed 8, slow: interrupted");
  }

  @Test
  void infoTellsWhatHappened() {
    run("sim --headless --auto slow --log DIR/a.wpilog");
    assertThat(run("log info DIR/a.wpilog")).isZero();
    assertThat(out)
        .contains(
            "152 ticks",
            "0.00  autonomous",
            "1.01  disabled",
            "slow: interrupted",
            "alert routine/problem");
  }

  @Test
  void exportWritesCsvOrTextWithTheTeamsMessages() throws IOException {
    run("sim --headless --log DIR/a.wpilog");
    assertThat(run("log export DIR/a.wpilog --only robot/pose")).isZero();
    assertThat(out)
        .startsWith(
            "time (s),/Robot/Pose/x (in),/Robot/Pose/y (in),/Robot/Pose/heading (deg)\n0.000,-30,0,90\n");
    assertThat(run("log export DIR/a.wpilog -o DIR/a.txt")).isZero();
    assertThat(Files.readAllLines(folder.resolve("a.txt")))
        .contains("0.000 /Console = INFO Routines: off we go");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sim --headless --auto nope --log DIR/new.wpilog|[out, slow]",
        "sim --headless --drive hover --log DIR/new.wpilog|swerve",
        "sim --headless --fault shove|shove@3.5",
        "sim --runs 0|--runs",
        "sim --seed x|--seed",
        "sim --headless --log DIR/text.txt|never overwrites",
        "sim --headless --log DIR|folder",
        "sim --headless --trace DIR|cannot be saved",
        "replay DIR/none.wpilog|no such file",
        "replay DIR/text.txt|not a log",
        "replay DIR|not a file",
        "log export DIR/text.txt|not a log",
        "log|subcommand",
        "simm|mean 'sim'"
      })
  void badInputGetsOneLineAndExitTwo(String line, String hint) throws IOException {
    Files.writeString(folder.resolve("text.txt"), "precious");
    assertThat(run(line)).isEqualTo(2);
    assertThat(err).startsWith("robot: ").contains(hint).hasLineCount(1);
    assertThat(folder.resolve("text.txt")).hasContent("precious");
    assertThat(folder.resolve("new.wpilog")).doesNotExist();
  }

  @Test
  void aBadTuningFileIsNamedWithItsLine() throws IOException {
    Files.writeString(folder.resolve("tuning.txt"), "lib5839-tuning 1\n\nrobot/body/mass = -1\n");
    assertThat(run("sim --headless")).isEqualTo(2);
    assertThat(err).contains("tuning.txt, line 3", "mass");
  }

  private static final class BadHardware {
    static final MotorSpec ARM = MotorSpec.of("arm", 25, Cartridge.RED);
  }

  @Test
  void aBadDescriptionInAStaticFieldIsNamedWithItsLine() {
    assertThat(
            run(
                Programs.of(robot -> robot.devices().motor(BadHardware.ARM.name())),
                "sim --headless"))
        .isEqualTo(2);
    assertThat(err).contains("no smart port 25", "(CommandsTest.java:").hasLineCount(1);
  }

  @Test
  void aCommandThatNeedsNoProgramMakesNone() throws IOException {
    Files.writeString(folder.resolve("p.json"), Asset.packed("paths/packed.json").text());
    Supplier<RobotProgram> never =
        () -> {
          throw new AssertionError("the program was made");
        };
    assertThat(run(never, "path info DIR/p.json")).isZero();
  }
}
