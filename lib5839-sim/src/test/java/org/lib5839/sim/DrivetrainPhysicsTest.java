package org.lib5839.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.metersPerSecond;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.core.units.Units.volts;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.device.Motor;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Units;

class DrivetrainPhysicsTest {
  private static final double G = Units.GRAVITY / Units.METERS_PER_INCH;

  private static RobotDescription withGrip(RobotDescription robot, double grip, double sideGrip) {
    Drivetrain wheels = robot.drivetrain();
    return robot.withDrivetrain(new Drivetrain(wheels.kind(), wheels.wheels(), grip, sideGrip));
  }

  @Test
  void tankFollowsItsPublishedAccelerationCurve() {
    Bench bench = Bench.open(ReferenceRobots.tank()).drive(12).run(0.02);
    double speed = 0;
    double distance = 0;
    for (int tick = 0; tick < 100; tick++) {
      for (int i = 0; i < 100; i++) {
        speed = Math.min(76.6, speed + 1e-4 * (Math.min(324, 514 - 386 * speed / 76.6) - 34));
        distance += 1e-4 * speed;
      }
      // The curve leaves out the spinning parts, which add 1.2% to the mass, and battery sag.
      assertThat(bench.run(0.01).speed()).isCloseTo(speed, withinPercentage(2));
    }
    assertThat(bench.x()).isCloseTo(distance, withinPercentage(0.5));
    assertThat(bench.speed()).isCloseTo(76.58, within(0.02));
  }

