package org.lib5839.system.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.degreesPerSecond;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.inchesPerSecondSquared;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.chassis.DriverControl;
import org.lib5839.chassis.Move;
import org.lib5839.chassis.Side;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Path;
import org.lib5839.sim.ReferenceRobots;

/** Each point-to-point motion and option, against the simulator's truth. */
class MotionsTest {
  @EveryDrive
  void aThousandRandomMovesArriveWithoutOrbiting(String kind) {
    double worstInches = 0;
    double worstDegrees = 0;
    for (int seed = 0; seed < 1000; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      // A quarter of the targets lie under the robot.
      double distance = random.nextDouble(seed % 4 == 0 ? 7.5 : 80);
      Pose target =
          new Pose(
              compass(random.nextDouble(360)).times(inches(distance)),
              compass(random.nextDouble(360)));
      SimulatedRobot robot =
          new SimulatedRobot(
              ReferenceRobots.named(kind), ReferenceRobots.named(kind), Pose.ORIGIN, seed);
      Move move = robot.drive.moveTo(target);
      assertThat(robot.run(seed % 5 == 0 ? move.backwards() : move))
          .as("seed %d", seed)
          .isEqualTo(Status.ARRIVED);
      robot.rest(0.3);
      assertThat(robot.inchesDriven()).as("seed %d", seed).isLessThan(1.5 * distance + 2);
      assertThat(degreesRound(robot.trail, target.position())).as("seed %d", seed).isLessThan(120);
      worstInches = Math.max(worstInches, robot.inchesFrom(target.position()));
      worstDegrees = Math.max(worstDegrees, robot.degreesFrom(target.heading()));
    }
    System.out.printf(
        "%s: worst of 1000 moves %.2f in, %.2f deg%n", kind, worstInches, worstDegrees);
    assertThat(worstInches).isLessThan(1);
    assertThat(worstDegrees).isLessThan(2);
  }

  /** Returns how far the robot went round a point, while more than an inch from it. */
  private static double degreesRound(List<Pose> trail, Vector2 point) {
    List<Rotation> bearings =
        trail.stream()
            .map(pose -> pose.position().minus(point))
            .filter(offset -> offset.norm() > 0.0254)
            .map(Vector2::direction)
            .toList();
    return IntStream.range(1, bearings.size())
        .mapToDouble(i -> bearings.get(i).minus(bearings.get(i - 1)).abs().degrees())
        .sum();
  }

  @Test
  void aTankSettlesAQuarterTurnInUnderSixTenthsOfASecond() {
    double slowest = 0;
    for (int seed = 0; seed < 20; seed++) {
      SimulatedRobot robot =
          new SimulatedRobot(ReferenceRobots.tank(), ReferenceRobots.tank(), Pose.ORIGIN, seed);
      Rotation target = Rotation.of(degrees(seed % 2 == 0 ? 90 : -90));
      assertThat(robot.run(robot.drive.turnTo(target))).isEqualTo(Status.ARRIVED);
      slowest = Math.max(slowest, robot.seconds());
      int ended = robot.trail.size() - 1;
      robot.rest(0.5);
      assertThat(robot.trail.subList(ended, robot.trail.size()))
          .allMatch(pose -> pose.heading().minus(target).abs().degrees() < 1);
    }
    System.out.printf("slowest quarter turn %.2f s%n", slowest);
    assertThat(slowest).isLessThan(0.6);
  }

