package org.lib5839.pursuit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.inchesPerSecondSquared;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.DrivetrainBuilder;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Time;
import org.lib5839.core.units.Units;
import org.lib5839.pursuit.Trajectory.State;

class TrajectoryTest {
  static final DriveModel TANK =
      model(
          Drivetrain.tank(List.of(1, 2, 3), List.of(4, 5, 6))
              .gears(36, 48)
              .wheelDiameter(inches(3.25))
              .trackWidth(inches(11.5)));
  static final DriveModel MECANUM =
      model(
          Drivetrain.mecanum(1, 2, 3, 4)
              .gears(36, 72)
              .wheelDiameter(inches(4))
              .trackWidth(inches(12)));
  private static final Path LINE = Path.from(inches(0, 0)).hard(inches(120, 0)).build();

  private static DriveModel model(DrivetrainBuilder wheels) {
    return DriveModel.of(
        RobotDescription.of(
            "robot",
            Body.of(inches(15), inches(15), kilograms(7)),
            wheels.cartridge(Cartridge.BLUE).build()));
  }

  private static double speedAt(Path path, double distance) {
    return Trajectory.plan(path, TANK).stateAt(inches(distance)).speed().inchesPerSecond();
  }

  private static Path scribble(long seed) {
    Random random = new Random(seed);
    List<PathPoint> points = new ArrayList<>();
    int count = 2 + random.nextInt(10);
    double size = Math.pow(10, 2 * random.nextDouble());
    for (int i = 0; i < count; i++) {
      points.add(
          new PathPoint(
              inches(size * random.nextDouble(), size * random.nextDouble()),
              i == 0 || i == count - 1 || random.nextInt(3) == 0,
              1));
    }
    return random.nextBoolean() ? Path.of(points) : Path.of(points).injected(inches(2));
  }

  @Test
  void aStraightRunFollowsTheTorqueCurveAndBrakesForTheEnd() {
    // The same robot, stepped through time from its published figures in inches.
    double speed = 0;
    for (double distance = 0; distance < 10; distance += speed * 1e-5) {
      speed += 1e-5 * (Math.min(324, 514 - 386 * speed / 76.6) - 34);
    }
    assertThat(speedAt(LINE, 10)).isCloseTo(speed, within(1.5));
    assertThat(speedAt(LINE, 60)).isBetween(75.0, 76.6);
    assertThat(speedAt(LINE, 115)).isCloseTo(Math.sqrt(2 * 0.8 * 324 * 5), within(0.5));
    assertThat(speedAt(LINE, 120)).isZero();
  }

  @Test
  void aBendHasItsCurvatureAndSlowsTheRobot() {
    Path arc =
        Path.through(
            Pose.ofSi(-2, -0.2, 0),
            Pose.ofSi(0, -0.2, 0),
            Pose.ofSi(0.2, 0, Math.PI / 2),
            Pose.ofSi(0, 0.2, Math.PI),
            Pose.ofSi(-2, 0.2, Math.PI));
    State middle = Trajectory.plan(arc, TANK).stateAt(arc.length().times(0.5));
    assertThat(middle.curvature()).isCloseTo(5, within(0.15));
    assertThat(middle.speed().si() * (1 + 5 * inches(5.75).si()))
        .as("the outer wheel")
        .isBetween(0.9 * TANK.topSpeed().si(), TANK.topSpeed().si());
  }

  @Property(seed = "5839")
  void anyPathGetsAPlanThatTheRobotCanDrive(@ForAll long seed) {
    Path path = scribble(seed);
    List<State> states = Trajectory.plan(path, TANK).states();
    assertThat(states.get(states.size() - 1).pose().position().distanceTo(path.end()).inches())
        .isLessThan(0.8);
    for (int i = 1; i < states.size(); i++) {
      State state = states.get(i);
      double speed = state.speed().si();
      double seconds = state.time().minus(states.get(i - 1).time()).seconds();
      assertThat(seconds).isPositive();
      assertThat(state.distance()).isGreaterThanOrEqualTo(states.get(i - 1).distance());
      assertThat(speed * (1 + Math.abs(state.curvature()) * inches(5.75).si()))
          .isLessThanOrEqualTo(TANK.topSpeed().si());
      assertThat(speed * speed * Math.abs(state.curvature()))
          .isLessThanOrEqualTo(0.9 * Units.GRAVITY);
      assertThat(Math.abs(speed - states.get(i - 1).speed().si()) / seconds)
          .isLessThanOrEqualTo(1.01 * TANK.topAcceleration().si());
      assertThat(state.pose().position().distanceTo(path.pointAt(state.distance())).inches())
          .isLessThan(1.3);
    }
  }

