package org.lib5839.pursuit.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.PathPoint;
import org.lib5839.pursuit.Trajectory;

class CurveFitTest {
  private static final DriveModel TANK = Fixtures.modelOf(Drivetrain.tank(List.of(1), List.of(2)));
  private static final Path BEND =
      Path.through(
          new Pose(inches(-48, 0), compass(0)),
          new Pose(inches(0, 30), compass(120)),
          new Pose(inches(48, 0), compass(45)));

  @Test
  void rowsBecomeAFewCurvesThatAreDrivenWithoutAStop() {
    Path rows =
        BEND.injected(inches(2))
            .named("bend")
            .withBackwards(true)
            .with(new PathMark.Event(inches(40), "grab"));

    PathEntry entry = PathEntry.of(rows).withFittedCurve();

    Path curve = entry.curve().orElseThrow();
    assertThat(entry.path()).contains(rows);
    assertThat(curve.points()).hasSizeLessThanOrEqualTo(10);
    assertThat(curve.name()).isEqualTo("bend");
    assertThat(curve.isBackwards()).isTrue();
    Fixtures.assertNear(curve.pointAt(curve.marks().get(0).at()), rows.pointAt(inches(40)), 0.3);
    assertThat(Trajectory.plan(curve, TANK).states())
        .filteredOn(state -> state.speed().si() == 0)
        .hasSize(2);
  }

  @Test
  void cornersStayCorners() {
    Path corner =
        Path.from(inches(0, 0))
            .hard(inches(40, 0))
            .hard(inches(40, 40))
            .hard(inches(40, 10))
            .build();

    assertThat(fitted(corner.injected(inches(1))).points()).isEqualTo(corner.points());
  }

  @Test
  void aFewRowsAndExactCurvesAreLeftAsTheyAre() {
    assertThat(PathEntry.of(BEND.injected(inches(10))).withFittedCurve().curve()).isEmpty();
    assertThat(PathEntry.of(BEND).withFittedCurve().curve()).isEmpty();
  }

  @Property(seed = "5839", tries = 40)
  void theCurvePassesEveryRow(@ForAll long seed) {
    Path rows = RandomPaths.curves(new Random(seed)).injected(inches(2));

    assertPassesEveryRow(CurveFit.of(rows), rows);
  }

  static void assertPassesEveryRow(Path curve, Path rows) {
    double along = 0;
    for (PathPoint row : rows.points()) {
      while (curve.pointAt(inches(along)).distanceTo(row.position()).inches() > 0.27) {
        along += 0.02;
        if (along > curve.length().inches() + 1) {
          throw new AssertionError("the curve of " + rows + " misses " + row.position());
        }
      }
    }
    assertThat(curve.length().inches())
        .isCloseTo(rows.length().inches(), within(0.5 + 0.03 * rows.length().inches()));
  }

  private static Path fitted(Path rows) {
    return PathEntry.of(rows).withFittedCurve().curve().orElseThrow();
  }
}
