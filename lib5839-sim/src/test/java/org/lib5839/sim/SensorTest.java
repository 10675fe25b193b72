package org.lib5839.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.radiansPerSecond;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.DrivetrainBuilder;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Encoder;
import org.lib5839.core.device.Gps;
import org.lib5839.core.device.Imu;
import org.lib5839.core.device.Motor;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

class SensorTest {
  private static final RobotDescription TANK = ReferenceRobots.tank();
  private static final RobotDescription WITH_GPS =
      TANK.with(MountedSensorSpec.gps("gps", 20, inches(-5, 1), degrees(180)));

  private static double rms(DoubleStream values) {
    return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
  }

  private static List<Double> watch(Bench bench, String name, Reading reading, int ticks) {
    return IntStream.range(0, ticks).mapToObj(tick -> bench.run(0.01).read(name, reading)).toList();
  }

  @Test
  void podsRollByTheirOffsetsInATurnOnTheSpot() {
    Bench bench = Bench.open(TANK).drive(-6, 6).run(0.4);
    double turn = bench.sim.truePose().heading().radians();
    assertThat(turn).isGreaterThan(0.5);
    assertThat(bench.read("imu", Reading.IMU_ROTATION)).isCloseTo(turn, within(1e-9));
    // A 2 in wheel rolls an inch for each radian.
    assertThat(bench.read("left pod", Reading.ENCODER_POSITION)).isCloseTo(-3 * turn, within(1e-3));
    assertThat(bench.read("right pod", Reading.ENCODER_POSITION))
        .isCloseTo(1.5 * turn, within(1e-3));
    assertThat(bench.read("sideways pod", Reading.ENCODER_POSITION))
        .isCloseTo(-2 * turn, within(1e-3));
  }

  @Test
  void hiddenErrorsHaveTheStatedSpread() {
    Simulator sim = Simulator.builder(TANK).build();
    List<SensorErrors> drawn = new ArrayList<>();
    for (int seed = 0; seed < 500; seed++) {
      sim.reset(seed);
      drawn.add(sim.sensorErrors());
    }
    assertThat(
            rms(
                drawn.stream()
                    .mapToDouble(e -> e.pods().get("left pod").wheelDiameter().inches() / 2 - 1)))
        .isCloseTo(0.001, withinPercentage(10));
    assertThat(
            rms(
                drawn.stream()
                    .mapToDouble(e -> e.pods().get("left pod").position().yLength().inches() - 3)))
        .isCloseTo(0.02, withinPercentage(10));
    assertThat(rms(drawn.stream().mapToDouble(e -> e.imus().get("imu").scale() - 1)))
        .isCloseTo(0.001, withinPercentage(10));
    assertThat(
            rms(
                drawn.stream()
                    .mapToDouble(e -> e.imus().get("imu").drift().degreesPerSecond() * 60)))
        .isCloseTo(0.4, withinPercentage(10));
    assertThat(rms(drawn.stream().mapToDouble(e -> e.distanceScales().get("left distance") - 1)))
        .isCloseTo(0.01, withinPercentage(10));
  }

  @Test
  void readingsCarryTheDrawnErrorsInRealSteps() {
    Bench bench = new Bench(TANK, builder -> builder.walls(false).seed(3));
    double start = bench.read("left pod", Reading.ENCODER_POSITION);
    SensorErrors errors = bench.sim.sensorErrors();
    double rolled = bench.drive(8).run(20).read("left pod", Reading.ENCODER_POSITION) - start;
    assertThat(rolled * errors.pods().get("left pod").wheelDiameter().inches() / 2)
        .isCloseTo(bench.x(), within(0.002));
    assertThat(bench.devices.imu("imu").rotation().degrees())
        .isCloseTo(20 * errors.imus().get("imu").drift().degreesPerSecond(), within(0.01));
    assertThat(Math.IEEEremainder(rolled, Angles.TURN / 4096)).isCloseTo(0, within(1e-9));
    assertThat(
            Math.IEEEremainder(
                bench.read("left 1 drive", Reading.MOTOR_POSITION), Angles.TURN / 300))
        .isCloseTo(0, within(1e-9));
  }