  @EveryDrive
  void worksOnDriveEncodersAloneAndOnFewerPods(String kind) {
    RobotDescription full = ReferenceRobots.named(kind);
    List<PodSpec> pods = full.devices(PodSpec.class);
    ImuSpec imu = full.devices(ImuSpec.class).get(0);
    for (List<DeviceSpec> sensors :
        List.<List<DeviceSpec>>of(
            List.of(),
            List.of(imu),
            List.of(imu, pods.get(0)),
            List.of(imu, pods.get(1), pods.get(2)),
            List.copyOf(pods))) {
      SimulatedRobot robot = new SimulatedRobot(full.withAttachments(sensors), Pose.ORIGIN);
      assertThat(robot.run(robot.drive.moveTo(inches(30, 20), compass(0))))
          .isEqualTo(Status.ARRIVED);
      assertThat(robot.inchesFrom(inches(30, 20))).as("with %s", sensors).isLessThan(1.2);
      assertThat(robot.degreesFrom(compass(0))).as("with %s", sensors).isLessThan(3);
    }
  }

  @EveryDrive
  void aSwingKeepsOneSideStill(String kind) {
    SimulatedRobot robot = new SimulatedRobot(kind);
    Vector2 side = new Vector2(0, robot.drive.model().drivetrain().wheels().get(0).position().y());
    Vector2 pivot = robot.truth().toField(side);
    assertThat(robot.run(robot.drive.swingTo(compass(270), Side.LEFT))).isEqualTo(Status.ARRIVED);
    assertThat(robot.degreesFrom(compass(270))).isLessThan(1.2);
    assertThat(robot.trail).allMatch(pose -> pose.toField(side).distanceTo(pivot).inches() < 0.75);
  }

  @EveryDrive
  void backwardsLeadsWithTheBack(String kind) {
    SimulatedRobot robot = new SimulatedRobot(kind);
    robot.run(robot.drive.moveTo(inches(0, -30)).backwards());
    assertThat(robot.totalTurn(0)).isLessThan(5);
    robot.run(robot.drive.turnTo(inches(50, -30)).backwards());
    assertThat(robot.degreesFrom(compass(270))).isLessThan(1.5);
  }

  @Test
  void aTankCurvesIntoAPoseAndAHolonomicDriveGoesStraight() {
    SimulatedRobot tank = new SimulatedRobot("tank");
    tank.run(tank.drive.moveTo(inches(36, 36), compass(90)));
    Pose nearlyThere =
        tank.trail.stream()
            .filter(pose -> pose.position().distanceTo(inches(36, 36)).inches() < 3)
            .findFirst()
            .orElseThrow();
    assertThat(nearlyThere.heading().compassDegrees()).isCloseTo(90, within(8.0));
    SimulatedRobot mecanum = new SimulatedRobot("mecanum");
    mecanum.run(mecanum.drive.moveTo(inches(36, 36), compass(180)));
    assertThat(mecanum.trail).allMatch(pose -> Math.abs(pose.x() - pose.y()) < inches(1).meters());
  }

  @EveryDrive
  void holdingTheLineReturnsToItAfterAPush(String kind) {
    assertThat(offLineAfterPush(kind, true)).isLessThan(0.75);
    assertThat(offLineAfterPush(kind, false)).isGreaterThan(1.5);
  }

  private static double offLineAfterPush(String kind, boolean holding) {
    SimulatedRobot robot = new SimulatedRobot(kind);
    Move move =
        robot
            .drive
            .moveTo(inches(0, 120))
            .maxSpeed(0.7)
            .at(
                inches(10),
                Actions.instant(() -> robot.simulator.push(compass(90), 130, seconds(0.1))));
    assertThat(robot.run(holding ? move.holdingLine() : move)).isEqualTo(Status.ARRIVED);
    return robot.trail.stream()
        .filter(pose -> pose.y() > inches(75).meters())
        .findFirst()
        .orElseThrow()
        .position()
        .xLength()
        .abs()
        .inches();
  }

