package org.lib5839.system.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.inchesPerSecond;
import static org.lib5839.core.units.Units.milliseconds;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.OtherRobot;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.DeviceType;
import org.lib5839.odometry.Ray;
import org.lib5839.odometry.Ray.Verdict;
import org.lib5839.odometry.RobotFusion;
import org.lib5839.sim.Fault;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.ScheduledFault;
import org.lib5839.sim.Simulator;

class FusionOnTheFieldTest {
  private static final RobotDescription TANK = ReferenceRobots.tank();
  private static final Pose CORNER = new Pose(inches(-40, -40), compass(90));
  private static final DeviceSpec GPS =
      MountedSensorSpec.gps("gps", 20, inches(-5, 2), degrees(180));

  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void staysWithTheRobotAmongPiecesAndAnotherRobot(String drive) {
    Tour tour = new Tour(ReferenceRobots.named(drive), 1);
    tour.driveFor(25);
    assertThat(tour.rmsInches()).isLessThan(0.5);
    assertThat(tour.shareInRegion()).isGreaterThan(0.9);
    assertThat(tour.alertsSeen).isSubsetOf("wheels/slipping");
  }

  @ParameterizedTest
  @CsvSource({
    "imu-unplug, imu/unplugged",
    "imu-recalibrate, imu/calibrating",
    "imu-freeze, imu/frozen",
    "pod-unplug, left pod/unplugged",
    "pod-stuck, left pod/stuck",
    "pod-reverse, left pod/reversed",
    "shove, pose/relocated"
  })
  void namesAFaultAndSurvivesIt(String fault, String alert) {
    Tour tour = new Tour(TANK, 2);
    tour.driveFor(4);
    tour.simulator.inject(Fault.named(fault));
    tour.driveFor(12);
    assertThat(tour.alertsSeen).contains(alert);
    assertThat(tour.errorInches()).isLessThan(2);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
  void aStillRobotIsFoundWithinTwoSecondsOfAShove(int seed) {
    Tour tour = Tour.at(CORNER, FieldMap.standard(), TANK, seed);
    tour.waitFor(1);
    tour.simulator.inject(Fault.SHOVE);
    tour.waitFor(2);
    assertThat(tour.errorInches()).isLessThan(2);
  }

  @Test
  void aRobotThatParksBesideOursIsNotTakenForTheWall() {
    OtherRobot other =
        new OtherRobot(
            "other", inches(18), inchesPerSecond(3), List.of(inches(-20, -60), inches(-48, -60)));
    Tour tour = Tour.at(CORNER, FieldMap.standard().with(other), TANK, 1);
    tour.waitFor(9);
    assertThat(tour.fusion.rays())
        .extracting(Ray::verdict)
        .containsExactly(Verdict.NO_READING, Verdict.NO_READING, Verdict.ACCEPTED, Verdict.BLOCKED);
    assertThat(tour.fusion.rays().get(3).end().yLength().inches()).isCloseTo(-51, within(1.0));
    assertThat(tour.rmsInches()).isLessThan(0.3);
    assertThat(tour.alertsSeen).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"-42, -18, 90", "-24, -24, 90", "-48, -24, 105", "-36, 0, 80"})
  void aWrongStartPoseIsMended(double x, double y, double heading) {
    Tour tour = new Tour(TANK, 3);
    tour.simulator.teleport(new Pose(inches(x, y), compass(heading)));
    tour.driveFor(10);
    assertThat(tour.errorInches()).isLessThan(2);
    assertThat(tour.errorDegrees()).isLessThan(2);
  }

  @Test
  void aMapThatNoPoseFitsRaisesTheAlertAndWidensTheUncertainty() {
    Simulator simulator = Simulator.builder(TANK).build();
    Devices devices = new Devices(TANK);
    RobotFusion fusion = RobotFusion.of(devices, FieldMap.empty(inches(60), inches(60)));
    fusion.setPose(Pose.ORIGIN);
    for (int i = 0; i < 200; i++) {
      simulator.read(devices.inputs());
      fusion.update();
    }
    assertThat(fusion.isLost()).isTrue();
    assertThat(fusion.particles()).isNotEmpty();
    assertThat(devices.alerts().active()).containsOnlyKeys("pose/lost");
    assertThat(fusion.uncertainty().minorRadius().inches()).isGreaterThan(12);
  }

  @Test
  void aLateGpsWithBlindSpotsHoldsThePoseAndFindsItAfterAShove() {
    List<DeviceSpec> kept =
        TANK.attachments().stream().filter(d -> d.type() != DeviceType.DISTANCE_SENSOR).toList();
    Tour tour =
        new Tour(TANK.withAttachments(kept).with(GPS), 4, sim -> sim.gpsLatency(milliseconds(100)));
    tour.fusion.gpsLatency(milliseconds(100));
    tour.driveFor(20);
    assertThat(tour.rmsInches()).isLessThan(0.3);
    tour.simulator.inject(Fault.SHOVE);
    tour.driveFor(4);
    assertThat(tour.errorInches()).isLessThan(1);
    assertThat(tour.errorInches(tour.odometry)).isGreaterThan(6);
  }

  @Test
  void theSameInputsGiveTheSamePosesHoweverOftenTheyAreDrawn() {
    List<Pose> ends = new ArrayList<>();
    for (boolean drawn : new boolean[] {true, false}) {
      Tour tour = new Tour(TANK, 5, sim -> sim.fault(ScheduledFault.parse("shove@1")));
      for (int i = 0; i < 50; i++) {
        tour.driveFor(0.1);
        if (drawn) {
          assertThat(tour.fusion.rays()).hasSize(4);
          assertThat(tour.fusion.particles()).allMatch(Pose::isFinite);
        }
      }
      assertThat(tour.alertsSeen).contains("pose/relocated");
      ends.add(tour.fusion.pose());
    }
    assertThat(ends.get(0)).isEqualTo(ends.get(1));
  }
}