  @Test
  void theTrueRobotsSizesAndWiringDecideTheReadings() {
    RobotDescription truth =
        TANK.withAttachments(
            List.of(
                ImuSpec.of("imu", 9).scaled(1.02),
                PodSpec.forward(
                    EncoderSpec.rotationSensor("left pod", -11), inches(2.5), inches(-2, 3)),
                PodSpec.forward(
                    EncoderSpec.rotationSensor("right pod", 10), inches(2), inches(-2, -1.5)),
                ImuSpec.of("misplaced", 12)));
    Bench bench =
        new Bench(TANK, builder -> builder.trueRobot(truth).perfectSensors()).drive(6).run(1);
    assertThat(bench.read("left pod", Reading.ENCODER_POSITION)).isCloseTo(bench.x(), within(1e-3));
    assertThat(bench.read("right pod", Reading.ENCODER_POSITION))
        .isCloseTo(-bench.x() / 1.25, within(1e-3));
    assertThat(bench.read("sideways pod", Reading.ENCODER_POSITION)).isNaN();
    assertThat(bench.read("sideways pod", Reading.IMU_ROTATION)).isNaN();
    assertThat(1.02 * bench.drive(0, 6).run(0.3).read("imu", Reading.IMU_ROTATION))
        .isCloseTo(bench.sim.truePose().heading().radians(), within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"left pod, ENCODER_POSITION", "right 1 drive, MOTOR_POSITION"})
  void aRepluggedCountCarriesOnFromItsLastReading(String name, Reading count) {
    Bench bench = new Bench(TANK, builder -> builder.walls(false));
    double last = bench.drive(8).run(1).read(name, count);
    bench.sim.unplug(bench.port(name));
    assertThat(bench.run(1).read(name, count)).isNaN();
    bench.sim.replug(bench.port(name));
    assertThat(bench.run(0.01).read(name, count) - last).isBetween(0.1, 0.7);
  }

  @Test
  void anUnpluggedShaftEncoderJustStopsCounting() {
    Bench bench =
        Bench.open(
            TANK.with(
                PodSpec.forward(
                    EncoderSpec.shaftEncoder("old pod", 'A'), inches(2), Vector2.ZERO)));
    double last = bench.drive(8).run(1).read("old pod", Reading.ENCODER_POSITION);
    bench.sim.unplug(Port.threeWire('A'));
    assertThat(bench.run(1).read("old pod", Reading.ENCODER_POSITION)).isPositive().isEqualTo(last);
  }

  @Test
  void anImuCalibratesForTwoSecondsOnRequestThenRestarts() {
    Bench bench = Bench.open(TANK).drive(-6, 6).run(0.3).eachMotor(Motor::brake).run(1);
    Imu imu = bench.devices.imu("imu");
    imu.calibrate();
    bench.run(1.99);
    assertThat(imu.isCalibrating()).isTrue();
    assertThat(imu.isReady()).isFalse();
    bench.run(0.01);
    assertThat(imu.isCalibrating()).isFalse();
    assertThat(imu.rotation().degrees()).isZero();
  }

