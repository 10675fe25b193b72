package org.lib5839.cli.internal.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Path;

class StrayTest {
  private static final Path LINE = Path.from(inches(0, 0)).hard(inches(40, 0)).build();

  @Test
  void isTheWidestGapAndEachTicksOwn() {
    Stray stray =
        Stray.measure(
            LINE, List.of(inches(0, 0), inches(20, 3), inches(30, -1), inches(40, 0)), true);

    assertThat(meters(stray.worst()).inches()).isCloseTo(3, within(0.01));
    assertThat(stray.byTick().stream().mapToDouble(gap -> meters(gap).inches()).toArray())
        .containsExactly(new double[] {0, 3, 1, 0}, within(1e-6));
  }

  @Test
  void aSkippedLoopCountsInFullThoughTheRobotNeverLeftThePath() {
    Path detour =
        Path.from(inches(0, 0))
            .hard(inches(20, 0))
            .hard(inches(20, 30))
            .hard(inches(20, 0))
            .hard(inches(40, 0))
            .build();

    assertThat(
            meters(Stray.measure(detour, List.of(inches(0, 0), inches(40, 0)), true).worst())
                .inches())
        .isCloseTo(30, within(0.1));
  }

  @Test
  void stoppingShortCountsOnlyForARunThatClaimsToHaveArrived() {
    List<Vector2> driven = List.of(inches(0, 0), inches(10, 0));

    assertThat(meters(Stray.measure(LINE, driven, true).worst()).inches())
        .isCloseTo(30, within(0.01));
    assertThat(meters(Stray.measure(LINE, driven, false).worst()).inches()).isLessThan(0.05);
  }

  @Test
  void aPathOfNoLengthMeasuresFromItsPoint() {
    Stray stray =
        Stray.measure(Path.from(inches(1, 1)).build(), List.of(inches(1, 1), inches(1, 3)), true);

    assertThat(meters(stray.worst()).inches()).isCloseTo(2, within(1e-9));
  }
}
