package org.lib5839.system.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Request;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.robot.Robot;
import org.lib5839.robot.screen.BrainScreens;
import org.lib5839.sim.Fault;
import org.lib5839.sim.Simulator;

class TunerTest {
  private static final String KP = "flywheel/gains/kP";

  @Test
  void changesAGainAndSavesItForTheNextStart(@TempDir Path folder) {
    double tuned;
    try (Brain brain = new Brain(Brain.savingIn(folder))) {
      openLastLoop(brain);
      double before = value(brain, KP);
      brain.tap(Brain.FIRST_GAIN_UP);
      brain.tap(Brain.FIRST_GAIN_UP);
      tuned = value(brain, KP);
      assertThat(tuned / before).isBetween(1.1, 1.3);
      brain.tap("SAVE");
    }
    try (Brain brain = new Brain(Brain.savingIn(folder))) {
      assertThat(value(brain, KP)).isEqualTo(tuned);
      openLastLoop(brain);
      brain.tap("DEFAULTS");
      assertThat(brain.robot.tunables().number(KP).isTuned()).isFalse();
    }
  }

  @Test
  void aHeldKeyRepeatsAndAGainCanLeaveAndReachZero() {
    try (Brain brain = new Brain()) {
      openLastLoop(brain);
      brain.tap(Brain.THIRD_GAIN_UP);
      double least = value(brain, "flywheel/gains/kD");
      hold(brain, Brain.THIRD_GAIN_UP, 3);
      assertThat(value(brain, "flywheel/gains/kD") / least).isBetween(8.0, 16.0);
      hold(brain, Brain.THIRD_GAIN_DOWN, 4);
      assertThat(value(brain, "flywheel/gains/kD")).isZero();
    }
  }

  @Test
  void runsEveryRegisteredLoopsTestMove() {
    try (Brain brain = new Brain()) {
      brain.setMode(Mode.DRIVER);
      brain.tap("TUNE");
      for (String loop : List.of("drive", "turn", "arm", "flywheel")) {
        assertThat(brain.words()).contains(loop, "TEST moves the robot");
        brain.tap("TEST");
        assertThat(brain.words()).contains("stand clear");
        assertThat(brain.sim.runUntil(brain::isMoving, seconds(1))).isTrue();
        brain.pass(4);
        assertThat(brain.words())
            .as(loop)
            .anyMatch(word -> word.matches("[\\d.]+ s, [\\d.]+ \\w+ over"));
        assertThat(brain.robot.screens().picture())
            .filteredOn(Request.DrawLine.class::isInstance)
            .hasSizeGreaterThan(60);
        brain.tap(Brain.NEXT_LOOP);
      }
    }
  }

  enum Interruption {
    TOUCH(sim -> sim.touchScreen().tap(30, 30)),
    BUTTON(sim -> sim.controller().press(Button.A)),
    FIELD(sim -> sim.setCompetitionConnected(true)),
    DISABLE(sim -> sim.setMode(Mode.DISABLED)),
    LINK(sim -> sim.inject(Fault.LINK_DROP));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    final Consumer<Simulator> strike;

    Interruption(Consumer<Simulator> strike) {
      this.strike = strike;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aTestMoveStopsOnTheTickOfAnInterruptionForGood(Interruption interruption) {
    for (int[] turn : List.of(new int[] {270, 25}, Brain.PREVIOUS_LOOP)) {
      try (Brain brain = new Brain()) {
        brain.setMode(Mode.DRIVER);
        brain.tap("TUNE");
        brain.tap(turn);
        brain.tap("TEST");
        brain.pass(0.7);
        assertThat(brain.isMoving()).isTrue();
        interruption.strike.accept(brain.sim.simulator());
        brain.pass(0.01);
        assertThat(brain.isMoving()).isFalse();
        brain.sim.setMode(Mode.DRIVER);
        assertThat(brain.sim.runUntil(brain::isMoving, seconds(2))).isFalse();
        assertThat(brain.robot.screens().page()).isEqualTo(BrainScreens.Page.TUNER);
      }
    }
  }

  @Test
  void aFingerThatStaysOnTheButtonHoldsTheMoveBack() {
    try (Brain brain = new Brain()) {
      brain.setMode(Mode.DRIVER);
      brain.tap("TUNE");
      brain.sim.simulator().touchScreen().press(425, 214);
      assertThat(brain.sim.runUntil(brain::isMoving, seconds(3))).isFalse();
      brain.sim.simulator().touchScreen().release();
      assertThat(brain.sim.runUntil(brain::isMoving, seconds(1.1))).isTrue();
    }
  }

  @ParameterizedTest
  @CsvSource({"DISABLED, false", "DISABLED, true", "DRIVER, true", "AUTONOMOUS, true"})
  void noTouchAnywhereMovesARobotThatIsDisabledOrOnAField(Mode mode, boolean onField) {
    try (Brain brain = new Brain(robot -> robot.autos().remove("Left rush"))) {
      brain.sim.simulator().setCompetitionConnected(onField);
      brain.setMode(mode);
      Random random = new Random(7);
      for (BrainScreens.Page page : BrainScreens.Page.values()) {
        for (int i = 0; i < 60; i++) {
          brain.robot.screens().show(page);
          brain.sim.simulator().touchScreen().tap(64 + random.nextInt(416), random.nextInt(240));
          assertThat(brain.sim.runUntil(brain::isMoving, seconds(0.05))).isFalse();
        }
      }
      brain.tap("TUNE");
      brain.tap("TEST");
      brain.sim.simulator().setCompetitionConnected(false);
      brain.sim.setMode(Mode.DRIVER);
      assertThat(brain.sim.runUntil(brain::isMoving, seconds(2))).as("nor later").isFalse();
      assertThat(
              brain.robot.tunables().numbers().stream().anyMatch(TunableNumber::isTuned)
                  && mode != Mode.DISABLED)
          .as("gains changed in a match")
          .isFalse();
    }
  }

  @Test
  void offersATeamsOwnLoopAndSurvivesItsCrash() {
    record Settings(double a, double b, double c, int count) {}
    Consumer<Robot> own =
        robot ->
            robot
                .tunables()
                .addLoop(
                    new TunedLoop(
                        "own",
                        robot.tunables().add("own", new Settings(1, 2, -3, 4)).numbers(),
                        () -> dt -> Status.RUNNING,
                        () -> {
                          throw new IllegalStateException("oops");
                        },
                        DisplayUnit.NONE));
    try (Brain brain = new Brain(own)) {
      brain.setMode(Mode.DRIVER);
      openLastLoop(brain);
      brain.tap(Brain.THIRD_GAIN_UP);
      brain.tap("MORE 1/2");
      brain.tap(Brain.FIRST_GAIN_DOWN);
      assertThat(value(brain, "own/c")).isEqualTo(-2.8);
      assertThat(value(brain, "own/count")).isEqualTo(3);
      brain.tap("TEST");
      brain.pass(1.5);
      assertThat(brain.words()).contains("CRASH").anyMatch(word -> word.contains("oops"));
      brain.tap("AUTO");
      assertThat(brain.words()).contains("CRASH", "Left rush");
    }
  }

  private static void openLastLoop(Brain brain) {
    brain.tap("TUNE");
    brain.tap(Brain.PREVIOUS_LOOP);
  }

  private static void hold(Brain brain, int[] at, double time) {
    brain.sim.simulator().touchScreen().press(at[0], at[1]);
    brain.pass(time);
    brain.sim.simulator().touchScreen().release();
    brain.pass(0.3);
  }

  private static double value(Brain brain, String name) {
    return brain.robot.tunables().number(name).value();
  }
}
