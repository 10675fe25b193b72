package org.lib5839.cli.internal.sim;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Mode;
import org.lib5839.robot.Replay;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.sim.ReferenceRobots;
import org.slf4j.LoggerFactory;

class WarmUpTest {
  @TempDir Path folder;
  @TempDir Path logs;
  private final StringWriter err = new StringWriter();

  private record Program(RobotDescription describe, Consumer<Robot> setUp) implements RobotProgram {
    @Override
    public void initialize(Robot robot) {
      setUp.accept(robot);
    }
  }

  private Project project(Consumer<Robot> setUp) {
    return Project.of(() -> new Program(ReferenceRobots.tank(), setUp), folder);
  }

  private WarmUp warmUp(Project project) {
    return new WarmUp(project, WarmUp.BRIEF, new PrintWriter(err));
  }

  @Test
  void itWaitsUntilTheRobotIsDisabledAndLeavesNoTraceOnIt() throws Exception {
    CountDownLatch rehearsed = new CountDownLatch(1);
    Project project =
        project(
            robot ->
                robot
                    .autos()
                    .add(
                        "forward",
                        auto -> {
                          auto.run(robot.drive().forward(inches(12)));
                          robot.files().save("rehearsed.txt", "yes");
                          LoggerFactory.getLogger("team").warn("the routine ran");
                          rehearsed.countDown();
                        }));
    Path log = logs.resolve("real.wpilog");

    try (SimulatedRobot real = Simulation.of(project).logTo(log).start();
        WarmUp warmUp = warmUp(project)) {
      real.setMode(Mode.DRIVER);
      warmUp.startBeside(real.robot());
      real.runFor(seconds(0.1));
      assertThat(rehearsed.await(1, TimeUnit.SECONDS)).isFalse();

      real.setMode(Mode.DISABLED);
      real.runFor(seconds(0.1));
      assertThat(rehearsed.await(60, TimeUnit.SECONDS)).isTrue();
      real.runFor(seconds(0.1));

      assertThat(real.simulator().truePose().position().distanceTo(inches(0, 0)).inches())
          .isLessThan(0.01);
      LoggerFactory.getLogger("team").warn("the real robot speaks");
      real.runFor(seconds(0.1));
    }

    assertThat(folder).isEmptyDirectory();
    assertThat(Files.readString(log, ISO_8859_1))
        .contains("the real robot speaks")
        .doesNotContain("the routine ran");
    assertThat(Replay.of(RobotLog.open(log)).run(project.newProgram()).identical()).isTrue();
  }

  @Test
  void aRoutineThatThrowsIsNamedOnceAndTheOthersStillRun() {
    CountDownLatch reached = new CountDownLatch(1);
    warmUp(
            project(
                robot -> {
                  robot
                      .autos()
                      .add(
                          "broken",
                          auto -> {
                            throw new IllegalStateException("twelve");
                          });
                  robot.autos().add("sound", auto -> reached.countDown());
                }))
        .run();

    assertThat(err.toString()).containsOnlyOnce("WARN").contains("broken", "twelve");
    assertThat(reached.getCount()).isZero();
  }

  @Test
  void aProgramThatCannotBeSimulatedOnlyWarns() {
    warmUp(project(robot -> robot.devices().motor("missing"))).run();

    assertThat(err.toString()).contains("given up", "missing");
  }
}
