package org.lib5839.odometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.odometry.Rig.IMU;
import static org.lib5839.odometry.Rig.LEFT;
import static org.lib5839.odometry.Rig.RIGHT;
import static org.lib5839.odometry.Rig.SIDE;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Reading;

class FailoverTest {
  private Rig rig;
  private RobotFusion fusion;

  @BeforeEach
  void startWithEverySensor() {
    start("mecanum", LEFT, RIGHT, SIDE, IMU);
  }

  @ParameterizedTest
  @CsvSource({
    "imu, NaN, unplugged",
    "imu, Infinity, unplugged",
    "imu, 0, frozen",
    "imu, -1, reversed",
    "left pod, NaN, unplugged",
    "left pod, 0, stuck",
    "left pod, -1, reversed",
    "right pod, 0, stuck",
    "right pod, -1, reversed",
    "side pod, NaN, unplugged",
    "side pod, 0, stuck",
    "side pod, -1, reversed"
  })
  void aFailedSensorIsNamedAndLeftOutUntilItIsHealthy(String sensor, double gain, String fault) {
    rig.drive(fusion, 100, 0.8, 0.5, 1.5);
    rig.setGain(sensor, Double.isFinite(gain) ? gain : Double.NaN);
    for (int i = 0; i < 80; i++) {
      Pose before = fusion.pose();
      rig.tick(0.8, 0.5, 1.5);
      if (Double.isInfinite(gain)) {
        rig.devices.inputs().set(IMU.port(), Reading.IMU_ROTATION, gain);
      }
      fusion.update();
      assertThat(fusion.pose().position().distanceTo(before.position()).inches()).isLessThan(1);
      assertThat(fusion.pose().heading().minus(before.heading()).abs().degrees()).isLessThan(2);
    }
    assertThat(alerts()).containsOnlyKeys(sensor + "/" + fault);
    assertThat(alerts().get(sensor + "/" + fault)).contains("'" + sensor + "' on port");
    assertOnTrack();

    rig.setGain(sensor, 1);
    rig.drive(fusion, 50, 0.8, 0.5, 1.5);
    assertThat(alerts()).isEmpty();
    assertOnTrack();
  }

  @Test
  void aSecondImuTakesOverFromTheFirst() {
    start("tank", IMU, ImuSpec.of("spare", 15));
    rig.drive(fusion, 50, 0, 0, 2);
    rig.setGain("imu", Double.NaN);
    List.of(1, 2, 3).forEach(motor -> rig.setGain("left " + motor + " drive", 1.5));
    rig.drive(fusion, 100, 0, 0, 2);
    assertThat(rig.errorDegrees(fusion)).isLessThan(0.05);
    assertThat(alerts()).containsKey("imu/unplugged");
  }

