package org.lib5839.pursuit.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.pursuit.route.Robots.SQUARE;
import static org.lib5839.pursuit.route.Robots.TANK;
import static org.lib5839.pursuit.route.Robots.box;
import static org.lib5839.pursuit.route.Robots.pose;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.description.Body;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.Trajectory;

class ClearanceTest {
  private static final FieldMap POST =
      FieldMap.standard().with(new Obstacle.Circle("post", inches(24, 0), inches(4)));
  private static final Body LONG = Body.of(inches(18), inches(12), kilograms(7));

  @ParameterizedTest
  @CsvSource({"0, 0, 90, 13", "0, 0, 0, 16", "20, 0, 90, -7", "60, 0, 0, 4.2", "65, 0, 90, -3.8"})
  void measuresFromTheOutlineAsItIsTurned(double x, double y, double heading, double gap) {
    assertThat(Clearance.of(POST, LONG).at(pose(x, y, heading)).inches())
        .isCloseTo(gap, within(1e-9));
  }

  @Test
  void aThinBarAcrossTheRobotIsAnOverlapThoughNoCornerIsInside() {
    FieldMap field = FieldMap.standard().with(box("bar", 0, 2, 60, 1));

    assertThat(Clearance.of(field, SQUARE).at(pose(0, 0, 0)).inches()).isCloseTo(-6, within(1e-9));
  }

  @Property(seed = "5839", tries = 300)
  void agreesWithTheFieldsOwnDistanceFromEachPointOfTheOutline(@ForAll long seed) {
    Random random = new Random(seed);
    FieldMap field =
        FieldMap.standard()
            .with(
                Obstacle.box(
                    "box",
                    inches(0, 0),
                    inches(random.nextDouble(13, 40)),
                    inches(random.nextDouble(13, 40)),
                    compass(random.nextDouble(360))));
    Pose pose =
        pose(random.nextDouble(-50, 50), random.nextDouble(-50, 50), random.nextDouble(360));
    double least =
        IntStream.rangeClosed(-200, 200)
            .mapToObj(step -> step / 200.0)
            .flatMap(
                t ->
                    Stream.of(
                        inches(9 * t, 6), inches(9 * t, -6), inches(9, 6 * t), inches(-9, 6 * t)))
            .map(pose::toField)
            .mapToDouble(point -> meters(field.clearance(point.x(), point.y())).inches())
            .min()
            .orElseThrow();

    assertThat(Math.max(0, Clearance.of(field, LONG).at(pose).inches()))
        .isCloseTo(Math.max(0, least), within(0.03));
  }

  @Test
  void tellsWhatIsHitAndWhere() {
    Trajectory plan = Trajectory.plan(Path.from(inches(0, 0)).hard(inches(68, 0)).build(), TANK);

    List<Collision> hits = Clearance.of(POST, SQUARE).collisions(plan);

    assertThat(hits).extracting(Collision::obstacle).containsExactly("post", Collision.WALL);
    assertThat(hits.get(0).distance().inches()).isCloseTo(14.5, within(0.2));
    assertThat(plan.stateAt(hits.get(0).until()).distance().inches()).isCloseTo(33.5, within(0.2));
    assertThat(hits.get(1).depth().inches()).isCloseTo(5.3, within(0.01));
  }

  @Test
  void aTurnOnTheSpotCanHitWhatTheLinesDoNot() {
    Path corner = Path.from(inches(0, 30)).hard(inches(61.5, 30)).hard(inches(61.5, 55)).build();

    assertThat(Clearance.of(POST, SQUARE).collisions(Trajectory.plan(corner, TANK)))
        .singleElement()
        .satisfies(
            hit ->
                assertThat(hit.depth().inches()).isCloseTo(7.5 * Math.sqrt(2) - 8.7, within(0.01)));
  }

  @Test
  void startingAgainstAWallIsNoCollision() {
    Path away = Path.from(inches(-62.7, 30)).hard(inches(0, 30)).build();

    assertThat(Clearance.of(POST, SQUARE).collisions(Trajectory.plan(away, TANK))).isEmpty();
  }

  @Test
  void theOtherAlliancesPathMayHitWhatOursDoesNot() {
    Trajectory plan =
        Trajectory.plan(Path.from(inches(-24, -30)).hard(inches(-24, 30)).build(), TANK);
    Clearance clearance = Clearance.of(POST, SQUARE);

    assertThat(clearance.collisions(plan)).isEmpty();
    assertThat(clearance.collisions(plan, Mirror.FLIP_X))
        .extracting(Collision::obstacle)
        .containsExactly("post");
  }
}
