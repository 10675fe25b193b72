package org.lib5839.system.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.Side;
import org.lib5839.chassis.Turn;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.SpeedLimits;
import org.lib5839.pursuit.Trajectory;
import org.lib5839.sim.ReferenceRobots;

/**
 * Failures that users of other libraries have met. The robot starts at the centre, facing compass
 * 0.
 */
class MotionPitfallsTest {
  private final SimulatedRobot robot = new SimulatedRobot("tank");
  private final Drive drive = robot.drive;

  private static SimulatedRobot tankAt(double x, double y, double heading) {
    return new SimulatedRobot(ReferenceRobots.tank(), new Pose(inches(x, y), compass(heading)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {22, 23.8, 24.6})
  void doesNotWhipRoundBesideItsTarget(double y) {
    SimulatedRobot near = tankAt(0.3, y, 0);
    assertThat(near.run(near.drive.moveTo(inches(0, 24)))).isEqualTo(Status.ARRIVED);
    assertThat(near.totalTurn(0)).isLessThan(2);
    SimulatedRobot beside = tankAt(0.5, 23.8, 0);
    assertThat(beside.run(beside.drive.moveTo(inches(0, 24)))).isEqualTo(Status.ARRIVED);
    assertThat(beside.totalTurn(0)).isLessThan(2);
  }

  @Test
  void turnsTheShortWayAcrossTheWrap() {
    SimulatedRobot turner = tankAt(0, 0, 170);
    turner.run(turner.drive.turnTo(compass(-150)));
    assertThat(turner.netTurn(0)).isCloseTo(-40, within(1.0));
  }

  @Test
  void aForcedDirectionHoldsAfterTwoSpinsAndForEveryKindOfTurn() {
    robot.run(drive.turnBy(degrees(-730)));
    assertThat(robot.netTurn(0)).isCloseTo(-730, within(3.0));
    assertThat(turnOf(drive.turnTo(compass(40)).counterClockwise())).isCloseTo(330, within(2.0));
    assertThat(turnOf(drive.turnTo(inches(0, 100)).clockwise())).isCloseTo(-320, within(2.0));
    assertThat(turnOf(drive.swingTo(compass(30), Side.LEFT).counterClockwise()))
        .isCloseTo(330, within(2.0));
    assertThat(turnOf(drive.swingTo(inches(0, 5000), Side.LEFT).clockwise()))
        .isCloseTo(-330, within(2.0));
    assertThat(turnOf(drive.turnTo(compass(0)).clockwise())).isCloseTo(0, within(2.0));
  }

  private double turnOf(Turn turn) {
    int since = robot.trail.size() - 1;
    assertThat(robot.run(turn)).isEqualTo(Status.ARRIVED);
    return robot.netTurn(since);
  }

  @Test
  void turnsFirstForATargetBehindAndNeverMovesAway() {
    assertThat(robot.run(drive.moveTo(inches(0, -24)))).isEqualTo(Status.ARRIVED);
    assertThat(robot.trail)
        .allMatch(pose -> pose.position().distanceTo(inches(0, -24)).inches() < 24.2);
    assertThat(robot.degreesFrom(compass(180))).isLessThan(10);
  }

  @EveryDrive
  void aMoveOfNoLengthArrivesAtOnceAndAShortOneIsDriven(String kind) {
    SimulatedRobot any = new SimulatedRobot(kind);
    assertThat(any.run(any.drive.moveTo(any.drive.pose()))).isEqualTo(Status.ARRIVED);
    assertThat(any.run(any.drive.forward(inches(0)))).isEqualTo(Status.ARRIVED);
    assertThat(any.seconds()).isLessThan(0.1);
    assertThat(any.inchesDriven()).isLessThan(0.01);
    any.run(any.drive.moveTo(inches(12, 0), compass(0)));
    assertThat(any.inchesFrom(inches(12, 0))).isLessThan(0.75);
    any.run(any.drive.moveTo(inches(13.5, 0), compass(0)));
    assertThat(any.inchesFrom(inches(13.5, 0))).isLessThan(0.75);
  }

  @EveryDrive
  void aRobotPinnedEarlyStallsAndStops(String kind) {
    SimulatedRobot any = new SimulatedRobot(kind);
    Path path = Path.from(inches(0, 0)).hard(inches(0, 48)).build();
    assertThat(any.run(any.drive.follow(path).at(inches(10), Actions.instant(any.simulator::pin))))
        .isEqualTo(Status.STALLED);
    assertThat(any.seconds()).isLessThan(1.2);
    assertThat(Port.all())
        .noneMatch(port -> any.devices.outputs().motorMode(port) == MotorMode.VOLTAGE);
    assertThat(any.run(any.drive.turnTo(compass(90)))).isEqualTo(Status.STALLED);
  }

  @Test
  void aVerySlowMotionIsNoStall() {
    assertThat(robot.run(drive.forward(inches(2)).maxSpeed(inchesPerSecond(0.5))))
        .isEqualTo(Status.ARRIVED);
  }

  @Test
  void aMotionLeftWhileSettlingDoesNotSkipTheNext() {
    Turn first = drive.turnTo(compass(30));
    robot.run(first.until(() -> robot.degreesFrom(compass(30)) < 0.9));
    robot.run(drive.turnTo(compass(32)));
    assertThat(robot.degreesFrom(compass(32))).isLessThan(0.7);
    robot.run(first);
    assertThat(robot.degreesFrom(compass(30))).isLessThan(0.7);
  }

  @Test
  void aRobotThatLagsKeepsGoingAndATimeoutIsNotArrival() {
    Path path = Path.from(inches(0, 0)).hard(inches(0, 120)).build();
    double planned = Trajectory.plan(path, drive.model()).duration().seconds();
    robot.simulator.push(compass(180), 25, seconds(3));
    assertThat(robot.run(drive.follow(path).timeout(seconds(planned)))).isEqualTo(Status.TIMED_OUT);
    assertThat(robot.inchesFrom(path.end())).isGreaterThan(6);

    SimulatedRobot patient = new SimulatedRobot("tank");
    patient.simulator.push(compass(180), 25, seconds(2));
    assertThat(patient.run(patient.drive.follow(path))).isEqualTo(Status.ARRIVED);
    assertThat(patient.seconds()).isGreaterThan(planned + 0.1);
    assertThat(patient.inchesFrom(path.end())).isLessThan(1);
  }

  @EveryDrive
  void forwardCarriesOnFromTheLatestMotionsHeading(String kind) {
    SimulatedRobot any = new SimulatedRobot(kind);
    any.run(any.drive.turnTo(compass(10)));
    any.run(any.drive.moveTo(inches(20, 20)));
    any.run(any.drive.forward(inches(10)));
    assertThat(any.degreesFrom(compass(45))).isLessThan(3);
    assertThat(any.inchesFrom(inches(27.07, 27.07))).isLessThan(1);
  }

  @Test
  void theSpeedCapWinsOverEveryLeastSpeed() {
    double cap = 0.2 * drive.model().topSpeed().si();
    robot.onEachTick(
        () -> assertThat(robot.simulator.trueVelocity().speed().si()).isLessThan(1.05 * cap));
    robot.run(drive.forward(inches(24)).maxSpeed(0.2).chain().exitSpeed(0.5));
    Path path =
        Path.from(inches(0, 20))
            .hard(inches(0, 48))
            .build()
            .withLimits(SpeedLimits.NONE.withMinSpeed(inchesPerSecond(40)));
    assertThat(robot.run(drive.follow(path).maxSpeed(0.2))).isEqualTo(Status.ARRIVED);
  }

  @ParameterizedTest
  @EnumSource(Mirror.class)
  void aWholeRoutineIsMirroredOnce(Mirror mirror) {
    for (String kind : List.of("tank", "mecanum")) {
      List<Pose> plain = routine(kind, Mirror.NONE);
      List<Pose> mirrored = routine(kind, mirror);
      for (int i = 0; i < plain.size(); i++) {
        Pose expected = mirror.apply(plain.get(i));
        assertThat(mirrored.get(i).position().distanceTo(expected.position()).inches())
            .isLessThan(1);
        // One look is taken in mid-turn, where a tick is over 4°.
        assertThat(mirrored.get(i).heading().minus(expected.heading()).abs().degrees())
            .isLessThan(6);
      }
    }
  }

  private static List<Pose> routine(String kind, Mirror mirror) {
    Pose start = new Pose(inches(-48, -24), compass(90));
    SimulatedRobot any = new SimulatedRobot(ReferenceRobots.named(kind), mirror.apply(start));
    Drive drive = any.drive;
    drive.setMirror(mirror);
    drive.startAt(start);
    Pose second = new Pose(inches(-24, 0), compass(0));
    Pose third = new Pose(inches(0, 24), compass(90));
    List<Pose> seen = new ArrayList<>();
    Action look = Actions.instant(() -> seen.add(any.truth()));
    for (Action step :
        List.of(
            drive.follow(Path.through(start, second)),
            drive.follow(Path.through(second, third)),
            drive.follow(Path.through(third, new Pose(inches(24, 12), compass(180)))),
            drive.forward(inches(-8)),
            drive.turnTo(compass(270)).counterClockwise().atFraction(0.5, look),
            drive.swingTo(compass(0), Side.RIGHT))) {
      assertThat(any.run(step)).isEqualTo(Status.ARRIVED);
      seen.add(any.truth());
    }
    return seen;
  }
}
