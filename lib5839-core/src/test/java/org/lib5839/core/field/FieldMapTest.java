package org.lib5839.core.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;

class FieldMapTest {
  private static final FieldMap MAP =
      FieldMap.standard()
          .with(
              new Obstacle.Circle("post", inches(24, 0), inches(4)),
              Obstacle.box("goal", inches(0, 40), inches(20), inches(10), Rotation.ZERO));

  @ParameterizedTest
  @CsvSource({
    "0, 0, 270, 70.2, 1, 0",
    "0, 0, 180, 70.2, 0, 1",
    "0, 0, 90, 22, -1, 0",
    "0, 0, 0, 35, 0, -1",
    "30, 40, 270, 20, 1, 0",
    "10.1, 0, 0, 70.2, 0, -1",
    "0, 40, 0, 30.2, 0, -1",
    "24, 0, 90, 46.2, -1, 0"
  })
  void findsTheFirstSurfaceAndTheWayItFaces(
      double x, double y, double heading, double range, double normalX, double normalY) {
    RayHit hit = new RayHit();
    Vector2 from = inches(x, y);
    MAP.castRay(from.x(), from.y(), compass(heading).cos(), compass(heading).sin(), hit);
    assertThat(meters(hit.meters()).inches()).isCloseTo(range, within(1e-9));
    assertThat(hit.normalX()).isCloseTo(normalX, within(1e-9));
    assertThat(hit.normalY()).isCloseTo(normalY, within(1e-9));
  }

  @Test
  void seesNothingFromOutsideOrFromNowhere() {
    assertThat(MAP.castRay(5, 0, -1, 0, new RayHit())).isInfinite();
    assertThat(MAP.castRay(Double.NaN, 0, 1, 0, new RayHit())).isInfinite();
    assertThat(MAP.castRay(0, 0, Double.NaN, Double.NaN, new RayHit())).isInfinite();
  }

  @ParameterizedTest
  @CsvSource({"-60, 0, 10.2", "-71.2, 0, -1", "24, 5, 3", "24, 0, -2", "13, 31, 5", "0, 43, -2"})
  void clearanceIsSigned(double x, double y, double clearance) {
    Vector2 point = inches(x, y);
    assertThat(meters(MAP.clearance(point.x(), point.y())).inches())
        .isCloseTo(clearance, within(1e-9));
  }

  @Property(seed = "5839")
  void aRayEndsOnASurfaceAndCrossesNone(
      @ForAll @DoubleRange(min = -1.7, max = 1.7) double x,
      @ForAll @DoubleRange(min = 0, max = 360) double heading) {
    double cos = compass(heading).cos();
    double sin = compass(heading).sin();
    double range = MAP.castRay(x, 0.3, cos, sin, new RayHit());
    assertThat(MAP.clearance(x + range * cos, 0.3 + range * sin)).isCloseTo(0, within(1e-9));
    for (int i = 0; i < 100; i++) {
      assertThat(MAP.clearance(x + i * range * cos / 100, 0.3 + i * range * sin / 100))
          .isPositive();
    }
  }
}
