package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.core.units.Units.volts;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lib5839.chassis.DriverControl;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.action.Actions;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Motor;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Replay;
import org.lib5839.robot.ReplayResult;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.AutoLog;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.sim.Fault;

class ReplayTest {
  /** Drives by the sticks, and from 1 s on holds the roller at an angle. */
  static final class Driven implements RobotProgram {
    private final double kP;
    private final boolean logsMore;
    @AutoLog double error;
    private DriverControl sticks;
    private Tunable<Double> gain;

    Driven(double kP, boolean logsMore) {
      this.kP = kP;
      this.logsMore = logsMore;
    }

    @Override
    public RobotDescription describe() {
      return Programs.description();
    }

    @Override
    public void initialize(Robot robot) {
      sticks = new DriverControl(robot.drive());
      gain = robot.tunables().add("kP", kP);
      robot.when(Button.A).onPress(Actions.instant(() -> robot.controller().rumble(".")));
      if (logsMore) {
        robot.log().addNumber("doubled", () -> 2 * error);
      }
    }

    @Override
    public void driver(Robot robot) {
      sticks.arcade(robot.controller().leftY(), robot.controller().rightX());
      error = robot.time().seconds() < 0.995 ? 0 : Math.cos(robot.time().seconds());
      robot.devices().motor("roller").setVoltage(volts(gain.get() * error));
    }
  }

  private static byte[] match() {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (SimulatedRobot robot =
        Simulation.of(() -> new Driven(2, false)).logTo(Programs.into(log)).start()) {
      robot.runFor(seconds(0.1));
      robot.setMode(Mode.DRIVER);
      robot.simulator().controller().setLeftStick(0, 0.6);
      robot.runFor(seconds(0.5));
      robot.simulator().controller().setRightStick(0.4, 0);
      robot.tap(Button.A);
      robot.simulator().inject(Fault.IMU_UNPLUG);
      robot.runFor(seconds(0.6));
      robot.post(Messages.tune("kP", 5));
      robot.post(new Message("odd", "line\nbreak \ud800"));
      robot.runFor(seconds(0.1));
      robot.simulator().inject(Fault.LINK_DROP);
      robot.runFor(seconds(0.66));
    }
    return log.toByteArray();
  }

  private static Replay replayOf(byte[] log) {
    return Replay.of(RobotLog.of("match", log));
  }

  @Test
  void driverInputAndALiveGainChangeReplayIdentically() {
    byte[] log = match();
    assertThat(RobotLog.of("match", log).series("/Tunables/kP"))
        .extracting("value")
        .containsExactly(2.0, 5.0);
    ReplayResult result = replayOf(log).run(new Driven(2, false));
    assertThat(result.identical()).isTrue();
    assertThat(result.ticks()).isEqualTo(200);
  }

  @Test
  void aChangedGainFailsOnTheFirstTickThatItMatters() {
    byte[] log = match();
    ReplayResult.Difference first =
        replayOf(log).run(new Driven(2.000001, false)).firstDifference().orElseThrow();
    assertThat(first.tick()).isEqualTo(100);
    assertThat(first.name()).isEqualTo("/Outputs/roller/target");
    assertThat(replayOf(log).run(new Driven(2 + 1e-10, false)).identical()).isTrue();
  }

  @Test
  void aNewLogShowsAnAddedValueAndReplaysInItsTurn() {
    Replay replay = replayOf(match());
    RobotLoop loop = replay.prepare(RobotLoop.builder(new Driven(2, true)));
    ByteArrayOutputStream again = new ByteArrayOutputStream();
    loop.logTo(Programs.into(again));
    assertThat(replay.run(loop).identical()).isTrue();
    assertThat(RobotLog.of("again", again.toByteArray()).valuesAt(1_200_000))
        .containsEntry("/Values/doubled", 2 * Math.cos(1.2));
    assertThat(replayOf(again.toByteArray()).run(new Driven(2, false)).identical()).isTrue();
  }

  @Test
  void aLogCutAnywhereReplaysUpToTheCut() {
    byte[] log = match();
    Random random = new Random(5);
    int[] cuts =
        IntStream.concat(
                IntStream.of(0, 3, 11, 15, 21, 500, log.length - 1), random.ints(25, 0, log.length))
            .sorted()
            .toArray();
    List<Long> ticks = new ArrayList<>();
    for (int cut : cuts) {
      ReplayResult result = replayOf(Arrays.copyOf(log, cut)).run(new Driven(2, false));
      assertThat(result.identical()).as("cut at %d", cut).isTrue();
      ticks.add(result.ticks());
    }
    assertThat(ticks).isSorted().startsWith(0L).endsWith(199L);
  }

  @Test
  void damageIsToldApartFromADifference() {
    byte[] log = match();
    log[log.length / 2] = (byte) ~log[log.length / 2];
    ReplayResult result = replayOf(log).run(new Driven(2, false));
    assertThat(result.damaged()).isTrue();
    assertThat(result.firstDifference()).isEmpty();
    assertThat(result.identical()).isFalse();
  }

  @Test
  void theKeptSampleOpensAndReplays() {
    RobotLog log = RobotLog.of("sample", Asset.packed("kept/version-1.wpilog").bytes());
    assertThat(log.valuesAt(Long.MAX_VALUE))
        .containsEntry("/Outputs/roller/target", 6.0)
        .containsEntry("/Robot/Pose", Pose.ORIGIN);
    Supplier<RobotProgram> program =
        Programs.of(
            robot -> {
              Tunable<Double> scale = robot.tunables().add("scale", 1.0);
              Motor roller = robot.devices().motor("roller");
              robot
                  .actions()
                  .byDefault(
                      Actions.continuous(
                          () -> roller.setVoltage(volts(scale.get() * robot.controller().leftY())),
                          roller::brake));
            });
    ReplayResult result = Replay.of(log).run(program.get());
    // A later release may draw its screens differently.
    assertThat(result.firstDifference().filter(first -> !first.name().equals(ReplayResult.SCREEN)))
        .isEmpty();
    assertThat(result.ticks()).isEqualTo(5);
  }
}
