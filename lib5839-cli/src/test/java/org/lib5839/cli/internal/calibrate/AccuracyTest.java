package org.lib5839.cli.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.milliseconds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.chassis.DriveGains;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.io.Backend;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.file.PathFiles;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.calibration.ClearArea;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.Simulator;

class AccuracyTest {
  private static final Path S_BEND =
      PathFiles.read(Asset.file(java.nio.file.Path.of("../examples/paths/sample-slalom.txt")))
          .path();

  @ParameterizedTest
  @CsvSource({"boosted,1", "boosted,2", "boosted,3", "tank,4", "mecanum,5", "x,6", "swerve,7"})
  void aWronglyDescribedRobotIsMeasuredAndThenFollowsAPath(String drive, long seed) {
    Outcome outcome = Robots.calibrate(ReferenceRobots.named(drive), seed);

    assertMeasured(outcome);
    assertThat(outcome.result().duration().seconds()).isLessThan(90);
    assertThat(outcome.result().findings()).singleElement().asString().endsWith("is reversed");
    assertThat(outcome.imuError()).isLessThan(0.0005);
    assertThat(outcome.trackError().inches()).isLessThan(0.1);
    assertThat(outcome.strayOn(S_BEND).orElseThrow().inches()).isLessThan(2);
  }

  @Test
  void theSameRobotStraysWithoutItsCalibration() {
    RobotDescription described = ReferenceRobots.boosted();
    Outcome checked =
        Robots.run(
            described, WrongBuild.of(described, 1), Robots.CHECK, 1, new Rehearsal.Onlooker() {});

    assertThat(checked.diameterError()).isGreaterThan(0.025);
    assertThat(checked.offsetError().inches()).isGreaterThan(0.45);
    assertThat(checked.strayOn(S_BEND).filter(stray -> stray.inches() < 2)).isEmpty();
  }

  static Stream<Arguments> layouts() {
    List<Arguments> all = new ArrayList<>();
    for (String drive : List.of("tank", "boosted", "swerve")) {
      RobotDescription full = ReferenceRobots.named(drive);
      RobotDescription bare = Robots.without(full, "left pod", "right pod", "sideways pod");
      all.add(argumentSet(drive + " with no pods", bare));
      all.add(
          argumentSet(
              drive + " with a forward pod", Robots.without(full, "left pod", "sideways pod")));
      all.add(
          argumentSet(
              drive + " with a sideways pod", Robots.without(full, "left pod", "right pod")));
      all.add(argumentSet(drive + " with no IMU", Robots.without(full, "imu")));
      all.add(
          argumentSet(
              drive + " with diagonal shaft encoders",
              bare.with(diagonal("a", 'A', 4, 45), diagonal("b", 'C', -4, -45))));
    }
    all.add(
        argumentSet(
            "mecanum with no pods",
            Robots.without(ReferenceRobots.mecanum(), "left pod", "right pod", "sideways pod")));
    all.add(argumentSet("x with two IMUs", ReferenceRobots.xDrive().with(ImuSpec.of("spare", 20))));
    all.add(argumentSet("tank with no sensors", ReferenceRobots.tank().withAttachments(List.of())));
    all.add(argumentSet("swerve with module sensors", Robots.swerveWithSensors()));
    all.add(argumentSet("a slow tank", Robots.withGearing(ReferenceRobots.tank(), 0.4)));
    all.add(
        argumentSet(
            "a large, heavy tank",
            ReferenceRobots.tank().withBody(Body.of(inches(24), inches(22), kilograms(11)))));
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void anyLayoutOfSensorsIsMeasured(RobotDescription described) {
    assertMeasured(Robots.calibrate(described, 8));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, 2, 3})
  void aTankWithNoImuFindsTheTwistOfItsSlideAtTheWall(long seed) {
    assertMeasured(Robots.calibrate(Robots.without(ReferenceRobots.tank(), "imu"), seed));
  }

