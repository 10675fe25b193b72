package org.lib5839.pursuit.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.pursuit.route.Robots.MECANUM;
import static org.lib5839.pursuit.route.Robots.SQUARE;
import static org.lib5839.pursuit.route.Robots.TANK;
import static org.lib5839.pursuit.route.Robots.box;
import static org.lib5839.pursuit.route.Robots.pose;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.Trajectory;

class RouterTest {
  private static final FieldMap BLOCK = FieldMap.standard().with(box("block", 0, 0, 24, 40));
  private static final Pose WEST = pose(-48, 0, 90);
  private static final Pose EAST = pose(48, 0, 90);

  static List<DriveModel> drives() {
    return List.of(TANK, MECANUM);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void anOpenFloorIsCrossedInOneLine(DriveModel robot) {
    assertThat(route(FieldMap.standard(), robot, WEST, EAST).points()).hasSize(2);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void goesRoundABlockWithItsMarginAndWithoutStopping(DriveModel robot) {
    Path path = route(BLOCK, robot, WEST, EAST);
    List<Trajectory.State> states = Trajectory.plan(path, robot).states();

    assertThat(path.length().inches()).isLessThan(150);
    assertThat(path.points()).hasSizeLessThan(17);
    assertThat(states.subList(1, states.size() - 1)).allMatch(state -> state.speed().si() > 0);
    assertThat(states)
        .allMatch(state -> Clearance.of(BLOCK, SQUARE).at(state.pose()).inches() > 2.2);
    assertThat(Router.of(BLOCK, robot).between(WEST, EAST)).isEqualTo(new RouteResult.Found(path));
  }

  @ParameterizedTest
  @MethodSource("drives")
  void linesUpForAGapThatItCouldNotTurnIn(DriveModel robot) {
    Path path = route(fence(22), robot, pose(-45, -40, 37), pose(40, -35, 200));

    assertThat(path.length().inches()).isLessThan(200);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void passesByAGapThatIsJustTooNarrow(DriveModel robot) {
    FieldMap field =
        FieldMap.standard().with(box("south", 0, -40, 6, 61), box("north", 0, 22, 6, 25));

    assertThat(route(field, robot, WEST, EAST).length().inches()).isGreaterThan(120);
  }

  @ParameterizedTest
  @MethodSource("drives")
  void leavesOneWallAndArrivesAtAnother(DriveModel robot) {
    route(BLOCK, robot, pose(-62.7, 0, 90), pose(62.7, 10, 90));
    route(BLOCK, robot, pose(-63.2, 0, 90), pose(30, 62.7, 0));
    route(BLOCK, robot, pose(-61, -40, 0), pose(40, 0, 180));
  }

  @Test
  void aTankBacksAwayFromWhatItFaces() {
    Pose noseIn = pose(-19.5, 0, 90);

    assertThat(route(BLOCK, TANK, noseIn, EAST).isBackwards()).isTrue();
    assertBlocked(
        Router.of(BLOCK, TANK).withBackwards(false).between(noseIn, EAST),
        RouteResult.Cause.CRAMPED,
        "move away");
  }

  @Test
  void aTankReversesToWhatIsJustBehindItUnlessToldNotTo() {
    Pose behind = pose(-24, 0, 90);
    Router router = Router.of(FieldMap.standard(), TANK);

    assertThat(router.between(Pose.ORIGIN, behind).orElseThrow().length().inches())
        .isCloseTo(24, within(1e-6));
    assertThat(router.withBackwards(false).between(Pose.ORIGIN, behind).orElseThrow().isBackwards())
        .isFalse();
  }

  @Test
  void saysWhyThereIsNoWay() {
    Router router = Router.of(BLOCK, TANK);

    assertBlocked(router.between(WEST, pose(15, 0, 90)), RouteResult.Cause.GOAL, "'block' by 4.5");
    assertBlocked(router.between(pose(-80, 0, 90), EAST), RouteResult.Cause.START, "a wall");
    assertBlocked(router.between(pose(Double.NaN, 0, 90), EAST), RouteResult.Cause.START, "finite");
    assertBlocked(
        Router.of(fence(14), TANK).between(WEST, EAST), RouteResult.Cause.SEALED, "too narrow");
    assertThatThrownBy(() -> router.between(WEST, Pose.ORIGIN).orElseThrow())
        .hasMessageContaining("block");
  }

  @Test
  void aSmallerMarginOpensANarrowerGap() {
    Router router = Router.of(fence(18), TANK);

    assertThat(router.between(WEST, EAST)).isInstanceOf(RouteResult.Blocked.class);
    assertThat(router.withMargin(inches(0.5)).between(WEST, EAST))
        .isInstanceOf(RouteResult.Found.class);
  }

  @Test
  void aMirroredRouteAvoidsWhatIsOnTheOtherSide() {
    FieldMap field = FieldMap.standard().with(box("block", 40, 0, 10, 10));
    Path path =
        Router.of(field, TANK)
            .withMirror(Mirror.FLIP_X)
            .between(pose(-40, -45, 0), pose(-40, 45, 0))
            .orElseThrow();

    assertThat(path.start()).isEqualTo(inches(-40, -45));
    assertThat(Clearance.of(field, SQUARE).collisions(Trajectory.plan(path, TANK), Mirror.FLIP_X))
        .isEmpty();
  }

  @Test
  void aRobotThatIsThereAlreadyStays() {
    assertThat(Router.of(BLOCK, TANK).between(WEST, WEST).orElseThrow().length())
        .isEqualTo(Length.ZERO);
  }

  @Property(seed = "5839", tries = 40)
  void findsAClearWayAmongScatteredPosts(@ForAll long seed, @ForAll boolean holonomic) {
    Random random = new Random(seed);
    FieldMap field = FieldMap.standard();
    for (int i = 0; i < 4; i++) {
      field =
          field.with(
              new Obstacle.Circle(
                  "post",
                  inches(random.nextDouble(-20, 20), random.nextDouble(-35, 35)),
                  inches(5)));
    }

    route(
        field,
        holonomic ? MECANUM : TANK,
        pose(-48, random.nextDouble(-50, 50), random.nextDouble(360)),
        pose(48, random.nextDouble(-50, 50), random.nextDouble(360)));
  }

  /** Returns a field cut in two, but for one gap. */
  private static FieldMap fence(double gap) {
    return FieldMap.standard()
        .with(box("south", 0, -30 - gap / 2, 12, 100), box("north", 0, 70 + gap / 2, 12, 100));
  }

  /** Returns a route, having checked that it is clear and joins the two poses. */
  @CanIgnoreReturnValue
  private static Path route(FieldMap field, DriveModel robot, Pose from, Pose to) {
    Path path = Router.of(field, robot).between(from, to).orElseThrow();
    Trajectory plan = Trajectory.plan(path, robot);
    Clearance clearance = Clearance.of(field, SQUARE);

    assertAt(plan.stateAt(Time.ZERO).pose(), from);
    assertAt(plan.stateAt(plan.duration()).pose(), to);
    double least = Math.min(0, clearance.at(from).inches()) - 0.05;
    assertThat(plan.states()).allMatch(state -> clearance.at(state.pose()).inches() >= least);
    return path;
  }

  private static void assertAt(Pose actual, Pose expected) {
    assertThat(actual.position().distanceTo(expected.position()).inches()).isLessThan(0.01);
    assertThat(actual.heading().minus(expected.heading()).abs().degrees()).isLessThan(8);
  }

  private static void assertBlocked(RouteResult result, RouteResult.Cause cause, String words) {
    assertThat(result)
        .isInstanceOfSatisfying(
            RouteResult.Blocked.class,
            blocked -> {
              assertThat(blocked.cause()).isEqualTo(cause);
              assertThat(blocked.reason()).contains(words);
            });
  }
}
