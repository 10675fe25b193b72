package org.lib5839.core.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.radians;
import static org.lib5839.core.units.Units.radiansPerSecond;
import static org.lib5839.core.units.Units.volts;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;

class DevicesTest {
  private static final Port ARM = Port.smart(5);
  private static final Port POD = Port.smart(6);
  private static final Port IMU = Port.smart(7);
  private static final Port GPS = Port.smart(8);

  private final Devices devices =
      new Devices(
          RobotDescription.of(
                  "test",
                  Body.of(inches(15), inches(15), kilograms(7)),
                  Drivetrain.tank(List.of(1), List.of(2))
                      .cartridge(Cartridge.BLUE)
                      .wheelDiameter(inches(4))
                      .trackWidth(inches(12))
                      .build())
              .with(
                  MotorSpec.of("arm", -5, Cartridge.RED),
                  PodSpec.forward(EncoderSpec.rotationSensor("pod", -6), inches(2), inches(0, 0)),
                  ImuSpec.of("imu", 7).scaled(1.5),
                  MountedSensorSpec.gps("gps", 8, inches(-5, 2), degrees(180)),
                  MountedSensorSpec.distance("front", 9, inches(7, 0), degrees(0)),
                  SimpleDeviceSpec.optical("color", 10),
                  SimpleDeviceSpec.digitalInput("bumper", 'A'),
                  SimpleDeviceSpec.analogInput("dial", 'B'),
                  SimpleDeviceSpec.digitalOutput("wings", 'C')));
  private final Inputs inputs = devices.inputs();
  private final Outputs outputs = devices.outputs();

  @Test
  void withoutReadingsEveryViewIsQuiet() {
    assertThat(devices.motor("arm").isConnected()).isFalse();
    assertThat(devices.encoder("pod").isConnected()).isFalse();
    assertThat(devices.imu("imu").isReady()).isFalse();
    assertThat(devices.gps("gps").robotPose()).isEmpty();
    assertThat(devices.distanceSensor("front").range()).isEmpty();
    assertThat(devices.digitalInput("bumper").isPressed()).isFalse();
    assertThat(devices.analogInput("dial").value()).isNaN();
    assertThat(devices.controller().leftY()).isZero();
    assertThat(Button.values()).noneMatch(devices.controller()::isHeld);
  }

  @Test
  void aReversedMotorIsReversedBothWays() {
    Motor arm = devices.motor("arm");
    inputs.set(ARM, Reading.MOTOR_POSITION, 2);
    inputs.set(ARM, Reading.MOTOR_VELOCITY, 3);
    inputs.set(ARM, Reading.MOTOR_CURRENT, 1);
    assertThat(List.of(arm.position().si(), arm.velocity().si(), arm.current().si()))
        .containsExactly(-2.0, -3.0, 1.0);

    arm.setVoltage(volts(6));
    assertThat(outputs.get(ARM, Command.MOTOR_TARGET)).isEqualTo(-6);
    arm.setVelocity(radiansPerSecond(20));
    assertThat(outputs.motorMode(ARM)).isEqualTo(MotorMode.VELOCITY);
    assertThat(outputs.get(ARM, Command.MOTOR_TARGET)).isEqualTo(-20);
    arm.hold();
    assertThat(outputs.motorMode(ARM)).isEqualTo(MotorMode.HOLD);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "90, 270", "359, 1"})
  void aReversedEncodersAbsoluteAngleStaysInOneTurn(double raw, double seen) {
    inputs.set(POD, Reading.ENCODER_ANGLE, Math.toRadians(raw));

    assertThat(devices.encoder("pod").absoluteAngle().degrees()).isCloseTo(seen, within(1e-9));
  }

  @Test
  void anImuAppliesItsScale() {
    inputs.set(IMU, Reading.IMU_ROTATION, 10);

    assertThat(devices.imu("imu").rotation()).isEqualTo(radians(15));
  }

  @Test
  void aGpsGivesTheRobotsCenterNotItsOwn() {
    // The robot is at (10, 20) facing +y, so the sensor is 5 in below and 2 in left, facing -y.
    inputs.set(GPS, Reading.GPS_X, inches(8).si());
    inputs.set(GPS, Reading.GPS_Y, inches(15).si());
    inputs.set(GPS, Reading.GPS_HEADING, -Math.PI / 2);
    Pose robot = devices.gps("gps").robotPose().orElseThrow();

    assertThat(robot.position().distanceTo(inches(10, 20)).inches()).isLessThan(1e-9);
    assertThat(robot.heading().minus(compass(0)).degrees()).isCloseTo(0, within(1e-9));
  }

  @Test
  void aDistanceSensorThatSeesNothingIsStillConnected() {
    inputs.set(Port.smart(9), Reading.DISTANCE_CONFIDENCE, 0);

    assertThat(devices.distanceSensor("front").isConnected()).isTrue();
    assertThat(devices.distanceSensor("front").range()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void eachButtonOfEachControllerIsItsOwn(Button held) {
    inputs.set(Port.PARTNER, Reading.CONTROLLER_BUTTONS, held.mask());

    assertThat(Stream.of(Button.values()).filter(devices.partner()::isHeld)).containsExactly(held);
    assertThat(devices.controller().isHeld(held)).isFalse();
  }

  @Test
  void commandsHoldAndRequestsQueueInOrder() {
    devices.digitalOutput("wings").set(true);
    devices.opticalSensor("color").setLamp(7);
    devices.imu("imu").calibrate();
    devices.partner().rumble(".-");
    assertThat(outputs.requests())
        .containsExactly(new Request.CalibrateImu(IMU), new Request.Rumble(Port.PARTNER, ".-"));

    outputs.clearRequests();
    assertThat(outputs.requests()).isEmpty();
    assertThat(devices.digitalOutput("wings").isHigh()).isTrue();
    assertThat(outputs.get(Port.smart(10), Command.OPTICAL_LAMP)).isOne();
  }

  @Test
  void anUnknownNameListsTheDevicesOfThatKind() {
    assertThatThrownBy(() -> devices.motor("imu"))
        .hasMessageContainingAll("no motor named 'imu'", "left drive, right drive, arm");
  }
}
