package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.core.units.Units.volts;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.action.Actions;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Mode;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Messages;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.RoutineResult;
import org.lib5839.sim.Fault;

class RoutineTest {
  private final List<String> events = new ArrayList<>();

  private void driveFar(Auto auto) {
    auto.startAt(inches(-48, 0), compass(90));
    try {
      auto.run(auto.robot().drive().forward(inches(96)));
      events.add("arrived");
    } catch (RuntimeException e) {
      events.add("caught");
    } finally {
      events.add("unwound");
    }
  }

  /** Pitfall 16. */
  @Test
  void driverControlDoesNotResumeAMotionOfAutonomous() {
    try (SimulatedRobot robot = Programs.start(Programs.routine(this::driveFar), Mode.AUTONOMOUS)) {
      robot.runFor(seconds(0.7));
      assertThat(Programs.isPowered(robot.outputs())).isTrue();
      robot.setMode(Mode.DRIVER);
      assertThat(robot.runUntil(() -> Programs.isPowered(robot.outputs()), seconds(2))).isFalse();
      assertThat(events).containsExactly("unwound");
      assertThat(robot.robot().autos().lastResult().orElseThrow().toString())
          .containsPattern(
              "interrupted after 0.70 s\\s+the routine was cut off .*RoutineTest.java");
    }
  }

  /** Pitfall 17. */
  @Test
  void aSecondRunBehavesLikeTheFirst() {
    Time whole = Simulation.of(Programs.routine(this::driveFar)).run("test").result().time();
    try (SimulatedRobot robot = Programs.start(Programs.routine(this::driveFar), Mode.AUTONOMOUS)) {
      robot.runFor(seconds(0.5));
      robot.setMode(Mode.DISABLED);
      robot.runFor(seconds(1));
      robot.setMode(Mode.AUTONOMOUS);
      robot.runFor(seconds(4));
      RoutineResult second = robot.robot().autos().lastResult().orElseThrow();
      assertThat(second.succeeded()).isTrue();
      assertThat(second.time().seconds()).isCloseTo(whole.seconds(), within(0.05));
      assertThat(robot.simulator().truePose().position().distanceTo(inches(48, 0)))
          .isLessThan(inches(1));
    }
  }

  /** Pitfall 18. */
  @ParameterizedTest
  @EnumSource(names = {"DISABLED", "DRIVER"})
  void theFirstMotionDrivesOnTheVeryTickThatAutonomousBegins(Mode before) {
    try (SimulatedRobot robot = Programs.start(Programs.routine(this::driveFar), before)) {
      robot.runFor(seconds(0.1));
      robot.setMode(Mode.AUTONOMOUS);
      robot.runFor(Backend.TICK);
      assertThat(Programs.isPowered(robot.outputs())).isTrue();
      robot.runFor(seconds(4));
      assertThat(events).containsExactly("arrived", "unwound");
    }
  }

  @Test
  void whatARoutineDoesAsItUnwindsCannotReachTheNextMode() {
    Consumer<Auto> body =
        auto -> {
          try {
            auto.waitFor(seconds(10));
          } finally {
            auto.robot().devices().motor("roller").setVoltage(volts(12));
            auto.run(Programs.spin(auto.robot(), 6));
          }
        };
    try (SimulatedRobot robot = Programs.start(Programs.routine(body), Mode.AUTONOMOUS)) {
      robot.runFor(seconds(0.1));
      robot.setMode(Mode.DRIVER);
      assertThat(robot.runUntil(() -> Programs.isPowered(robot.outputs()), seconds(1))).isFalse();
    }
  }

  @Test
  void aStallCanEndTheRoutineAndNamesItsLine() {
    Consumer<Auto> body =
        auto -> {
          auto.endOnStall();
          auto.start(Programs.spin(auto.robot(), 6));
          driveFar(auto);
        };
    try (SimulatedRobot robot = Programs.start(Programs.routine(body), Mode.AUTONOMOUS)) {
      robot.runFor(seconds(0.3));
      robot.simulator().pin();
      robot.runFor(seconds(4));
      assertThat(robot.robot().autos().lastResult().orElseThrow().ending())
          .isEqualTo(RoutineResult.Ending.STALLED);
      assertThat(robot.robot().alerts().active().get("routine/problem"))
          .contains("stalled", "RoutineTest.java");
      assertThat(Programs.isPowered(robot.outputs())).isFalse();
      assertThat(events).containsExactly("unwound");
    }
  }

