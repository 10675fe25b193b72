package org.lib5839.pursuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;

class PathTest {
  @Test
  void aCurveOfAnyDegreeIsLookedUpByArcLength() {
    // The parabola y = x² from 0 to 1 m, whose length has a closed form.
    Path parabola = Path.from(meters(0, 0)).soft(meters(0.5, 0)).hard(meters(1, 1)).build();
    assertThat(parabola.length().meters())
        .isCloseTo(Math.sqrt(5) / 2 + Math.log(2 + Math.sqrt(5)) / 4, within(1e-4));
    Vector2 point = parabola.pointAt(meters(Math.sqrt(2) / 4 + Math.log(1 + Math.sqrt(2)) / 4));
    assertThat(point.minus(meters(0.5, 0.25)).norm()).isLessThan(1e-4);

    PathBuilder high = Path.from(meters(0, 0));
    IntStream.range(1, 12).forEach(i -> high.soft(meters(i * i / 144.0, 0)));
    assertThat(high.hard(meters(1, 0)).build().pointAt(meters(0.3)).x())
        .isCloseTo(0.3, within(1e-9));
  }

  @Test
  void aSplinePassesThroughItsPosesAndRoundsACircle() {
    Path quarter = Path.through(Pose.ofSi(1, 0, Math.PI / 2), Pose.ofSi(0, 1, Math.PI));
    assertThat(quarter.length().meters()).isCloseTo(Math.PI / 2, within(1e-3));
    assertThat(quarter.pointAt(meters(0.5)).norm()).isCloseTo(1, within(1e-3));
    assertThat(quarter.startPose().heading().compassDegrees()).isCloseTo(359.2, within(0.8));
    assertThat(quarter.withBackwards(true).startPose().heading().compassDegrees())
        .isCloseTo(180, within(1.0));
  }

  @Test
  void marksAreSetAtTheLatestHardPointEvenAfterARepeatedOne() {
    Path path =
        Path.from(inches(0, 0))
            .hard(inches(10, 0))
            .hard(inches(10, 0))
            .event("grab")
            .hard(inches(30, 0))
            .stop(seconds(1))
            .build();
    assertThat(path.marks(PathMark.Event.class).get(0).at().inches()).isCloseTo(10, within(1e-9));
    assertThat(path.marks(PathMark.Stop.class).get(0).at()).isEqualTo(path.length());
  }

  @Test
  void injectionSpacesPointsEvenlyAndKeepsTheCorners() {
    Path path =
        Path.from(inches(0, 0)).hard(inches(12, 0)).hard(inches(12, 5)).build().injected(inches(3));
    assertThat(path.points()).hasSize(7).contains(PathPoint.hard(inches(12, 0)));
    assertThat(path.points().get(5).position().yLength().inches()).isCloseTo(2.5, within(1e-9));
  }

  /** Pitfall: an empty list, a zero spacing or a NaN gives an endless loop or NaN power. */
  @Test
  void impossibleValuesAreRefusedByName() {
    Path line = Path.from(inches(0, 0)).hard(inches(12, 0)).build();
    assertThatThrownBy(() -> Path.of(List.of())).hasMessageContaining("empty");
    assertThatThrownBy(() -> line.injected(inches(0))).hasMessageContaining("spacing");
    assertThatThrownBy(() -> line.withSmoothing(inches(Double.NaN)))
        .hasMessageContaining("smoothing");
    assertThatThrownBy(() -> PathPoint.hard(inches(Double.NaN, 0))).hasMessageContaining("point");
    assertThatThrownBy(() -> PathPoint.hard(meters(1e9, 0))).hasMessageContaining("units");
    assertThatThrownBy(() -> SpeedLimits.NONE.withMaxSpeed(inchesPerSecond(0)))
        .hasMessageContaining("maxSpeed");
    assertThatThrownBy(() -> Path.from(inches(0, 0)).soft(inches(1, 1)).build())
        .hasMessageContaining("soft point");
  }
}
