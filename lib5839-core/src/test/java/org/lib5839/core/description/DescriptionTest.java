package org.lib5839.core.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.amps;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.io.Port;

class DescriptionTest {
  private static final Body BODY = Body.of(inches(15), inches(15), kilograms(7));
  private static final RobotDescription TANK =
      RobotDescription.of(
          "test", BODY, sized(Drivetrain.tank(List.of(-1, -2), List.of(3, 4))).build());

  @Test
  void aTankHasOneWheelASideWithItsMotorsAndGearing() {
    List<WheelSpec> wheels = TANK.drivetrain().wheels();

    assertThat(wheels).extracting(WheelSpec::position).containsExactly(inches(0, 6), inches(0, -6));
    assertThat(wheels.get(0).motors())
        .allMatch(MotorSpec::reversed)
        .extracting(MotorSpec::port)
        .containsExactly(Port.smart(1), Port.smart(2));
    assertThat(wheels.get(1).maxSpeed().inchesPerSecond())
        .isCloseTo(450 / 60.0 * Math.PI * 3.25, within(1e-9));
    assertThat(TANK.drivetrain().isHolonomic()).isFalse();
  }

  @Test
  void cornerWheelsPushSoThatTheyCanTurnTheRobot() {
    for (DrivetrainBuilder builder :
        List.of(Drivetrain.mecanum(1, 2, 3, 4), Drivetrain.xDrive(1, 2, 3, 4))) {
      List<WheelSpec> wheels = sized(builder).wheelbase(inches(10)).build().wheels();

      assertThat(wheels)
          .extracting(WheelSpec::position)
          .containsExactly(inches(5, 6), inches(5, -6), inches(-5, 6), inches(-5, -6));
      assertThat(
              wheels.stream()
                  .mapToDouble(
                      wheel -> wheel.direction().radians() + wheel.tread().pushAngle().radians())
                  .map(Math::toDegrees)
                  .toArray())
          .containsExactly(new double[] {-45, 45, 45, -45}, within(1e-9));
    }
  }

  @Test
  void boostAddsForwardOmniWheels() {
    Drivetrain boosted = sized(Drivetrain.mecanum(1, 2, 3, 4)).boost(5, -6).build();

    assertThat(boosted.kind()).isEqualTo(Drivetrain.Kind.BOOSTED_MECANUM);
    assertThat(boosted.wheels().subList(4, 6))
        .allMatch(wheel -> wheel.tread() == Tread.OMNI)
        .extracting(WheelSpec::position)
        .containsExactly(inches(0, 6), inches(0, -6));
    assertThatThrownBy(() -> Drivetrain.xDrive(1, 2, 3, 4).boost(5, 6))
        .hasMessageContainingAll("boost", "MECANUM");
  }

  @Test
  void aSwerveListsItsSteeringMotorsAndSensors() {
    DrivetrainBuilder swerve = sized(Drivetrain.swerve(1, 2, 3, 4));
    assertThatThrownBy(swerve::build).hasMessageContaining("call steering(...)");

    Drivetrain built =
        swerve
            .steering(Cartridge.SMALL_MOTOR, 5, 6, 7, 8)
            .steeringSensor("back left", 9, degrees(30))
            .build();
    assertThat(built.devices()).hasSize(9);
    assertThat(built.wheels().get(2).steering().orElseThrow().sensorZero()).isEqualTo(degrees(30));
    assertThatThrownBy(() -> swerve.steeringSensor("rear", 9, degrees(0)))
        .hasMessageContainingAll("rear", "back left");
  }

  @Test
  void namesWhatIsMissingOrImpossible() {
    assertThatThrownBy(() -> Drivetrain.mecanum(1, 2, 3, 4).trackWidth(inches(9)).build())
        .hasMessageContaining("cartridge(...)");
    assertThatThrownBy(() -> sized(Drivetrain.tank(List.of(), List.of(1))).build())
        .hasMessageContaining("'left' has no motor");
    assertThatThrownBy(() -> Drivetrain.mecanum(1, 2, 3, 4).gears(36, 0))
        .hasMessageContaining("teeth");
    assertThatThrownBy(() -> MotorSpec.of("arm", 22, Cartridge.RED))
        .hasMessageContainingAll("22", "1 to 21");
    assertThatThrownBy(() -> EncoderSpec.shaftEncoder("pod", 'B'))
        .hasMessageContainingAll("port B", "A and B");
    assertThatThrownBy(
            () -> PodSpec.forward(EncoderSpec.rotationSensor("pod", 9), inches(0), inches(0, 0)))
        .hasMessageContainingAll("diameter", "port 9");
    assertThatThrownBy(() -> TANK.withDelay(seconds(20))).hasMessageContaining("delay");
  }

  @Test
  void refusesWiringThatCannotExist() {
    assertThatThrownBy(() -> TANK.with(ImuSpec.of("imu", 3)))
        .hasMessageContainingAll("'imu'", "'right 1 drive'", "port 3");
    assertThatThrownBy(() -> TANK.with(ImuSpec.of("imu", 8), ImuSpec.of("imu", 9)))
        .hasMessageContainingAll("port 8", "port 9", "rename");
    assertThatThrownBy(
            () ->
                TANK.with(
                    EncoderSpec.shaftEncoder("pod", 'G'),
                    SimpleDeviceSpec.digitalInput("bumper", 'H')))
        .hasMessageContaining("both on port H");
    assertThatThrownBy(() -> TANK.with(new ImuSpec("imu", Port.threeWire('A'), 1)))
        .hasMessageContaining("does not plug into port A");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        " ",
        "arm/left",
        "two\nlines",
        "a name that is far too long to show on a screen"
      })
  void refusesNamesThatLogsCannotHold(String name) {
    assertThatThrownBy(() -> TANK.with(ImuSpec.of(name, 9))).hasMessageContaining("port 9");
  }

  @Test
  void aMechanismMayShareADriveMotor() {
    MotorSpec shared = TANK.drivetrain().wheels().get(0).motors().get(0);
    MotorSpec own = MotorSpec.of("lift", 9, Cartridge.RED);

    assertThat(TANK.with(new Mechanism("lift", List.of(shared, own))).devices(MotorSpec.class))
        .hasSize(5)
        .endsWith(own);
  }

  @Test
  void aHeavierBodyIsHarderToTurn() {
    assertThat(BODY.inertia()).isCloseTo(0.169, within(0.001));
    assertThat(BODY.withMass(kilograms(14)).inertia()).isCloseTo(2 * BODY.inertia(), within(1e-12));
  }

  @Test
  void cartridgesTradeSpeedForTorqueAndShareTheBrainsCurrent() {
    for (Cartridge cartridge : List.of(Cartridge.RED, Cartridge.GREEN, Cartridge.BLUE)) {
      assertThat(cartridge.maxSpeed().rpm() * cartridge.maxTorque()).isCloseTo(210, within(1e-9));
    }
    assertThat(Cartridge.BLUE.ticksPerTurn()).isEqualTo(300);
    assertThat(Stream.of(8, 9, 20, 21).map(Cartridge::sharedCurrentLimit))
        .containsExactly(amps(2.5), amps(2.39), amps(1.65), amps(1.65));
  }

  private static DrivetrainBuilder sized(DrivetrainBuilder builder) {
    return builder
        .cartridge(Cartridge.BLUE)
        .gears(36, 48)
        .wheelDiameter(inches(3.25))
        .trackWidth(inches(12));
  }

  private record Mechanism(String name, List<DeviceSpec> devices) implements MechanismSpec {}
}
