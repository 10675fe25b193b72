package org.lib5839.system.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.cli.internal.path.Strays;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathPoint;
import org.lib5839.pursuit.Trajectory;
import org.lib5839.pursuit.file.PathFiles;
import org.lib5839.sim.ReferenceRobots;

/** The followers in closed loop, against the simulator's truth. */
class FollowingTest {
  private static final Path FIGURE_EIGHT =
      Path.through(
          at(0, 0, 45),
          at(24, 24, 45),
          at(48, 24, 180),
          at(24, 24, 315),
          at(0, 24, 180),
          at(0, 0, 135));
  private static final Path CUSP =
      Path.ofSamples(
          Stream.of(inches(0, 0), inches(0, 30), inches(1, 5)).map(PathPoint::hard).toList());

  private static Pose at(double x, double y, double heading) {
    return new Pose(inches(x, y), compass(heading));
  }

  private static SimulatedRobot on(String kind, Path path) {
    return new SimulatedRobot(ReferenceRobots.named(kind), path.startPose());
  }

  private static List<Path> realPaths() {
    File[] files =
        new File("../../shared/paths").listFiles((folder, name) -> !name.endsWith(".csv"));
    assumeTrue(files != null, "the teams' path files are not beside this checkout");
    return Arrays.stream(files)
        .sorted()
        .flatMap(
            file ->
                PathFiles.read(Asset.file(file.toPath())).paths().stream()
                    .map(path -> path.unlimited().named(file.getName())))
        .toList();
  }

  /** Drives a path to its end, checks the end error, and returns the stray in inches. */
  private static double stray(
      Path path, Follower follower, RobotDescription believed, RobotDescription truth) {
    SimulatedRobot robot = new SimulatedRobot(believed, truth, path.startPose(), 1);
    assertThat(robot.run(robot.drive.follow(path).using(follower)))
        .as("%s", path)
        .isEqualTo(Status.ARRIVED);
    robot.rest(0.5);
    assertThat(robot.inchesFrom(path.end())).as("%s", path).isLessThan(1.5);
    return strayInches(path, robot.trail);
  }

  @EveryDrive
  void realPathsAreCompletedByARobotWorseThanItsDescription(String kind) {
    RobotDescription believed = ReferenceRobots.named(kind);
    double worst =
        realPaths().stream()
            .mapToDouble(
                path ->
                    stray(path, Follower.TRAJECTORY, believed, SimulatedRobot.worsened(believed)))
            .max()
            .orElseThrow();
    System.out.printf("%s, worsened: worst stray %.2f in%n", kind, worst);
    assertThat(worst).isLessThan(6);
  }

  @ParameterizedTest
  @CsvSource({"TRAJECTORY, 2", "PURSUIT, 3"})
  void aTankKeepsToRealPaths(Follower follower, double limit) {
    assertThat(realPaths())
        .allMatch(
            path -> stray(path, follower, ReferenceRobots.tank(), ReferenceRobots.tank()) < limit);
  }

  @EveryDrive
  void everyFollowerDrivesCrossingsLoopsAndCuspsInFullEitherWayRound(String kind) {
    for (Follower follower : Follower.values()) {
      for (Path path :
          List.of(FIGURE_EIGHT, FIGURE_EIGHT.injected(inches(2)).withBackwards(true), CUSP)) {
        assertThat(stray(path, follower, ReferenceRobots.named(kind), ReferenceRobots.named(kind)))
            .as("%s", follower)
            .isLessThan(follower == Follower.TRAJECTORY ? 1 : 2.5);
      }
    }
  }

  /** Pitfall: a nearest-point search picks the wrong pass of a crossing. */
  @ParameterizedTest
  @EnumSource(Follower.class)
  void aMarkerOnTheSecondPassOfACrossingWaitsForIt(Follower follower) {
    SimulatedRobot robot = on("tank", FIGURE_EIGHT);
    List<Pose> seen = new ArrayList<>();
    robot.run(
        robot
            .drive
            .follow(FIGURE_EIGHT)
            .using(follower)
            .at(FIGURE_EIGHT.distanceAt(3), Actions.instant(() -> seen.add(robot.truth()))));
    assertThat(seen).hasSize(1);
    assertThat(seen.get(0).position().distanceTo(inches(24, 24)).inches()).isLessThan(2.5);
    assertThat(seen.get(0).heading().compassDegrees()).isCloseTo(315, within(20.0));
  }

  @Test
  void aTankTurnsRoundAtACuspUnlessToldToReverse() {
    SimulatedRobot turning = on("tank", CUSP);
    turning.run(turning.drive.follow(CUSP));
    assertThat(turning.degreesFrom(compass(178))).isLessThan(3);
    SimulatedRobot reversing = on("tank", CUSP);
    reversing.run(reversing.drive.follow(CUSP).reversingAtCusps());
    assertThat(reversing.totalTurn(0)).isLessThan(10);
    assertThat(reversing.inchesFrom(CUSP.end())).isLessThan(0.5);
  }

