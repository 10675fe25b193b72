package org.lib5839.system.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Request;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Robot;

class SelectorTest {
  @Test
  void choosesARoutineAndAllianceAndRemembersThem(@TempDir Path folder) {
    try (Brain brain = new Brain(Brain.savingIn(folder))) {
      brain.tap(Brain.NEXT_ROUTINES);
      brain.tap("Skills");
      brain.tap("BLUE");
    }
    try (Brain brain = new Brain(Brain.savingIn(folder))) {
      assertThat(chosen(brain)).isEqualTo("Skills");
      assertThat(brain.robot.autos().alliance()).isEqualTo(Alliance.BLUE);
      assertThat(brain.words()).contains("Skills", "2/2", "60 s");
    }
  }

  @Test
  void thePreviewIsMirroredForTheOtherAlliance() {
    try (Brain brain = new Brain()) {
      int red = endOfPath(brain).x();
      brain.tap("BLUE");
      // The field's middle is at x = 392, and the path ends 40 in to one side of it.
      assertThat(red).isCloseTo(392 - 47, within(1));
      assertThat(endOfPath(brain).x()).isCloseTo(392 + 47, within(1));
      assertThat(brain.words()).contains("15 s, mirrored");
    }
  }

  @Test
  void isLockedFromTheStartOfAMatchToItsEnd() {
    try (Brain brain = new Brain()) {
      brain.sim.simulator().setCompetitionConnected(true);
      brain.tap("Right rush");
      for (Mode mode : List.of(Mode.AUTONOMOUS, Mode.DISABLED, Mode.DRIVER)) {
        brain.setMode(mode);
        brain.tap("Left rush");
        brain.tap("BLUE");
        assertThat(brain.words()).contains("LOCKED IN");
        assertThat(chosen(brain)).isEqualTo("Right rush");
        assertThat(brain.robot.autos().alliance()).isEqualTo(Alliance.RED);
      }
      brain.setMode(Mode.DISABLED);
      brain.tap("Left rush");
      assertThat(chosen(brain)).isEqualTo("Left rush");
    }
  }

  @Test
  void copesWithThirtyRoutinesAndAwkwardNames() {
    Consumer<Robot> many =
        robot -> {
          IntStream.range(6, 28).forEach(i -> robot.autos().add("routine " + i, auto -> {}));
          robot.autos().add("Départ à 90° %s 左", auto -> {});
          robot.autos().add("a " + "x".repeat(37) + "7", auto -> {});
        };
    try (Brain brain = new Brain(many)) {
      brain.tap(Brain.PREVIOUS_ROUTINES);
      assertThat(brain.words()).contains("8/8", "x".repeat(13) + "7");
      brain.tap("Depart a 90 %s ?");
      assertThat(chosen(brain)).startsWith("Départ");

      brain.tap(Brain.NEXT_ROUTINES);
      assertThat(brain.words()).as("the choice stays in sight").contains("1/8", "Depart a 90 %s ?");
      brain.pass(9);
      assertThat(brain.words()).contains("8/8");
    }
  }

  @Test
  void aRoutineThatHasJustGoneCannotBeChosen() {
    try (Brain brain = new Brain()) {
      brain.robot.autos().all().forEach(routine -> brain.robot.autos().remove(routine.name()));
      brain.tap("Right rush");
      assertThat(brain.robot.alerts().active()).isEmpty();
      assertThat(brain.words()).contains("No routines yet", "nothing chosen");
    }
  }

  private static String chosen(Brain brain) {
    return brain.robot.autos().selected().orElseThrow().name();
  }

  private static Request.FillCircle endOfPath(Brain brain) {
    return brain.robot.screens().picture().stream()
        .filter(Request.FillCircle.class::isInstance)
        .map(Request.FillCircle.class::cast)
        .reduce((earlier, later) -> later)
        .orElseThrow();
  }
}
