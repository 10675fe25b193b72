package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.LiveSimulation;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Remote;
import org.lib5839.robot.Replay;
import org.lib5839.robot.ReplayResult;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.RobotStatus;
import org.lib5839.robot.RoutineResult;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.sim.Simulator;

class RemoteTest {
  private static final Supplier<RobotProgram> PROGRAM =
      Programs.of(
          robot -> {
            robot.when(Button.A).whileHeld(Programs.spin(robot, 4));
            robot
                .autos()
                .add("out", auto -> auto.run(robot.drive().forward(inches(24))))
                .startingAt(inches(-30, 10), compass(90));
          });

  private final Remote remote = new Remote();
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();

  private SimulatedRobot start() {
    SimulatedRobot robot =
        Simulation.of(PROGRAM).loop(loop -> loop.remote(remote)).logTo(Programs.into(log)).start();
    robot.setMode(Mode.DRIVER);
    robot.runFor(Backend.TICK);
    return robot;
  }

  @Test
  void overridesLastUntilReleasedOrTheirLeaseEndsAndReplay() {
    Port imu = Programs.description().devices(ImuSpec.class).get(0).port();
    try (SimulatedRobot robot = start()) {
      remote.override(Port.CONTROLLER, Reading.CONTROLLER_BUTTONS, Button.A.mask());
      remote.override(imu, Reading.IMU_ROTATION, Double.NaN);
      remote.tap(100, 50);
      robot.runFor(seconds(0.1));
      assertThat(Programs.rollerVolts(robot)).isEqualTo(4);
      Inputs inputs = robot.robot().devices().inputs();
      assertThat(inputs.get(imu, Reading.IMU_ROTATION)).isNaN();
      assertThat(inputs.get(Port.BRAIN, Reading.TOUCH_PRESSES)).isEqualTo(1);
      assertThat(inputs.get(Port.BRAIN, Reading.TOUCH_X)).isEqualTo(100);

      remote.release(imu);
      robot.simulator().touchScreen().tap(7, 8);
      remote.override(
          Port.CONTROLLER, Reading.CONTROLLER_BUTTONS, Button.A.mask(), milliseconds(50));
      Programs.eventually(
          () -> robot.runUntil(() -> Programs.rollerVolts(robot) == 0, Backend.TICK));
      assertThat(inputs.get(imu, Reading.IMU_ROTATION)).isFinite();
      assertThat(inputs.get(Port.BRAIN, Reading.TOUCH_PRESSES)).isEqualTo(2);
      assertThat(inputs.get(Port.BRAIN, Reading.TOUCH_X)).isEqualTo(7);
    }
    assertThat(Replay.of(RobotLog.of("log", log.toByteArray())).run(PROGRAM.get()).identical())
        .isTrue();
  }

  @Test
  void aMailboxReachesTheProgramInAMatchAndReplaysOnce() {
    List<String> heard = new ArrayList<>();
    Supplier<RobotProgram> program =
        Programs.of(robot -> robot.mailbox("camera", heard::add).accept("a fix"));
    Simulator simulator = Simulator.builder(Programs.description()).build();
    simulator.setCompetitionConnected(true);
    RobotLoop loop = RobotLoop.builder(program.get()).build();
    loop.logTo(Programs.into(log));
    loop.run(
        new Backend() {
          @Override
          public boolean read(Inputs inputs) {
            return simulator.read(inputs) && simulator.time().seconds() < 0.1;
          }

          @Override
          public void write(Outputs outputs) {
            simulator.write(outputs);
          }
        });
    assertThat(heard).containsExactly("a fix");
    heard.clear();
    assertThat(Replay.of(RobotLog.of("log", log.toByteArray())).run(program.get()).identical())
        .isTrue();
    assertThat(heard).containsExactly("a fix");
  }

  @Test
  void underCompetitionControlItOnlyWatches() {
    try (SimulatedRobot robot = start()) {
      remote.override(Port.CONTROLLER, Reading.CONTROLLER_BUTTONS, Button.A.mask());
      assertThat(remote.post(Messages.tune("drive/gains/position", 1))).isTrue();
      robot.simulator().setCompetitionConnected(true);
      robot.runFor(seconds(0.1));
      assertThat(Programs.rollerVolts(robot)).isZero();
      assertThat(remote.status().orElseThrow().tunables()).noneMatch(RobotStatus.Setting::unsaved);
      assertThat(remote.post(Messages.saveTuning())).isFalse();
      assertThatThrownBy(() -> remote.override(Port.BRAIN, Reading.COMPETITION_CONNECTED, 0))
          .isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void aStuckListenerDelaysNoTickAndThenCatchesUp() {
    CountDownLatch freed = new CountDownLatch(1);
    remote.addListener(tick -> Uninterruptibles.awaitUninterruptibly(freed));
    try (SimulatedRobot robot = start()) {
      robot.simulator().controller().press(Button.A);
      robot.runFor(seconds(1));
      assertThat(valueOf("/Outputs/roller/target")).isNotEqualTo(4.0);
      freed.countDown();
      Programs.eventually(() -> Objects.equals(valueOf("/Outputs/roller/target"), 4.0));
    }
  }

  private Object valueOf(String name) {
    LogTick.Change change = remote.values().get(name);
    return change == null ? null : change.value();
  }

  @Test
  void aLiveSimulationIsSteeredFromAnotherThreadAndEachOfItsLogsReplays(@TempDir Path folder)
      throws InterruptedException, IOException {
    LiveSimulation live = Simulation.of(Project.of(PROGRAM, folder)).live();
    Supplier<Optional<RoutineResult>> result =
        () -> live.remote().status().flatMap(RobotStatus::lastResult);
    live.setSpeed(5);
    Thread thread = new Thread(() -> live.run(Optional.empty()));
    thread.start();
    try {
      Programs.eventually(() -> live.remote().values().containsKey("/Simulation/TruePose"));
      assertThat(live.remote().values().get("/Simulation/TruePose").value().toString())
          .contains("-30.00, 10.00");
      live.inject("imu-unplug");
      live.setMode(Mode.AUTONOMOUS);
      Programs.eventually(() -> result.get().isPresent());
      assertThat(result.get().orElseThrow().succeeded()).isTrue();
      live.setPaused(true);
      live.reset();
      Programs.eventually(() -> result.get().isEmpty());
    } finally {
      live.stop();
      thread.join();
    }
    for (String name : List.of("log-00001.wpilog", "log-00002.wpilog")) {
      ReplayResult replay =
          Replay.of(RobotLog.open(folder.resolve("logs").resolve(name))).run(PROGRAM.get());
      assertThat(replay.identical()).isTrue();
      assertThat(replay.ticks()).isPositive();
    }
  }
}