  /** Pitfall: two points 0.001 in apart break the profile, or share one time. */
  @Test
  void nearDuplicatePointsLeaveTimeAndDistanceStrictlyRising() {
    Path path =
        Path.ofSamples(
            Stream.of(
                    inches(0, 0),
                    inches(10, 0),
                    inches(10, 0.001),
                    inches(10, 0.001),
                    inches(20, 0))
                .map(PathPoint::hard)
                .toList());
    List<State> states = Trajectory.plan(path, TANK).states();
    assertThat(states.stream().map(State::time)).isSorted().doesNotHaveDuplicates();
    assertThat(states.stream().map(State::distance)).isSorted().doesNotHaveDuplicates();
    assertThat(speedAt(path, 10)).isGreaterThan(60);
  }

  @Test
  void limitsAndZonesHold() {
    SpeedLimits gentle =
        SpeedLimits.NONE
            .withMaxSpeed(inchesPerSecond(40))
            .withMaxAcceleration(inchesPerSecondSquared(50));
    Path path =
        LINE.withLimits(gentle)
            .with(
                new PathMark.SpeedZone(
                    inches(60), inches(60.1), gentle.withMaxSpeed(inchesPerSecond(10))));
    assertThat(speedAt(path, 4)).isCloseTo(20, within(0.01));
    assertThat(speedAt(path, 30)).isCloseTo(40, within(0.01));
    assertThat(speedAt(path, 60.05)).isCloseTo(10, within(0.01));
    assertThat(speedAt(path.unlimited(), 60.05)).isGreaterThan(70);
  }

  @Test
  void aZeroThrottleInMidPathMeansACrawlAndALeastSpeedRaisesIt() {
    Path path =
        Path.ofSamples(
            List.of(
                PathPoint.hard(inches(0, 0)),
                new PathPoint(inches(30, 0), true, 0),
                new PathPoint(inches(60, 0), true, 0),
                PathPoint.hard(inches(90, 0))));
    SpeedLimits brisk = SpeedLimits.NONE.withMinSpeed(inchesPerSecond(30));
    assertThat(speedAt(path, 45)).isCloseTo(11.5, within(0.1));
    assertThat(speedAt(path.withLimits(brisk), 45)).isCloseTo(30, within(0.01));
    assertThat(speedAt(path.withLimits(brisk.withMaxSpeed(inchesPerSecond(20))), 45))
        .isCloseTo(20, within(0.01));
  }

  @Test
  void waitsAddTheirTimeWhereverTheyAre() {
    double plain = Trajectory.plan(LINE, TANK).duration().seconds();
    Trajectory waiting =
        Trajectory.plan(
            LINE.with(new PathMark.Stop(inches(0), seconds(1)))
                .with(new PathMark.Stop(inches(500), seconds(2))),
            TANK);
    assertThat(waiting.duration().seconds()).isCloseTo(plain + 3, within(1e-9));
    assertThat(waiting.stateAt(seconds(0.9)).distance().inches()).isZero();
    assertThat(speedAt(LINE.with(new PathMark.Stop(inches(60), Time.ZERO)), 60)).isZero();
  }

  @Test
  void lookingUpByTimeAndByDistanceAgree() {
    Trajectory trajectory = Trajectory.plan(LINE, TANK);
    for (double time = 0.003; time < trajectory.duration().seconds(); time += 0.1) {
      assertThat(trajectory.stateAt(trajectory.stateAt(seconds(time)).distance()).time().seconds())
          .isCloseTo(time, within(1e-9));
    }
  }

  @Test
  void facingsShapeAHolonomicPlanAndNotATanks() {
    Path toward = LINE.withFacing(new Facing.Toward(inches(60, 60)));
    assertThat(
            Trajectory.plan(toward, MECANUM).stateAt(inches(120)).pose().heading().compassDegrees())
        .isCloseTo(315, within(0.1));
    assertThat(Trajectory.plan(toward, TANK).stateAt(inches(120)).pose().heading().compassDegrees())
        .isCloseTo(90, within(0.1));
    Path turning =
        Path.from(inches(0, 0))
            .facing(compass(350))
            .hard(inches(60, 0))
            .facing(compass(50))
            .build();
    assertThat(
            Trajectory.plan(turning, MECANUM).stateAt(inches(30)).pose().heading().compassDegrees())
        .isCloseTo(20, within(0.1));
  }
}