  @Test
  void aSteeringSensorGivesTheModulesAbsoluteAngle() {
    DrivetrainBuilder wheels =
        Drivetrain.swerve(1, 2, 3, 4)
            .steering(Cartridge.SMALL_MOTOR, 5, 6, 7, 8)
            .steeringGears(12, 24)
            .steeringSensor("front left", -20, degrees(40))
            .cartridge(Cartridge.BLUE)
            .wheelDiameter(inches(2.75))
            .trackWidth(inches(11));
    Bench bench = Bench.open(TANK.withDrivetrain(wheels.build()));
    Encoder sensor = bench.devices.encoder("front left angle");
    assertThat(Math.abs(sensor.absoluteAngle().degrees() - 40)).isGreaterThan(10);
    for (int tick = 0; tick < 200; tick++) {
      bench
          .devices
          .motor("front left steering")
          .setVelocity(
              radiansPerSecond(
                  10 * Angles.wrap(Math.toRadians(40) - sensor.absoluteAngle().radians())));
      bench.run(0.01);
    }
    assertThat(bench.drive(4).run(1).x()).isGreaterThan(10);
    assertThat(bench.y()).isCloseTo(0, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({"0.15, 0.0075", "1.2, 0.03"})
  void rangesComeAtThirtyHertzWithHalfTheStatedAccuracy(double range, double sigma) {
    Pose start = Pose.ofSi(inches(70.2 - 6.5).meters() - range, 0, 0);
    Bench bench = new Bench(TANK, builder -> builder.startAt(start));
    double mean = range * bench.sim.sensorErrors().distanceScales().get("front distance");
    List<Double> seen = watch(bench, "front distance", Reading.DISTANCE_RANGE, 2000);
    assertThat(rms(seen.stream().mapToDouble(value -> value - mean)))
        .isCloseTo(sigma, withinPercentage(10));
    assertThat(
            IntStream.range(1, seen.size())
                .filter(i -> !seen.get(i).equals(seen.get(i - 1)))
                .count())
        .isBetween(560L, 600L);
    assertThat(bench.devices.distanceSensor("back distance").range()).isEmpty();
    assertThat(bench.devices.distanceSensor("back distance").isConnected()).isTrue();
  }

  @Test
  void rangesAgreeWithTheMapsOwnRayCast() {
    FieldMap map =
        FieldMap.standard()
            .with(
                Obstacle.box("goal", inches(20, 30), inches(40), inches(5), compass(60)),
                new Obstacle.Circle("post", inches(-30, -10), inches(12)),
                new Obstacle.Polygon(
                    "corner", List.of(inches(70.2, -70.2), inches(40, -70.2), inches(70.2, -40))));
    Bench bench = new Bench(TANK, builder -> builder.field(map).perfectSensors());
    Pose mount = TANK.devices(MountedSensorSpec.class).get(1).mount();
    Random random = new Random(1);
    for (int i = 0; i < 2000; i++) {
      Pose pose =
          Pose.ofSi(
              random.nextDouble(-1.6, 1.6),
              random.nextDouble(-1.6, 1.6),
              i % 4 == 0 ? i * Math.PI / 8 : i);
      if (map.clearance(pose.x(), pose.y()) > 0.3) {
        bench.sim.teleport(pose);
        double expected = map.rangeFrom(pose.compose(mount)).meters();
        assertThat(
                bench
                    .sim
                    .step(new Outputs())
                    .get(bench.port("left distance"), Reading.DISTANCE_RANGE))
            .isCloseTo(expected > 2 ? Double.NaN : expected, within(1e-3));
      }
    }
  }

  @Test
  void gpsIsNoisyNearAWallAndBlindNearerStill() {
    Bench bench =
        new Bench(WITH_GPS, builder -> builder.startAt(new Pose(inches(10, 20), compass(30))));
    Gps gps = bench.devices.gps("gps");
    assertThat(gps.robotPose().orElseThrow().position().distanceTo(inches(10, 20)).inches())
        .isLessThan(1.5);
    assertThat(gps.robotPose().orElseThrow().heading().compassDegrees()).isCloseTo(30, within(2.0));
    double clear = gps.error().meters();

    bench.sim.teleport(new Pose(inches(-70.2 + 5 + 15, 0), compass(90)));
    assertThat(bench.run(0.1).devices.gps("gps").error().meters()).isBetween(2 * clear, 4 * clear);
    double lastFix = bench.drive(-3).run(0.7).read("gps", Reading.GPS_X);
    assertThat(watch(bench, "gps", Reading.GPS_X, 20))
        .containsOnly(lastFix)
        .doesNotContain(Double.NaN);
    assertThat(gps.error().meters()).isGreaterThan(0.1);
  }

  @Test
  void aLateGpsFixShowsWhereTheRobotWas() {
    Bench bench =
        new Bench(WITH_GPS, builder -> builder.perfectSensors().gpsLatency(milliseconds(100)));
    double then = bench.drive(8).run(0.4).x();
    assertThat(
            bench
                .run(0.1)
                .devices
                .gps("gps")
                .robotPose()
                .orElseThrow()
                .position()
                .xLength()
                .inches())
        .isCloseTo(then, within(1e-9));
  }
}