  @Test
  void aStillRobotKeepsItsImuHoweverLongItWaits() {
    rig.drive(fusion, 30_000, 0, 0, 0);
    rig.drive(fusion, 500, 1, 0, 0);
    assertThat(alerts()).isEmpty();
    rig.setGain("left pod", 1.05);
    rig.drive(fusion, 40, 1, 0, 1);
    assertThat(rig.errorDegrees(fusion)).isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(strings = {"left pod", "right pod"})
  void aStraightPushNamesAReversedPodAndStillMeasuresTheTravel(String pod) {
    start("tank", LEFT, RIGHT, SIDE, IMU);
    rig.setGain(pod, -1);
    rig.drive(fusion, 400, inches(12).meters(), 0, 0);
    assertThat(alerts()).containsOnlyKeys(pod + "/reversed");
    assertThat(fusion.pose().position().xLength().inches()).isCloseTo(48, within(0.05));
  }

  @Test
  void wheelsThatSpinAgainstAWallAreNotBelieved() {
    rig.motorAmps = 2.2;
    List.of("left pod", "right pod", "side pod").forEach(pod -> rig.setGain(pod, 0));
    rig.drive(fusion, 100, 1, 0, 0);
    assertThat(fusion.pose().position().norm()).isLessThan(1e-6);
    assertThat(alerts()).containsOnlyKeys("wheels/slipping");
    rig.drive(fusion, 100, 0, 0, 0);
    assertThat(alerts()).isEmpty();
  }

  @Test
  void wheelsThatRollFreelyAreBelievedWhenEveryPodHasLeftTheFloor() {
    List.of("left pod", "right pod", "side pod").forEach(pod -> rig.setGain(pod, 0));
    rig.drive(fusion, 100, 1, 0, 0);
    assertThat(alerts()).containsOnlyKeys("left pod/stuck", "right pod/stuck");
    assertOnTrack();
  }

  @Test
  void anImuThatRestartsItsCountDoesNotTurnThePose() {
    rig.drive(fusion, 20, 1, 0, 1);
    rig.bump("imu", -0.4);
    rig.drive(fusion, 20, 1, 0, 1);
    assertOnTrack();
  }

  @Test
  void learnsTheGyrosDriftWhileStillAndKeepsItOutOfTheHeading() {
    double perTick = Math.toRadians(1.0 / 60 / 100);
    for (int i = 0; i < 9000; i++) {
      rig.bump("imu", perTick / IMU.scale());
      rig.drive(fusion, 1, i < 3000 ? 0 : 0.5, 0, i < 3000 ? 0 : Math.sin(i / 100.0));
    }
    assertThat(Math.toDegrees(fusion.gyroDrift("imu").si()) * 60).isCloseTo(1, within(0.05));
    assertThat(rig.errorDegrees(fusion)).isLessThan(0.1);
    assertThatThrownBy(() -> fusion.gyroDrift("gyro")).hasMessageContaining("[imu]");
  }

  @Test
  void podsThatTheImuHasCalibratedHoldTheHeadingWhenItFails() {
    rig.setGain("left pod", 1.003);
    for (int i = 0; i < 3000; i++) {
      rig.drive(fusion, 1, 1, 0, 2 * Math.sin(i / 100.0));
    }
    rig.setGain("imu", Double.NaN);
    rig.drive(fusion, 300, 1, 0, 0);
    // Unlearnt, the worn pod would turn the heading by 4.5°.
    assertThat(rig.errorDegrees(fusion)).isLessThan(0.5);
  }

  @Test
  void aBumpedCalibrationIsRetriedThreeTimesAndThenTheDriverIsTold() {
    rig.mode = Mode.DISABLED;
    int requests = 0;
    calibrate(0.2);
    assertThat(alerts()).containsOnlyKeys("imu/bumped");
    for (int i = 0; i < 3000; i++) {
      rig.drive(fusion, 1, 0, 0, 0);
      if (!rig.devices.outputs().requests().isEmpty()) {
        rig.devices.outputs().clearRequests();
        requests++;
        calibrate(0.2);
      }
    }
    assertThat(requests).isEqualTo(3);
    assertThat(alerts()).containsOnlyKeys("imu/uncalibrated");
    calibrate(0);
    assertThat(alerts()).isEmpty();
  }

  @Test
  void anImuThatCalibratedInATurnRejoinsOnlyWithItsFalseRateLearnt() {
    calibrate(1);
    for (int i = 0; i < 1500; i++) {
      rig.bump("imu", -0.01 / IMU.scale());
      rig.drive(fusion, 1, 0.5 * Math.cos(i / 80.0), 0, Math.sin(i / 50.0));
      assertThat(rig.errorDegrees(fusion)).isLessThan(0.2);
    }
    assertThat(rig.devices.outputs().requests()).as("no retry in a match").isEmpty();
    rig.setGain("left pod", Double.NaN);
    rig.setGain("front left drive", 1.3);
    for (int i = 0; i < 100; i++) {
      rig.bump("imu", -0.01 / IMU.scale());
      rig.drive(fusion, 1, 0.5, 0, 0);
    }
    assertThat(rig.errorDegrees(fusion)).isLessThan(0.2);
  }

  @Test
  void aDeclaredPoseOrHeadingReadsBackExactly() {
    rig.drive(fusion, 30, 1, 0, 1);
    Pose start = new Pose(inches(12, 36), compass(90));
    fusion.setPose(start);
    assertThat(fusion.pose()).isEqualTo(start);
    fusion.setHeading(compass(10));
    assertThat(fusion.pose()).isEqualTo(start.withHeading(compass(10)));
  }

  private void calibrate(double turnRate) {
    rig.setGain("imu", Double.NaN);
    rig.devices.inputs().set(IMU.port(), Reading.IMU_CALIBRATING, true);
    rig.drive(fusion, 200, 0, 0, turnRate);
    assertThat(alerts()).containsKey("imu/calibrating");
    rig.setGain("imu", 1);
    rig.devices.inputs().set(IMU.port(), Reading.IMU_CALIBRATING, false);
    rig.drive(fusion, 1, 0, 0, 0);
  }

  private void start(String drive, DeviceSpec... sensors) {
    rig = new Rig(drive, sensors);
    fusion = RobotFusion.of(rig.devices, FieldMap.standard());
    fusion.setPose(Pose.ORIGIN);
  }

  private void assertOnTrack() {
    assertThat(rig.errorInches(fusion)).isLessThan(0.3);
    assertThat(rig.errorDegrees(fusion)).isLessThan(0.1);
  }

  private Map<String, String> alerts() {
    return rig.devices.alerts().active();
  }
}
