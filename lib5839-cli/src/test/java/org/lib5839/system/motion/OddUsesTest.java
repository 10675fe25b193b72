package org.lib5839.system.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.degreesPerSecond;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriverControl;
import org.lib5839.chassis.EzChassis;
import org.lib5839.chassis.LemLibChassis;
import org.lib5839.chassis.Side;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.LinearAcceleration;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.SpeedLimits;

/** Motions used in ways that a team will find and a manual does not show. */
class OddUsesTest {
  private final SimulatedRobot robot = new SimulatedRobot("tank");
  private final Drive drive = robot.drive;

  private double y() {
    return robot.truth().position().yLength().inches();
  }

  private double mostDegreesPerSecond() {
    return 100
        * IntStream.range(1, robot.trail.size())
            .mapToDouble(
                i ->
                    robot
                        .trail
                        .get(i)
                        .heading()
                        .minus(robot.trail.get(i - 1).heading())
                        .abs()
                        .degrees())
            .max()
            .orElseThrow();
  }

  @ParameterizedTest
  @EnumSource(Mirror.class)
  void aRelativeMotionIsNotRedirectedByDeclaringThePose(Mirror mirror) {
    drive.setMirror(mirror);
    Action declare = Actions.instant(() -> drive.startAt(new Pose(inches(-50, 40), compass(120))));

    assertThat(robot.run(drive.forward(inches(24)).at(inches(6), declare)))
        .isEqualTo(Status.ARRIVED);
    assertThat(robot.inchesFrom(inches(0, 24))).isLessThan(1);

    robot.run(drive.forward(inches(24)));
    assertThat(robot.inchesFrom(inches(0, 48))).isLessThan(1);

    robot.run(drive.turnBy(degrees(90)).at(degrees(30), declare));
    assertThat(robot.netTurn(0)).isCloseTo(90 * mirror.handedness(), within(2.0));
  }

  @Test
  void aMoveToAPointStillGoesWhereThePoseNowSays() {
    Action declare = Actions.instant(() -> drive.startAt(new Pose(inches(0, 20), compass(0))));

    robot.run(drive.moveTo(inches(0, 48)).at(seconds(0), declare));

    assertThat(y()).isCloseTo(28, within(1.0));
  }

  @Test
  void headingHoldIgnoresAResetOfTheHeading() {
    DriverControl driver = new DriverControl(drive).holdHeading(true);
    Action driving = Actions.continuous(() -> driver.arcade(0.5, 0), () -> {});
    Action reset =
        Actions.sequence(
            Actions.waitFor(seconds(0.3)),
            Actions.instant(() -> robot.odometry.setHeading(compass(100))));

    robot.run(Actions.parallel(driving, reset).timeout(seconds(1.3)));

    assertThat(robot.totalTurn(0)).isLessThan(3);
  }

  @Test
  void aStoppedDriveForgetsTheHeadingThatItHeld() {
    robot.run(drive.turnTo(compass(0)));
    drive.stop();
    robot.odometry.setHeading(compass(30));

    robot.run(drive.forward(inches(24)));

    assertThat(robot.inchesFrom(inches(0, 24))).isLessThan(1);
  }

  @Test
  void anEzDriveKeepsToTheTargetOfATurnThatItCutShort() {
    EzChassis ez = new EzChassis(drive, robot::run);
    ez.pidTurnSet(90, 60);
    ez.pidWaitUntil(65);
    ez.pidDriveSet(24, 110);
    ez.pidWait();

    assertThat(robot.degreesFrom(compass(90))).isLessThan(2);
  }

  @Test
  void anEzDriveChainsWhenItBeginsAtSpeed() {
    EzChassis ez = new EzChassis(drive, robot::run);
    robot.run(drive.forward(inches(36)).chain().exitSpeed(1));
    ez.pidDriveSet(24, 127);
    ez.pidWaitQuickChain();

    assertThat(robot.simulator.trueVelocity().speed().inchesPerSecond()).isGreaterThan(20);
  }