  @ParameterizedTest
  @CsvSource({"tank, 76.58", "mecanum, 62.83", "boosted, 62.83", "x, 72.20", "swerve, 51.84"})
  void fullPowerGoesStraightAtTheCap(String drive, double topSpeed) {
    Bench bench = Bench.open(ReferenceRobots.named(drive)).drive(12).run(2);
    assertThat(bench.speed()).isCloseTo(topSpeed, within(0.05));
    assertThat(bench.y()).isCloseTo(0, within(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void drivingTheRightSideTurnsLeft(String drive) {
    Bench bench = Bench.open(ReferenceRobots.named(drive)).drive(-10, 10).run(0.15);
    assertThat(bench.sim.trueVelocity().omega()).isGreaterThan(0.1);
    assertThat(bench.sim.truePose().position().norm()).isLessThan(1e-4);
  }

  @ParameterizedTest
  @CsvSource({"mecanum, 62.83", "boosted, 62.83", "x, 72.20"})
  void rollersStrafeRight(String drive, double topSpeed) {
    Bench bench = Bench.open(ReferenceRobots.named(drive)).drive(12, -12, -12, 12, 0, 0).run(2);
    assertThat(metersPerSecond(bench.sim.trueVelocity().vy()).inchesPerSecond())
        .isCloseTo(-topSpeed, within(0.05));
    assertThat(bench.x()).isCloseTo(0, within(0.01));
  }

  @Test
  void swerveGoesWhereItsModulesPoint() {
    Bench bench = Bench.open(ReferenceRobots.swerve());
    for (int tick = 0; tick < 100; tick++) {
      for (WheelSpec wheel : bench.robot.drivetrain().wheels()) {
        Motor motor = bench.devices.motor(wheel.steering().orElseThrow().motor().name());
        motor.setVoltage(volts(10 * (1 - motor.position().radians())));
      }
      bench.drive(tick < 50 ? 0 : 6).run(0.01);
    }
    double steered = bench.devices.motor("front left steering").position().radians();
    assertThat(steered).isCloseTo(1, within(0.1));
    assertThat(Math.atan2(bench.y(), bench.x())).isCloseTo(steered, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "tank, 0.4, 1, 0",
    "swerve, 0.4, 1, 0",
    "mecanum, 0.4, 0.7071, 33.75",
    "x, 0.4, 0.7071, 33.75"
  })
  void wheelsSpinPastTheFrictionLimit(
      String drive, double grip, double forwardPart, double floorDrag) {
    Bench bench =
        Bench.open(withGrip(ReferenceRobots.named(drive), grip, grip)).drive(12).run(0.06);
    double before = bench.speed();
    assertThat((bench.run(0.05).speed() - before) / 0.05)
        .isCloseTo(grip * forwardPart * G - floorDrag, withinPercentage(0.5));
    assertThat(bench.rimSpeed(0)).isGreaterThan(bench.speed() + 15);
  }

  @Test
  void tankBrakesAtTheLimitOfItsTires() {
    Bench bench = Bench.open(ReferenceRobots.tank()).drive(12).run(1).drive(-12).run(0.04);
    double before = bench.speed();
    assertThat((before - bench.run(0.1).speed()) / 0.1).isCloseTo(0.9 * G, withinPercentage(0.5));
  }

  @Test
  void tankHoldsABendUntilItNeedsMoreThanItsGrip() {
    Bench gripping = Bench.open(ReferenceRobots.tank()).drive(5, 12).run(2);
    ChassisVelocity held = gripping.sim.trueVelocity();
    assertThat(held.vx() * held.omega() / Units.GRAVITY).isBetween(0.4, 0.9);
    assertThat(held.vy()).isCloseTo(0, within(1e-4));

    Bench sliding = Bench.open(withGrip(ReferenceRobots.tank(), 0.9, 0.3)).drive(5, 12).run(2);
    assertThat(sliding.sim.trueVelocity().vy()).isLessThan(-0.1);
  }

  @Test
  void tankResistsASidewaysPushUpToItsSideGrip() {
    double limit = 0.6 * 7 * Units.GRAVITY;
    Bench bench = Bench.open(withGrip(ReferenceRobots.tank(), 0.9, 0.6));
    bench.sim.push(compass(0), 0.98 * limit, seconds(1));
    assertThat(bench.run(1).y()).isCloseTo(0, within(1e-4));
    bench.sim.push(compass(0), limit + 7, seconds(1));
    assertThat(bench.run(1).sim.trueVelocity().vy()).isCloseTo(1, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void rollingDragHoldsItStillThenLetsItGo(String drive) {
    Bench bench = Bench.open(ReferenceRobots.named(drive));
    bench.sim.push(compass(90), 5.8, seconds(1));
    assertThat(bench.run(1).x()).isCloseTo(0, within(1e-3));
    bench.sim.push(compass(90), 13, seconds(1));
    assertThat(bench.run(1).sim.trueVelocity().vx()).isCloseTo(1, withinPercentage(3));
    Pose rest = bench.run(2).sim.truePose();
    assertThat(bench.run(1).sim.truePose()).isEqualTo(rest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void creepsWithoutChatter(String drive) {
    Bench bench = Bench.open(ReferenceRobots.named(drive)).drive(1.3).run(3);
    double creep = bench.speed();
    assertThat(creep).isBetween(0.5, 6.0);
    for (int tick = 0; tick < 100; tick++) {
      assertThat(bench.run(0.01).speed()).isCloseTo(creep, within(1e-3));
    }
  }

  @ParameterizedTest
  @CsvSource({"0", "20", "25", "40"})
  void commandsActAfterTheTrueDelay(double millis) {
    RobotDescription robot = ReferenceRobots.tank();
    Bench bench =
        new Bench(robot, builder -> builder.trueRobot(robot.withDelay(milliseconds(millis))));
    assertThat(bench.drive(12).run(0.05).speed())
        .isCloseTo(287 * (0.05 - millis / 1000), within(0.1));
  }

  @Test
  void aHeavierTrueRobotAcceleratesLess() {
    RobotDescription robot = ReferenceRobots.tank();
    RobotDescription heavy = robot.withBody(robot.body().withMass(kilograms(14)));
    Bench bench = new Bench(robot, builder -> builder.trueRobot(heavy));
    assertThat(bench.drive(12).run(0.12).speed()).isCloseTo(14.5, within(0.2));
  }

  @Test
  void aPinnedRobotStaysUntilReleased() {
    Bench bench = Bench.open(ReferenceRobots.mecanum());
    bench.sim.pin();
    assertThat(bench.drive(12).run(1).sim.truePose()).isEqualTo(Pose.ORIGIN);
    assertThat(bench.rimSpeed(0)).isGreaterThan(10);
    bench.sim.release();
    assertThat(bench.run(1).x()).isGreaterThan(30);
  }

  @Test
  void aTwistTurnsItByItsInertia() {
    Bench bench = Bench.open(ReferenceRobots.tank());
    bench.sim.twist(6 * inches(5.75).meters() + 0.17, seconds(1));
    assertThat(bench.run(1).sim.trueVelocity().omega()).isCloseTo(1, withinPercentage(2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void aWallStopsAndSquaresItWithoutShaking(String drive) {
    Bench bench =
        new Bench(
            ReferenceRobots.named(drive),
            builder -> builder.startAt(new Pose(inches(30, 0), compass(80))));
    Pose pressed = bench.drive(12).run(3).sim.truePose();
    assertThat(bench.x()).isCloseTo(70.2 - 7.5, within(0.05));
    assertThat(pressed.heading().compassDegrees()).isCloseTo(90, within(0.2));
    assertThat(bench.run(1).sim.truePose().position().distanceTo(pressed.position()).inches())
        .isLessThan(0.01);
    assertThat(bench.drive(-12).run(0.5).x()).isLessThan(55);
  }
}
