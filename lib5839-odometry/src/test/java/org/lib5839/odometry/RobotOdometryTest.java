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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;

class RobotOdometryTest {
  private final Rig rig = new Rig("tank", LEFT, RIGHT, SIDE, IMU);
  private final RobotOdometry odometry = started(rig);

  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void everyDriveWorksWithEverySetOfSensors(String drive) {
    List<DeviceSpec> all = List.of(LEFT, RIGHT, SIDE, IMU);
    for (int set = 0; set < 16; set++) {
      int mask = set;
      DeviceSpec[] fitted =
          all.stream().filter(s -> Layout.has(mask, all.indexOf(s))).toArray(DeviceSpec[]::new);
      Rig robot = new Rig(drive, fitted);
      double left = drive.equals("tank") ? 0 : 0.6;
      RobotOdometry tracker = started(robot);
      robot.drive(tracker, 1, 1e-9, left * 1e-9, 2e-9); // Swivels any swerve modules.
      robot.drive(tracker, 200, 1, left, 2);
      assertThat(robot.errorInches(tracker)).as("set %d", set).isLessThan(1e-6);
      assertThat(robot.errorDegrees(tracker)).as("set %d", set).isLessThan(1e-6);
      assertThat(tracker.velocity().vy()).isCloseTo(left, within(1e-9));
    }
  }