  @Test
  void theShortestLaneIsEnough() {
    RobotDescription described = ReferenceRobots.tank();
    Session.Plan plan = new Session.Plan(Calibration.Scope.EVERYTHING, inches(94));
    Outcome outcome =
        Robots.run(described, WrongBuild.of(described, 5), plan, 5, new Rehearsal.Onlooker() {});

    assertMeasured(outcome);
    Robots.assertInsideLane(outcome, plan.length());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tank", "boosted"})
  void podsMountedALittleAskewAreAccepted(String drive) {
    RobotDescription described = ReferenceRobots.named(drive);
    RobotDescription truth = askew(askew(described, "left pod", 1), "sideways pod", -1.5);

    Outcome outcome = Robots.calibrate(described, truth);

    assertThat(outcome.result().succeeded()).as("%s", outcome.result()).isTrue();
    assertThat(outcome.diameterError()).isLessThan(0.005);
  }

  /** Pitfall 25. */
  @Test
  void aWrongOffsetNoLongerMovesTheRobotInATurnOnTheSpot() {
    RobotDescription truth = Robots.without(ReferenceRobots.tank(), "right pod");
    RobotDescription described =
        Robots.withPod(
            truth,
            "left pod",
            pod -> PodSpec.forward(pod.encoder(), pod.wheelDiameter(), inches(-2, -3)));

    Outcome outcome = Robots.calibrate(described, truth);

    assertThat(shiftInAQuarterTurn(described, truth)).isGreaterThan(8);
    assertThat(outcome.result().tuning().get("robot/pods/left pod/position/y"))
        .isCloseTo(3, within(0.1));
    assertThat(shiftInAQuarterTurn(outcome.restarted().devices().description(), truth))
        .isLessThan(0.1);
  }

  @ParameterizedTest
  @CsvSource({"boosted, 0.5, 45, 9", "tank, 0.55, 10, 6", "x, 0.6, 30, 12", "swerve, 0.45, 35, 12"})
  void gripDelayAndFrictionAreMeasured(String drive, double grip, double delay, double drag) {
    RobotDescription described = ReferenceRobots.named(drive);
    RobotDescription truth =
        Robots.withGrip(described, grip)
            .withDelay(milliseconds(delay))
            .withBody(new Body(inches(15), inches(15), kilograms(8), 0.25, drag, 0.85));

    Outcome outcome = Robots.calibrate(described, truth);

    assertMeasured(outcome);
    DriveModel found = outcome.restarted().drive().model();
    DriveModel real = DriveModel.of(truth);
    assertThat(found.delay().seconds()).isCloseTo(delay / 1000, within(0.003));
    assertThat(found.drivetrain().grip()).isCloseTo(grip, withinPercentage(7));
    assertThat(found.feedforward().kS()).isCloseTo(real.feedforward().kS(), withinPercentage(8));
    assertThat(found.feedforward().kV()).isCloseTo(real.feedforward().kV(), withinPercentage(1));
    // The measured inertia includes that of the wheels and rotors, which a description leaves out.
    assertThat(found.feedforward().kA()).isCloseTo(real.feedforward().kA(), withinPercentage(6));
    assertThat(found.turnFeedforward().kA())
        .isCloseTo(real.turnFeedforward().kA(), withinPercentage(12));
    assertThat(outcome.restarted().drive().gains().position())
        .isCloseTo(DriveGains.of(real).position(), withinPercentage(5));
  }

  private static void assertMeasured(Outcome outcome) {
    assertThat(outcome.result().succeeded()).as("%s", outcome.result()).isTrue();
    assertThat(outcome.diameterError()).isLessThan(0.003);
    assertThat(outcome.offsetError().inches()).isLessThan(0.05);
    Robots.assertInsideLane(outcome, ClearArea.USUAL_LENGTH);
  }

  private static RobotDescription askew(RobotDescription robot, String name, double angle) {
    return Robots.withPod(
        robot,
        name,
        it ->
            new PodSpec(
                it.encoder(),
                it.wheelDiameter(),
                1,
                it.position(),
                it.direction().plus(degrees(angle))));
  }

  private static PodSpec diagonal(String name, char port, double y, double direction) {
    return new PodSpec(
        EncoderSpec.shaftEncoder(name, port),
        inches(2.75),
        1,
        inches(-1, y),
        Rotation.of(degrees(direction)));
  }

  /** Returns the inches by which the estimate parts from the truth. */
  private static double shiftInAQuarterTurn(RobotDescription described, RobotDescription truth) {
    Simulator simulator = Simulator.builder(described).trueRobot(truth).seed(1).build();
    Devices devices = new Devices(described);
    RobotLocalizer odometry = RobotOdometry.of(devices);
    while (simulator.truePose().heading().radians() < Math.PI / 2) {
      simulator.twist(2, Backend.TICK);
      simulator.read(devices.inputs());
      odometry.update();
    }
    return odometry.pose().position().distanceTo(simulator.truePose().position()).inches();
  }
}