  @ParameterizedTest
  @EnumSource(Follower.class)
  void endsWithoutASwivel(Follower follower) {
    Path path = Path.through(at(0, 0, 0), at(24, 36, 90), at(34, 36, 90));
    SimulatedRobot robot = on("tank", path);
    int[] lastInch = {0};
    robot.run(
        robot
            .drive
            .follow(path)
            .using(follower)
            .beforeEnd(inches(1), Actions.instant(() -> lastInch[0] = robot.trail.size())));
    robot.rest(0.5);
    assertThat(robot.totalTurn(lastInch[0])).isLessThan(2);
  }

  @EveryDrive
  void rejoinsWhereItLeftAfterAShove(String kind) {
    Path path = Path.through(at(0, 0, 0), at(0, 60, 0), at(48, 108, 90));
    SimulatedRobot robot = on(kind, path);
    Action shove = Actions.instant(() -> robot.simulator.push(compass(270), 150, seconds(0.12)));
    assertThat(robot.run(robot.drive.follow(path).maxSpeed(0.6).at(inches(15), shove)))
        .isEqualTo(Status.ARRIVED);
    assertThat(robot.trail).anyMatch(pose -> pose.x() < inches(-6).meters());
    assertThat(robot.trail)
        .anyMatch(pose -> pose.position().distanceTo(path.pointAt(inches(75))).inches() < 0.75);
    assertThat(robot.inchesFrom(path.end())).isLessThan(1);
  }

  @EveryDrive
  void carriesOnFromABlockWithoutCuttingAhead(String kind) {
    SimulatedRobot robot = on(kind, FIGURE_EIGHT);
    Action block =
        Actions.sequence(
            Actions.instant(robot.simulator::pin),
            Actions.waitFor(seconds(0.45)),
            Actions.instant(robot.simulator::release));
    assertThat(robot.run(robot.drive.follow(FIGURE_EIGHT).at(inches(45), block)))
        .isEqualTo(Status.ARRIVED);
    assertThat(strayInches(FIGURE_EIGHT, robot.trail)).isLessThan(1.5);
  }

  @EveryDrive
  void findsAPathFromFarAwayAndAPathOfNoLength(String kind) {
    SimulatedRobot robot = new SimulatedRobot(kind);
    Path path = Path.from(inches(40, -40)).hard(inches(70, -40)).build();
    assertThat(robot.run(robot.drive.follow(path))).isEqualTo(Status.ARRIVED);
    assertThat(robot.inchesFrom(path.end())).isLessThan(1.2);
    assertThat(robot.run(robot.drive.follow(Path.from(inches(60, -20)).build())))
        .isEqualTo(Status.ARRIVED);
    assertThat(robot.inchesFrom(inches(60, -20))).isLessThan(1.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mecanum", "boosted", "x", "swerve"})
  void aHolonomicRobotKeepsItsFacing(String kind) {
    Path bend = Path.through(at(0, 0, 0), at(48, 48, 90));
    for (Facing facing :
        List.of(
            new Facing.Fixed(compass(200)),
            new Facing.Toward(inches(0, 60)),
            new Facing.Interpolated(
                List.of(
                    new Facing.Target(inches(0), compass(0)),
                    new Facing.Target(inches(50), compass(250)))))) {
      Path path = bend.withFacing(facing);
      SimulatedRobot robot = on(kind, path);
      Trajectory plan = Trajectory.plan(path, robot.drive.model());
      List<Double> errors = new ArrayList<>();
      assertThat(
              robot.run(
                  robot
                      .drive
                      .follow(path)
                      .at(
                          inches(35),
                          Actions.instant(
                              () ->
                                  errors.add(
                                      robot.degreesFrom(
                                          plan.stateAt(inches(34)).pose().heading()))))))
          .isEqualTo(Status.ARRIVED);
      assertThat(errors.get(0)).as("%s", facing).isLessThan(3);
      assertThat(robot.degreesFrom(plan.stateAt(path.length()).pose().heading())).isLessThan(1.5);
      assertThat(strayInches(path, robot.trail)).isLessThan(1.2);
    }
  }

  @Test
  void showsItsRouteAndLookaheadOnTheRealField() {
    SimulatedRobot robot = new SimulatedRobot("tank");
    robot.drive.setMirror(Mirror.FLIP_X);
    robot.run(
        robot
            .drive
            .follow(FIGURE_EIGHT)
            .using(Follower.PURSUIT)
            .until(() -> robot.seconds() > 0.7));
    assertThat(robot.drive.route()).allMatch(point -> point.x() < 0.1).hasSizeGreaterThan(50);
    assertThat(robot.truth().toLocal(robot.drive.aimPoint().orElseThrow()).xLength().inches())
        .isBetween(5.0, 20.0);
    robot.rest(0.05);
    assertThat(robot.drive.route()).isEmpty();
  }

  private static double strayInches(Path path, List<Pose> driven) {
    return Strays.between(path, driven.stream().map(Pose::position).toList()).inches();
  }
}
