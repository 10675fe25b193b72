package org.lib5839.cli.internal.brain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.units.Time;
import org.lib5839.hal.LinkHealth;
import org.lib5839.hal.standin.StandInBrain;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.Simulator;
import org.lib5839.system.bridge.CCompiler;

class BrainCommandsTest {
  private static final RobotDescription TANK = ReferenceRobots.tank();

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  /** Drives 24 in, and then makes its loop end by interrupting it. */
  private record Program(RobotDescription describe, CompletableFuture<Thread> finished)
      implements RobotProgram {
    @Override
    public void initialize(Robot robot) {
      robot
          .autos()
          .add(
              "forward",
              auto -> {
                auto.startAt(inches(0, 0), compass(90));
                auto.run(robot.drive().forward(inches(24)).timeout(seconds(60)));
                finished.complete(Thread.currentThread());
              });
    }
  }

  @Test
  void runDrivesTheSameProgramThroughTheBridgeAndLogsIt() throws Exception {
    CCompiler.require();
    Simulator simulator = Simulator.builder(TANK).build();
    CompletableFuture<Thread> finished = new CompletableFuture<>();
    try (StandInBrain brain = StandInBrain.start(TANK, simulator)) {
      brain.setPatient(true);
      CompletableFuture<Integer> exit =
          CompletableFuture.supplyAsync(
              () ->
                  robot(
                      new Program(TANK, finished),
                      "run",
                      "--wait",
                      "--no-warm-up",
                      "--serial",
                      brain.device()));

      finished.get(90, TimeUnit.SECONDS).interrupt();

      assertThat(exit.get(30, TimeUnit.SECONDS)).isZero();
      assertThat(simulator.truePose().position().distanceTo(inches(24, 0)).inches())
          .isLessThan(1.5);
      assertThat(folder.resolve("logs")).isNotEmptyDirectory();
    }
  }

  @Test
  void doctorSetsEachPortAgainstTheDescription() throws IOException {
    CCompiler.require();
    RobotDescription built =
        TANK.with(MotorSpec.of("lift", 18, Cartridge.SMALL_MOTOR), ImuSpec.of("spare", 20));
    RobotDescription described =
        TANK.with(
            MotorSpec.of("lift %n", 18, Cartridge.RED),
            MotorSpec.of("intake", 19, Cartridge.BLUE),
            SimpleDeviceSpec.digitalOutput("wings", 'A'));
    try (StandInBrain brain = StandInBrain.start(built, Simulator.builder(built).build())) {
      int exit =
          robot(
              new Program(described, new CompletableFuture<>()),
              "doctor",
              "--seconds",
              "0.5",
              "--serial",
              brain.device());

      assertThat(exit).isEqualTo(Cli.FAILED);
      assertThat(out.toString())
          .containsPattern("(?m)^1 .* motor +motor +ok +turned 0 deg")
          .containsPattern("(?m)^18 +lift %n +motor +5.5 W motor +WRONG")
          .containsPattern("(?m)^19 +intake +motor +nothing +MISSING")
          .containsPattern("(?m)^20 +nothing +IMU +not used")
          .containsPattern("(?m)^A +wings +digital output +- +not sensed")
          .contains(
              "Link rate", "Delay", "Loss", "Problem: port 19 should have the motor 'intake'");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "doctor"})
  void aFileThatIsNoSerialPortIsBadInput(String command) throws IOException {
    Path file = Files.createFile(folder.resolve("notes.txt"));

    assertThat(
            robot(
                new Program(TANK, new CompletableFuture<>()), command, "--serial", file.toString()))
        .isEqualTo(Cli.BAD_INPUT);
    assertThat(err.toString()).hasLineCount(1).contains("notes.txt does not open as a serial port");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aLinkIsJudgedOnItsLossRateAndDelay() {
    assertThat(summary(200, 0, 4).faults()).isEmpty();
    assertThat(summary(190, 10, 4).faults()).singleElement().asString().contains("loses");
    assertThat(summary(100, 0, 4).faults()).singleElement().asString().contains("below 100");
    assertThat(summary(200, 0, 14).faults()).singleElement().asString().contains("over a tick");
    assertThat(summary(200, 0, 0).faults()).singleElement().asString().contains("no command");
  }

  private static LinkSummary summary(long frames, long lost, double delayMillis) {
    Time delay = milliseconds(delayMillis);
    LinkHealth.Spread spread = new LinkHealth.Spread(delay, delay, delay);
    return new LinkSummary(
        new LinkHealth(frames, lost, frames, 0, 0, 0, 1, 1, spread, spread), seconds(2));
  }

  private int robot(RobotProgram program, String... arguments) {
    return Cli.run(
        Project.of(() -> program, folder), new PrintWriter(out), new PrintWriter(err), arguments);
  }
}
