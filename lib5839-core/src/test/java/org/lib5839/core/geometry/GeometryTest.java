package org.lib5839.core.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.metersPerSecond;
import static org.lib5839.core.units.Units.radiansPerSecond;
import static org.lib5839.core.units.Units.seconds;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeometryTest {
  @Provide
  Arbitrary<Pose> poses() {
    Arbitrary<Double> part = Arbitraries.doubles().between(-7, 7).ofScale(6);
    return Combinators.combine(part, part, part).as(Pose::ofSi);
  }

  @Property(seed = "5839")
  void relativeToUndoesCompose(@ForAll("poses") Pose frame, @ForAll("poses") Pose local) {
    assertSame(frame.compose(local).relativeTo(frame), local);
  }

  @Property(seed = "5839")
  void composeIsAssociative(
      @ForAll("poses") Pose a, @ForAll("poses") Pose b, @ForAll("poses") Pose c) {
    assertSame(a.compose(b).compose(c), a.compose(b.compose(c)));
  }

  @Property(seed = "5839")
  void twoHalvesOfTheLogLeadToTheEnd(@ForAll("poses") Pose start, @ForAll("poses") Pose end) {
    Twist half = start.log(end).times(0.5);

    assertSame(start.exp(half).exp(half), end);
  }

  @Property(seed = "5839")
  void aMirrorIsItsOwnInverseAndMirrorsAnArc(@ForAll Mirror mirror, @ForAll("poses") Pose pose) {
    int hand = mirror.handedness();

    assertSame(mirror.apply(mirror.apply(pose)), pose);
    assertSame(
        mirror.apply(pose.exp(new Twist(1, 0.3, 0.8))),
        mirror.apply(pose).exp(new Twist(1, 0.3 * hand, 0.8 * hand)));
  }

  @Test
  void eachMirrorChangesTheAxisThatItNames() {
    Pose pose = new Pose(inches(10, 20), compass(30));

    assertSame(Mirror.FLIP_X.apply(pose), new Pose(inches(-10, 20), compass(330)));
    assertSame(Mirror.FLIP_Y.apply(pose), new Pose(inches(10, -20), compass(150)));
    assertSame(Mirror.ROTATE.apply(pose), new Pose(inches(-10, -20), compass(210)));
  }

  @Property(seed = "5839")
  void wrappingKeepsTheDirection(@ForAll @DoubleRange(min = -1000, max = 1000) double radians) {
    double wrapped = Angles.wrap(radians);

    assertThat(wrapped).isGreaterThan(-Math.PI).isLessThanOrEqualTo(Math.PI);
    assertThat(Math.cos(wrapped)).isCloseTo(Math.cos(radians), within(1e-12));
    assertThat(Math.sin(wrapped)).isCloseTo(Math.sin(radians), within(1e-12));
  }

  @Test
  void wrappingStaysInRangeAtEveryHalfTurn() {
    for (int halves = -201; halves <= 201; halves += 2) {
      double edge = halves * Math.PI;
      for (double radians : new double[] {Math.nextDown(edge), edge, Math.nextUp(edge)}) {
        assertThat(Angles.wrap(radians))
            .as("%d half turns", halves)
            .isGreaterThan(-Math.PI)
            .isLessThanOrEqualTo(Math.PI);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 1", "90, 1, 0", "180, 0, -1", "270, -1, 0", "-90, -1, 0", "720, 0, 1"})
  void theCompassRunsClockwiseFromUp(double heading, double x, double y) {
    Vector2 ahead = compass(heading).times(meters(1));

    assertThat(ahead.distanceTo(meters(x, y)).meters()).isLessThan(1e-12);
    assertThat(Math.IEEEremainder(compass(heading).compassDegrees() - heading, 360))
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void aCompassHeadingNeverReads360() {
    assertThat(Rotation.ofRadians(Math.nextUp(Math.PI / 2)).compassDegrees())
        .isLessThan(360)
        .isNotNegative();
    assertThat(compass(359.99)).hasToString("compass 0.0");
  }

  @Test
  void rotationsTakeTheShortWayRound() {
    assertThat(compass(10).minus(compass(350)).degrees()).isCloseTo(-20, within(1e-9));
    assertThat(compass(260).interpolate(compass(280), 0.75).compassDegrees())
        .isCloseTo(275, within(1e-9));
    assertThat(Rotation.HALF_TURN.inverse()).isEqualTo(Rotation.HALF_TURN);
    assertThat(Rotation.ofRadians(-0.0)).isEqualTo(Rotation.ZERO).hasSameHashCodeAs(Rotation.ZERO);
  }

  @Test
  void aRobotsLeftIsItsPositiveY() {
    Pose facingUp = new Pose(meters(1, 1), compass(0));

    assertThat(facingUp.toField(meters(2, 1)).distanceTo(meters(0, 3)).meters()).isLessThan(1e-12);
    assertThat(facingUp.toLocal(meters(0, 3)).distanceTo(meters(2, 1)).meters()).isLessThan(1e-12);
    assertThat(meters(1, 0).cross(meters(0, 1))).isEqualTo(1);
  }

  @Test
  void vectorArithmetic() {
    assertThat(meters(3, 4).norm()).isEqualTo(5);
    assertThat(meters(3, 4).dot(meters(2, -1))).isEqualTo(2);
    assertThat(meters(0, 4).interpolate(meters(4, 0), 0.25)).isEqualTo(meters(1, 3));
    assertThat(Vector2.ZERO.direction()).isEqualTo(Rotation.ZERO);
    assertThat(Pose.ofSi(0, 0, Double.NaN).isFinite()).isFalse();
    assertThat(Pose.ofSi(0, Double.POSITIVE_INFINITY, 0).isFinite()).isFalse();
  }

  @Test
  void aVelocityHeldForATimeIsATwist() {
    ChassisVelocity velocity =
        ChassisVelocity.of(metersPerSecond(3), metersPerSecond(4), radiansPerSecond(1));

    assertThat(velocity.over(seconds(0.5))).isEqualTo(new Twist(1.5, 2, 0.5));
    assertThat(velocity.speed()).isEqualTo(metersPerSecond(5));
  }

  private static void assertSame(Pose actual, Pose expected) {
    assertThat(actual.position().distanceTo(expected.position()).meters()).isLessThan(1e-12);
    assertThat(actual.heading().minus(expected.heading()).radians()).isCloseTo(0, within(1e-12));
  }
}
