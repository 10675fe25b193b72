package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.core.units.Units.volts;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Replay;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RoutineResult;
import org.lib5839.robot.StuckProgramException;
import org.lib5839.robot.Subsystem;
import org.lib5839.robot.log.RobotLog;

class FaultyCodeTest {
  private volatile boolean armed;

  private void bug() {
    if (armed) {
      throw new ArithmeticException("oops");
    }
  }

  private void plant(String place, Robot robot) {
    Action buggy = Actions.continuous(this::bug, this::bug);
    robot.actions().byDefault(Programs.spin(robot, 7));
    robot
        .autos()
        .add(
            "test",
            auto -> {
              auto.start(Programs.spin(robot, 3));
              auto.start(place.equals("action") ? buggy : Actions.waitFor(seconds(9)));
              while (true) {
                auto.waitFor(Backend.TICK);
                if (place.equals("routine")) {
                  bug();
                }
              }
            });
    robot.onMessage("poke", text -> bug());
    if (place.equals("subsystem")) {
      robot.add(
          new Subsystem() {
            @Override
            public void act(Time dt) {
              bug();
            }
          });
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"routine", "action", "subsystem", "message"})
  void anExceptionStopsTheMotorsIsShownAndLoggedAndLeavesTheNextModeWorking(String place) {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    try (SimulatedRobot robot =
        Simulation.of(Programs.of(r -> plant(place, r))).logTo(Programs.into(log)).start()) {
      robot.setMode(Mode.AUTONOMOUS);
      robot.runFor(seconds(0.1));
      assertThat(Programs.rollerVolts(robot)).isEqualTo(3);
      armed = true;
      robot.post(new Message(place.equals("message") ? "poke" : "other", ""));
      assertThat(robot.runUntil(() -> Programs.isPowered(robot.outputs()), seconds(0.5))).isFalse();
      assertThat(robot.robot().alerts().active().get("program/exception"))
          .startsWith("ArithmeticException: oops (FaultyCodeTest.java:");
      assertThat(robot.robot().autos().lastResult().orElseThrow().ending())
          .isEqualTo(RoutineResult.Ending.CRASHED);
      assertThat(robot.takeRequests())
          .contains(new Request.ControllerText(Port.CONTROLLER, 0, "CODE CRASHED"));
      armed = false;
      robot.setMode(Mode.DRIVER);
      robot.runFor(Backend.TICK);
      assertThat(Programs.rollerVolts(robot)).isEqualTo(7);
    }
    assertThat(RobotLog.of("log", log.toByteArray()).series("/Console").toString())
        .contains("ArithmeticException: oops", "FaultyCodeTest.bug");
  }

  @Test
  void aRoutineThatNeverYieldsHasItsMotorsStoppedAndIsReported() {
    CountDownLatch never = new CountDownLatch(1);
    Consumer<Auto> body =
        auto -> {
          auto.robot().devices().motor("roller").setVoltage(volts(12));
          auto.waitFor(seconds(0.05));
          Uninterruptibles.awaitUninterruptibly(never);
        };
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    RobotLoop loop =
        RobotLoop.builder(Programs.routine(body).get()).giveUpAfter(seconds(3)).build();
    loop.logTo(Programs.into(log));
    Wire wire = new Wire(Long.MAX_VALUE, tick -> 10_000L * tick);
    try {
      assertThatThrownBy(() -> loop.run(wire))
          .isInstanceOf(StuckProgramException.class)
          .hasMessageContaining("FaultyCodeTest.java");
      assertThat(wire.powered).contains(true).endsWith(false);
      assertThat(wire.closed).isTrue();
      assertThat(RobotLog.of("log", log.toByteArray()).series("/Console").toString())
          .contains("stuck");
    } finally {
      never.countDown();
    }
  }

  @Test
  void aSlowTickIsCountedReportedAndReplayed() {
    Consumer<Auto> body =
        auto -> {
          Uninterruptibles.sleepUninterruptibly(armed ? 30 : 0, TimeUnit.MILLISECONDS);
          auto.waitFor(Backend.TICK);
          auto.robot()
              .devices()
              .motor("roller")
              .setVoltage(volts((double) auto.robot().overruns()));
        };
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    RobotLoop loop = RobotLoop.builder(Programs.routine(body).get()).build();
    loop.logTo(Programs.into(log));
    armed = true;
    loop.run(new Wire(3, tick -> 10_000L * tick));
    armed = false;
    assertThat(loop.robot().overruns()).isPositive();
    assertThat(loop.robot().alerts().isRaised("loop/overrun")).isTrue();
    assertThat(
            Replay.of(RobotLog.of("log", log.toByteArray()))
                .run(Programs.routine(body).get())
                .identical())
        .isTrue();
  }

  @Test
  void aGapInTheBackendsTimesIsAnOverrun() {
    RobotLoop loop = RobotLoop.builder(Programs.of(robot -> {}).get()).simulatedTime().build();
    loop.run(new Wire(10, tick -> 10_000L * tick + (tick >= 5 ? 30_000 : 0)));
    assertThat(loop.robot().overruns()).isEqualTo(1);
    assertThat(loop.robot().alerts().active().get("loop/overrun")).contains("40 ms");
  }

  /** Pitfall 27. */
  @Test
  void aFailedLogRaisesAnAlertAndTheRoutineGoesOn() {
    RoutineRun run =
        Simulation.of(Programs.routine(auto -> auto.run(auto.robot().drive().forward(inches(24)))))
            .logTo(
                bytes -> {
                  throw new IOException("No space left on device");
                })
            .run("test");
    assertThat(run.succeeded()).isTrue();
    assertThat(run.alerts().get("log/failed")).contains("No space left");
  }

  /** An autonomous backend with nothing on it but an IMU. */
  private static final class Wire implements Backend {
    final List<Boolean> powered = Collections.synchronizedList(new ArrayList<>());
    volatile boolean closed;
    private final long ticks;
    private final LongUnaryOperator clock;
    private long tick;

    Wire(long ticks, LongUnaryOperator clock) {
      this.ticks = ticks;
      this.clock = clock;
    }

    @Override
    public boolean read(Inputs inputs) {
      inputs.beginTick(clock.applyAsLong(tick), Mode.AUTONOMOUS);
      inputs.set(
          Programs.description().devices(ImuSpec.class).get(0).port(), Reading.IMU_ROTATION, 0);
      return tick++ < ticks;
    }

    @Override
    public void write(Outputs outputs) {
      powered.add(Programs.isPowered(outputs));
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