  @Test
  void onlyAnActionThatWasMeantToArriveCountsAsAProblem() {
    Consumer<Auto> body =
        auto -> {
          auto.attempt(Actions.waitUntil(() -> false).timeout(seconds(0.1)));
          auto.waitUntil(() -> false, seconds(0.2));
        };
    RoutineResult result = Simulation.of(Programs.routine(body)).run("test").result();
    assertThat(result.succeeded()).isFalse();
    assertThat(result.problems())
        .singleElement()
        .asString()
        .startsWith("an action timed out at 0.30 s");
  }

  @Test
  void aShortLinkDropStopsTheMotorsAndOnlyPausesTheRoutine() {
    Consumer<Auto> body =
        auto -> {
          auto.robot().devices().motor("roller").setVoltage(volts(5));
          driveFar(auto);
        };
    try (SimulatedRobot robot = Programs.start(Programs.routine(body), Mode.AUTONOMOUS)) {
      robot.runFor(seconds(0.5));
      robot.simulator().inject(Fault.LINK_DROP);
      robot.runFor(seconds(0.2));
      assertThat(Programs.isPowered(robot.outputs())).isFalse();
      assertThat(robot.robot().alerts().isRaised("link/down")).isTrue();
      robot.runFor(seconds(4));
      assertThat(Programs.rollerVolts(robot)).isEqualTo(5);
      assertThat(robot.robot().autos().lastResult().orElseThrow().succeeded()).isTrue();
      assertThat(robot.robot().alerts().isRaised("link/down")).isFalse();
    }
  }

  @Test
  void aLoopOfInstantActionsStillLetsTimePassAndIsCutOffWithThePeriod() {
    Supplier<RobotProgram> program =
        Programs.of(
            robot ->
                robot
                    .autos()
                    .add(
                        "test",
                        auto -> {
                          while (true) {
                            auto.run(Actions.instant(() -> {}));
                          }
                        })
                    .within(seconds(1)));
    RoutineResult result = Simulation.of(program).run("test").result();
    assertThat(result.ending()).isEqualTo(RoutineResult.Ending.INTERRUPTED);
    assertThat(result.time().seconds()).isCloseTo(1, within(0.011));
  }

  @Test
  void waitingInsideAnActionIsRefused() {
    Consumer<Auto> body = auto -> auto.run(Actions.instant(() -> auto.waitFor(seconds(1))));
    assertThat(Simulation.of(Programs.routine(body)).run("test").toString())
        .contains("crashed", "cannot wait");
  }

  @Test
  void theAllianceMirrorsEveryRoutineButThoseExempt() {
    Supplier<RobotProgram> program =
        Programs.of(
            robot -> {
              Consumer<Auto> body = auto -> auto.run(robot.drive().moveTo(inches(-20, 30)));
              robot.autos().mirrorFor(Alliance.BLUE, Mirror.FLIP_X);
              robot.autos().add("match", body).startingAt(inches(-50, 10), compass(90));
              robot
                  .autos()
                  .add("skills", body)
                  .startingAt(inches(-50, 10), compass(90))
                  .neverMirrored();
            });
    Simulation blue = Simulation.of(program).alliance(Alliance.BLUE);
    assertThat(blue.run("match").distanceFrom(inches(20, 30))).isLessThan(inches(2));
    assertThat(blue.run("skills").distanceFrom(inches(-20, 30))).isLessThan(inches(2));
  }

  @Test
  void aPoseDeclaredAfterDrivingDoesNotMoveTheSimulatedRobot() {
    Consumer<Auto> body =
        auto -> {
          driveFar(auto);
          auto.startAt(inches(0, 0), compass(0));
        };
    assertThat(Simulation.of(Programs.routine(body)).run("test").distanceFrom(inches(48, 0)))
        .isLessThan(inches(1));
  }

  @Test
  void practiceRunsTheRoutineWithoutASwitchUntilAnyButtonIsPressed() {
    try (SimulatedRobot robot = Programs.start(Programs.routine(this::driveFar), Mode.DRIVER)) {
      robot.post(Messages.practice(Mode.AUTONOMOUS));
      robot.runFor(seconds(0.3));
      assertThat(robot.robot().mode()).isEqualTo(Mode.AUTONOMOUS);
      robot.tap(Button.B);
      assertThat(robot.robot().mode()).isEqualTo(Mode.DRIVER);
      assertThat(Programs.isPowered(robot.outputs())).isFalse();

      robot.simulator().setCompetitionConnected(true);
      robot.post(Messages.practice(Mode.AUTONOMOUS));
      assertThat(robot.runUntil(() -> robot.robot().mode() != Mode.DRIVER, seconds(0.2))).isFalse();
    }
  }
}