  @Test
  void aLemLibMotionsStallReachesTheRoutineWithoutAWait() {
    List<Status> seen = new ArrayList<>();
    LemLibChassis chassis =
        new LemLibChassis(
            drive,
            action -> {
              seen.add(robot.run(action));
              return seen.get(seen.size() - 1);
            });
    robot.simulator.pin();

    chassis.moveToPoint(0, 24, 4000);
    chassis.moveToPoint(0, 48, 4000);

    assertThat(seen).containsOnlyOnce(Status.STALLED);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void anEventMayCancelTheMotionThatFiredIt(double delay) {
    LemLibChassis chassis = new LemLibChassis(drive, robot::run);
    drive.onEvent(
        "halt",
        Actions.sequence(Actions.waitFor(seconds(delay)), Actions.instant(chassis::cancelMotion)));

    chassis.follow(
        Path.from(inches(0, 0)).hard(inches(0, 10)).event("halt").hard(inches(0, 90)).build(),
        10,
        4000);
    chassis.waitUntilDone();
    robot.rest(1);

    assertThat(y()).isLessThan(35);
  }

  @Test
  void anEventThatNeedsTheDriveIsRefusedWhenItIsBound() {
    assertThatThrownBy(() -> drive.onEvent("spin", drive.turnTo(compass(90))))
        .hasMessageContaining("'spin'");
  }

  @Test
  void aChainedDriveThatWasPushedAsideStillHandsOver() {
    Action shift =
        Actions.instant(() -> robot.odometry.setPose(new Pose(inches(9, 42), compass(0))));

    assertThat(robot.run(drive.forward(inches(48)).chain().at(inches(42), shift)))
        .isEqualTo(Status.ARRIVED);
    assertThat(robot.seconds()).isLessThan(1.3);
  }

  @EveryDrive
  void anArcOfATinyRadiusIsATurn(String kind) {
    for (double radius : List.of(0.001, 0.3)) {
      SimulatedRobot turning = new SimulatedRobot(kind);

      assertThat(turning.run(turning.drive.turnTo(compass(90)).about(Side.RIGHT, inches(radius))))
          .as("radius %s", radius)
          .isEqualTo(Status.ARRIVED);
      assertThat(turning.totalTurn(0)).as("radius %s", radius).isLessThan(100);
      assertThat(turning.inchesFrom(inches(radius, radius))).as("radius %s", radius).isLessThan(1);
    }
  }

  @Test
  void aSwingToAPointThatItCanNeverFaceDoesNotSpin() {
    assertThat(robot.run(drive.swingTo(inches(5.75, 2), Side.RIGHT))).isEqualTo(Status.ARRIVED);
    assertThat(robot.degreesFrom(inches(5.75, 2).direction())).isLessThan(2);
    assertThat(robot.totalTurn(0)).isLessThan(180);
  }

  @EveryDrive
  void aVeryGentleAccelerationStallsOnlyARobotThatIsHeld(String kind) {
    LinearAcceleration gentle = new LinearAcceleration(inches(1).meters());
    SimulatedRobot creeping = new SimulatedRobot(kind);
    Path bend = Path.from(inches(0, 12)).soft(inches(0, 24)).hard(inches(12, 24)).build();

    assertThat(creeping.run(creeping.drive.forward(inches(12)).maxAcceleration(gentle)))
        .isEqualTo(Status.ARRIVED);
    assertThat(creeping.seconds()).isGreaterThan(4);
    assertThat(creeping.run(creeping.drive.follow(bend).maxAcceleration(gentle)))
        .isEqualTo(Status.ARRIVED);

    creeping.simulator.pin();
    assertThat(creeping.run(creeping.drive.forward(inches(12)).maxAcceleration(gentle)))
        .isEqualTo(Status.STALLED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mecanum", "boosted", "x", "swerve"})
  void aChainedMoveIsBackOnItsLineWhenItHandsOver(String kind) {
    SimulatedRobot pushed = new SimulatedRobot(kind);
    Action shift =
        Actions.instant(() -> pushed.odometry.setPose(new Pose(inches(4, 10), compass(0))));

    pushed.run(pushed.drive.moveTo(inches(0, 60)).holdingLine().chain().at(inches(10), shift));

    assertThat(pushed.drive.pose().position().xLength().inches()).isCloseTo(0, within(0.3));
  }

  @ParameterizedTest
  @EnumSource(Follower.class)
  void aPathsTurnRateHoldsAtItsCorners(Follower follower) {
    Path corner =
        Path.from(inches(0, 0))
            .hard(inches(0, 20))
            .hard(inches(20, 20))
            .build()
            .withLimits(SpeedLimits.NONE.withMaxTurnRate(degreesPerSecond(45)));

    assertThat(robot.run(drive.follow(corner).using(follower))).isEqualTo(Status.ARRIVED);
    assertThat(mostDegreesPerSecond()).isLessThan(55);
  }

  @Test
  void aMovesTurnRateHoldsForItsCurveAndItsSteeringTogether() {
    assertThat(robot.run(drive.moveTo(inches(6, 6)).maxTurnRate(degreesPerSecond(45))))
        .isEqualTo(Status.ARRIVED);
    assertThat(mostDegreesPerSecond()).isLessThan(55);
  }

  @Test
  void aPathOfOnePointKeepsItsLimitsItsStopAndItsEvent() {
    List<String> fired = new ArrayList<>();
    Path point =
        Path.from(inches(0, -30))
            .event("here")
            .stop(seconds(0.5))
            .build()
            .withBackwards(true)
            .withLimits(SpeedLimits.NONE.withMaxSpeed(inchesPerSecond(10)));

    assertThat(robot.run(drive.follow(point).on("here", Actions.instant(() -> fired.add("here")))))
        .isEqualTo(Status.ARRIVED);
    assertThat(fired).hasSize(1);
    assertThat(robot.seconds()).isGreaterThan(3.4);
    assertThat(robot.totalTurn(0)).isLessThan(10);
  }

  @Test
  void aMotionSurvivesAPtoTakingMotorsHalfWay() {
    SimulatedRobot boosted = new SimulatedRobot("boosted");
    Action shift =
        Actions.instant(
            () ->
                List.of("left boost drive", "right boost drive")
                    .forEach(boosted.drive::releaseMotor));

    assertThat(boosted.run(boosted.drive.forward(inches(60)).at(inches(30), shift)))
        .isEqualTo(Status.ARRIVED);
    assertThat(boosted.trail).allMatch(pose -> pose.y() < inches(61).meters());
  }
}