  @EveryDrive
  void chainedMotionsNeverStopAndALastOneIsBraked(String kind) {
    SimulatedRobot robot = new SimulatedRobot(kind);
    assertThat(robot.run(robot.drive.moveTo(inches(0, 24)).chain())).isEqualTo(Status.ARRIVED);
    robot.onEachTick(
        () ->
            assertThat(robot.simulator.trueVelocity().speed().inchesPerSecond()).isGreaterThan(12));
    robot.run(robot.drive.moveTo(inches(8, 48)).chain());
    robot.run(robot.drive.follow(Path.from(inches(8, 48)).hard(inches(20, 80)).build()).chain());
    robot.onEachTick(() -> {});
    robot.rest(1);
    assertThat(robot.simulator.trueVelocity().speed().si()).isLessThan(1e-3);
    assertThat(robot.inchesFrom(inches(20, 80))).isLessThan(8);
  }

  @EveryDrive
  void capsAndTolerancesHold(String kind) {
    SimulatedRobot robot = new SimulatedRobot(kind);
    robot.onEachTick(
        () -> {
          assertThat(robot.simulator.trueVelocity().speed().inchesPerSecond())
              .isLessThan(Math.min(21, 2 + 42 * robot.seconds()));
          assertThat(robot.simulator.trueVelocity().turnRate().abs().degreesPerSecond())
              .isLessThan(72);
        });
    Move move =
        robot
            .drive
            .moveTo(inches(20, 30), compass(120))
            .maxSpeed(inchesPerSecond(20))
            .maxAcceleration(inchesPerSecondSquared(40))
            .maxTurnRate(degreesPerSecond(60))
            .within(inches(0.2))
            .within(degrees(0.5));
    assertThat(robot.run(move)).isEqualTo(Status.ARRIVED);
    assertThat(robot.drive.pose().position().distanceTo(inches(20, 30)).inches()).isLessThan(0.2);
    assertThat(robot.drive.pose().heading().minus(compass(120)).abs().degrees()).isLessThan(0.5);
  }

  @EveryDrive
  void aVelocityIsHeldAgainstAnUnmodelledLoad(String kind) {
    SimulatedRobot robot = new SimulatedRobot(kind);
    robot.simulator.push(compass(180), 7, seconds(5));
    robot.run(
        Actions.continuous(() -> robot.drive.setVelocity(new ChassisVelocity(0.6, 0, 0)), () -> {})
            .timeout(seconds(1.5)));
    assertThat(robot.simulator.trueVelocity().vx()).isCloseTo(0.6, within(0.01));
    robot.run(
        Actions.continuous(() -> robot.drive.setVelocity(new ChassisVelocity(0.4, 0, 2)), () -> {})
            .timeout(seconds(0.8)));
    assertThat(robot.simulator.trueVelocity().omega()).isCloseTo(2, within(0.1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mecanum", "boosted", "x", "swerve"})
  void fieldCentricDrivingGoesTheDriversWay(String kind) {
    SimulatedRobot robot =
        new SimulatedRobot(ReferenceRobots.named(kind), new Pose(Vector2.ZERO, compass(130)));
    DriverControl driver = new DriverControl(robot.drive).holdHeading(true);
    robot.run(
        Actions.continuous(() -> driver.fieldCentric(0, 0.6, 0), robot.drive::stop)
            .timeout(seconds(2)));
    assertThat(robot.truth().position().direction().compassDegrees()).isCloseTo(90, within(6.0));
    assertThat(robot.truth().position().xLength().inches()).isGreaterThan(30);
  }

  @EveryDrive
  void headingHoldUndoesAKnock(String kind) {
    for (boolean hold : List.of(true, false)) {
      SimulatedRobot robot = new SimulatedRobot(kind);
      DriverControl driver = new DriverControl(robot.drive).holdHeading(hold);
      Action driving = Actions.continuous(() -> driver.arcade(0.5, 0), () -> {});
      robot.run(driving.timeout(seconds(0.3)));
      robot.simulator.twist(14, seconds(0.1));
      robot.run(driving.timeout(seconds(1.5)));
      assertThat(robot.degreesFrom(compass(0)) < 1.5)
          .as("%s off, holding %s", robot.degreesFrom(compass(0)), hold)
          .isEqualTo(hold);
    }
  }
}