  @Test
  void slippingWheelsAndAWornPodDoNotTurnTheHeading() {
    rig.setGain("left 1 drive", 3);
    rig.setGain("left pod", 1.001);
    rig.drive(odometry, 200, 1, 0, 0);
    assertThat(rig.errorDegrees(odometry)).isLessThan(1e-9);
    assertThat(rig.errorInches(odometry)).isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"imu", "left pod", "side pod", "right 2 drive"})
  void aSensorLeavesAndReturnsWithAnotherCountWithoutAJump(String sensor) {
    for (double gain : new double[] {1, Double.NaN, 1}) {
      rig.setGain(sensor, gain);
      for (int i = 0; i < 30; i++) {
        rig.drive(odometry, 1, 1, 0, 2);
        assertThat(rig.errorInches(odometry) + rig.errorDegrees(odometry)).isLessThan(1e-9);
      }
      rig.bump(sensor, Double.isNaN(gain) ? 0.3 : 0);
    }
  }

  @Test
  void aSwerveModuleCarriesOnFromItsSteeringMotorWhenItsSensorFails() {
    Rig robot = new Rig("swerve");
    RobotOdometry tracker = started(robot);
    robot.drive(tracker, 1, 0, 1e-9, 0);
    robot.setGain("front left angle", Double.NaN);
    robot.drive(tracker, 1, 1e-9, 1e-9, 0);
    robot.drive(tracker, 20, 1, 1, 0);
    robot.bump("back left drive", 1e5);
    robot.drive(tracker, 20, 1, 1, 0);
    assertThat(robot.errorInches(tracker)).isLessThan(1e-6);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theTotalsCarryTheMotionAcrossADroppedLink(boolean readingsCleared) {
    Inputs inputs = rig.devices.inputs();
    for (int i = 0; i < 50; i++) {
      rig.tick(1.5, 0, 2);
      if (readingsCleared) {
        inputs.clearReadings();
      } else {
        inputs.set(Port.BRAIN, Reading.LINK_UP, false);
      }
      odometry.update();
      assertThat(odometry.pose()).isEqualTo(Pose.ORIGIN);
    }
    inputs.set(Port.BRAIN, Reading.LINK_UP, true);
    rig.drive(odometry, 1, 1.5, 0, 2);
    assertThat(rig.errorInches(odometry)).isLessThan(1e-9);
    assertThat(odometry.velocity().vx()).isCloseTo(1.5, within(1e-9));
  }

  @Test
  void aMotorThatAPtoHasTakenIsLeftOut() {
    Rig robot = new Rig("tank");
    RobotOdometry tracker = started(robot);
    robot.drive(tracker, 20, 1, 0, 1);
    tracker.releaseMotor("left 3 drive");
    robot.setGain("left 3 drive", -2);
    robot.drive(tracker, 20, 1, 0, 1);
    robot.setGain("left 3 drive", 1);
    tracker.reclaimMotor("left 3 drive");
    robot.drive(tracker, 20, 1, 0, 1);
    tracker.releaseMotor("left 1 drive");
    tracker.releaseMotor("left 2 drive");
    robot.drive(tracker, 20, 1, 0, 1);
    assertThat(robot.errorInches(tracker)).isLessThan(1e-9);
    assertThatThrownBy(() -> tracker.releaseMotor("lift")).hasMessageContaining("left 3 drive");
  }

  @Test
  void aPoseSetAsARoutineStartsIsSeenAtOnceAndIsNotOverwritten() {
    rig.drive(odometry, 20, 1, 0, 1);
    rig.tick(1, 0, 1); // Read, but not yet taken by an update.
    Pose start = new Pose(inches(12, 36), compass(90));
    odometry.setPose(start);
    assertThat(odometry.pose()).isEqualTo(start);
    odometry.update();
    rig.drive(odometry, 5, 0, 0, 0);
    assertThat(odometry.pose()).isEqualTo(start);
  }

  @Test
  void resettingTheHeadingKeepsThePositionAndIsNotScaledByTheImu() {
    rig.drive(odometry, 50, 1, 0, 3);
    Vector2 position = odometry.pose().position();
    odometry.setHeading(compass(90));
    rig.drive(odometry, 5, 0, 0, 0);
    assertThat(odometry.pose()).isEqualTo(new Pose(position, compass(90)));
    rig.drive(odometry, 100, 0, 0, -Math.PI / 2);
    assertThat(odometry.pose().heading().compassDegrees()).isCloseTo(180, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"left pod, 500", "side pod, -1e5", "right pod, 6.2832", "imu, 6.2832"})
  void anImpossibleStepIsDroppedAndTheSensorGoesOnFromThere(String sensor, double jump) {
    rig.bump(sensor, jump);
    rig.drive(odometry, 2, 0.1, 0, 0.1);
    rig.devices.description().drivetrain().devices().forEach(m -> rig.setGain(m.name(), 2));
    rig.drive(odometry, 50, 1, 0.2, 1);
    assertThat(rig.errorInches(odometry) + rig.errorDegrees(odometry)).isLessThan(1e-9);
  }

  @Test
  void anImuThatCalibratedInATurnIsLeftOutUntilItCalibratesAtRest() {
    calibrate(1);
    for (int i = 0; i < 300; i++) {
      rig.bump("imu", -0.01 / IMU.scale());
      rig.drive(odometry, 1, 0.5, 0, 0);
    }
    assertThat(rig.errorInches(odometry) + rig.errorDegrees(odometry)).isLessThan(1e-6);
    assertThat(rig.devices.alerts().active()).containsOnlyKeys("imu/bumped");
    assertThat(rig.devices.outputs().requests()).as("no retry in a match").isEmpty();

    rig.mode = Mode.DISABLED;
    rig.drive(odometry, 150, 0, 0, 0);
    assertThat(rig.devices.outputs().requests())
        .containsExactly(new Request.CalibrateImu(IMU.port()));

    calibrate(0);
    rig.setGain("left pod", 1.1);
    rig.drive(odometry, 100, 1, 0, 0);
    assertThat(rig.errorDegrees(odometry)).as("the IMU is back in use").isLessThan(1e-6);
    assertThat(rig.devices.alerts().active()).isEmpty();
  }

  private void calibrate(double turnRate) {
    rig.devices.inputs().set(IMU.port(), Reading.IMU_CALIBRATING, true);
    rig.drive(odometry, 200, 0, 0, turnRate);
    rig.devices.inputs().set(IMU.port(), Reading.IMU_CALIBRATING, false);
    rig.drive(odometry, 1, 0, 0, 0);
  }

  private static RobotOdometry started(Rig robot) {
    RobotOdometry tracker = RobotOdometry.of(robot.devices);
    tracker.update();
    return tracker;
  }
}
