package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Mode;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.core.units.Length;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.LivePath;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Replay;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.RobotLog;

class ProjectFilesTest {
  @TempDir Path folder;
  private LivePath path;
  private Tunable<Length> reach;
  private final Supplier<RobotProgram> program =
      Programs.of(
          robot -> {
            path = robot.path("packed.json");
            reach = robot.tunables().add("reach", inches(5));
            robot.autos().add("first", auto -> auto.waitFor(seconds(0.1)));
            robot.autos().add("follow", auto -> auto.run(robot.drive().follow(path)));
          });

  private Simulation simulation() {
    return Simulation.of(Project.of(program, folder)).loop(loop -> loop.folder(folder));
  }

  private static String lineOf(int inches) {
    return Asset.packed("paths/packed.json").text().replace("10", "" + inches);
  }

  private double pathInches() {
    return Math.rint(path.get().length().inches());
  }

  private static void tickUntil(SimulatedRobot robot, BooleanSupplier condition) {
    Programs.eventually(() -> robot.runUntil(condition, Backend.TICK));
  }

  @Test
  void aDroppedPathWaitsForDisabledABadOneIsRefusedAndTheRunReplaysWithoutTheFiles()
      throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    Path file = folder.resolve("paths/packed.json");
    try (SimulatedRobot robot = simulation().logTo(Programs.into(log)).start()) {
      robot.setMode(Mode.DRIVER);
      AtomicFiles.write(file, lineOf(30));
      tickUntil(robot, () -> !robot.robot().devices().inputs().messages().isEmpty());
      robot.runFor(seconds(0.1));
      assertThat(pathInches()).isEqualTo(10);
      robot.setMode(Mode.DISABLED);
      robot.runFor(Backend.TICK);
      assertThat(pathInches()).isEqualTo(30);

      AtomicFiles.write(file, lineOf(40).substring(0, 50));
      tickUntil(robot, () -> robot.robot().alerts().isRaised("file/paths/packed.json"));
      robot.post(Messages.select("follow"));
      robot.setMode(Mode.AUTONOMOUS);
      robot.runFor(seconds(3));
      assertThat(robot.simulator().truePose().position().distanceTo(inches(30, 0)))
          .isLessThan(inches(1.5));

      robot.setMode(Mode.DISABLED);
      Files.delete(file);
      tickUntil(robot, () -> pathInches() == 10);
      assertThat(robot.robot().alerts().isRaised("file/paths/packed.json")).isFalse();
    }
    assertThat(Replay.of(RobotLog.of("log", log.toByteArray())).run(program.get()).identical())
        .isTrue();
  }

  @Test
  void aBadDroppedPathDoesNotStopStartUpButAMissingPathDoes() throws IOException {
    AtomicFiles.write(folder.resolve("paths/packed.json"), new byte[] {0, 1, 2, 0, 0, 3, 0});
    try (SimulatedRobot robot = simulation().start()) {
      assertThat(pathInches()).isEqualTo(10);
      assertThat(robot.robot().alerts().active()).containsKey("file/paths/packed.json");
    }
    assertThatThrownBy(() -> Simulation.of(Programs.of(robot -> robot.path("nope.txt"))).start())
        .hasMessageContainingAll("paths/nope.txt", "no such file");
    assertThatThrownBy(() -> Simulation.of(Programs.of(robot -> robot.path("../pom.xml"))).start())
        .hasMessageContaining("not inside");
  }

  @Test
  void tuningAndTheSelectionOutliveARestartAndAReplaySavesNeither() throws IOException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (SimulatedRobot robot = simulation().logTo(Programs.into(log)).start()) {
      robot.post(Messages.tune("reach", 7.5));
      robot.post(Messages.tune("drive/model/kV", 6));
      robot.post(Messages.tune("robot/sensors/imu/scale", 1.01));
      robot.post(Messages.saveTuning());
      robot.post(Messages.select("follow"));
      robot.post(Messages.select(Alliance.BLUE));
      robot.runFor(Backend.TICK);
    }
    try (SimulatedRobot robot = simulation().start()) {
      assertThat(reach.get()).isEqualTo(inches(7.5));
      assertThat(robot.robot().drive().model().feedforward().kV()).isCloseTo(6, within(1e-9));
      assertThat(robot.robot().autos().selected().orElseThrow().name()).isEqualTo("follow");
      assertThat(robot.robot().autos().alliance()).isEqualTo(Alliance.BLUE);
    }
    assertThat(Project.of(program, folder).description().devices(ImuSpec.class).get(0).scale())
        .isEqualTo(1.01);

    Files.delete(folder.resolve("tuning.txt"));
    Files.delete(folder.resolve("selection.txt"));
    assertThat(Replay.of(RobotLog.of("log", log.toByteArray())).run(program.get()).identical())
        .isTrue();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void anEditOfTheTuningFileIsLoadedAndASlipIsPointedOut() throws IOException {
    try (SimulatedRobot robot = simulation().start()) {
      AtomicFiles.write(folder.resolve("tuning.txt"), "lib5839-tuning 1\nreach = 9\nraech = 3\n");
      tickUntil(robot, () -> reach.get().equals(inches(9)));
      assertThat(robot.robot().alerts().active().get("tuning/unknown")).contains("raech");
      robot.post(Messages.tune("drive/gains/position", -1));
      robot.runFor(Backend.TICK);
      assertThat(robot.robot().alerts().active().get("message/refused")).contains("above zero");
    }
  }

  @Test
  void aTuningFileThatHasBecomeUnreadableIsNotSavedOver() throws IOException {
    byte[] junk = {0, 1, 2, 0, 0, 3, 0};
    try (SimulatedRobot robot = simulation().start()) {
      AtomicFiles.write(folder.resolve("tuning.txt"), junk);
      tickUntil(robot, () -> robot.robot().alerts().isRaised("file/tuning.txt"));
      robot.post(Messages.tune("reach", 7));
      robot.post(Messages.saveTuning());
      robot.runFor(Backend.TICK);
      assertThat(robot.robot().alerts().active().get("file/tuning.txt"))
          .contains("nothing was saved");
    }
    assertThat(folder.resolve("tuning.txt")).hasBinaryContent(junk);
  }

  @Test
  void aFailedSaveRaisesAnAlert() throws IOException {
    Files.createDirectories(folder.resolve("tuning.txt"));
    try (SimulatedRobot robot = simulation().start()) {
      robot.post(Messages.saveTuning());
      tickUntil(robot, () -> robot.robot().alerts().isRaised("save/tuning.txt"));
    }
  }

  @Test
  void theSelectionIsLockedFromTheStartOfAMatchToItsEnd() {
    try (SimulatedRobot robot = Programs.start(program, Mode.DISABLED)) {
      robot.simulator().setCompetitionConnected(true);
      List<Boolean> taken = new ArrayList<>();
      for (Mode mode :
          List.of(Mode.DISABLED, Mode.AUTONOMOUS, Mode.DISABLED, Mode.DRIVER, Mode.DISABLED)) {
        robot.setMode(mode);
        robot.runFor(seconds(0.05));
        taken.add(robot.robot().autos().select("first"));
      }
      assertThat(taken).containsExactly(true, false, false, false, true);
    }
  }

  @Test
  void aRememberedRoutineThatIsGoneRunsNothing() throws IOException {
    Files.writeString(
        folder.resolve("selection.txt"), "lib5839-selection 1\nalliance = blue\nroutine = old\n");
    try (SimulatedRobot robot = simulation().start()) {
      assertThat(robot.robot().autos().selected()).isEmpty();
      assertThat(robot.robot().alerts().active().get("routine/missing")).contains("'old'");
    }
  }

  @Test
  void theDrivesTestMovesSettleAndGoBackAndForth() {
    try (SimulatedRobot robot = Programs.start(program, Mode.DRIVER)) {
      robot.runFor(Backend.TICK);
      for (TunedLoop loop : robot.robot().tunables().loops()) {
        for (int sign : new int[] {1, -1}) {
          robot.post(Messages.testLoop(loop.name()));
          robot.runFor(Backend.TICK);
          assertThat(sign * loop.unit().fromSi(loop.error().getAsDouble())).isGreaterThan(20);
          robot.runFor(seconds(2));
          assertThat(loop.unit().fromSi(loop.error().getAsDouble())).isCloseTo(0, within(2.0));
        }
      }
    }
  }
}
