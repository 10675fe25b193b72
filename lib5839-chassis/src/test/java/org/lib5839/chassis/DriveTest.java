package org.lib5839.chassis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.seconds;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Localizer;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Units;

/** What the drive sends its motors, with a localizer that says whatever a test wants. */
class DriveTest {
  private static final RobotDescription TANK =
      RobotDescription.of(
          "tank",
          Body.of(inches(15), inches(15), kilograms(7)),
          Drivetrain.tank(List.of(-1, -2, -3), List.of(4, 5, 6))
              .cartridge(Cartridge.BLUE)
              .gears(36, 48)
              .wheelDiameter(inches(3.25))
              .trackWidth(inches(11.5))
              .build());

  private final Devices devices = new Devices(TANK);
  private final Localizer localizer = mock(Localizer.class);
  private final Drive drive = new Drive(devices, localizer);
  private final DriverControl driver =
      new DriverControl(drive).curves(StickCurve.LINEAR, StickCurve.LINEAR);

  @BeforeEach
  void standAtTheOrigin() {
    when(localizer.pose()).thenReturn(Pose.ORIGIN);
    when(localizer.velocity()).thenReturn(ChassisVelocity.ZERO);
  }

  private double volts(int port) {
    return devices.outputs().get(Port.smart(port), Command.MOTOR_TARGET);
  }

  private MotorMode mode(int port) {
    return devices.outputs().motorMode(Port.smart(port));
  }

  @Test
  void theModelFollowsFromTheDescription() {
    DriveModel model = drive.model();
    assertThat(model.topSpeed().inchesPerSecond()).isCloseTo(76.6, within(0.05));
    assertThat(model.topAcceleration().inchesPerSecondSquared()).isCloseTo(324, within(1.0));
    assertThat(model.feedforward().kV() * model.topSpeed().si())
        .isCloseTo(12 * 600 / 799.2, within(1e-9));
  }

  @Test
  void measuredConstantsReadBackFromTheModel() {
    DriveModel model = drive.model().withFeedforward(new Feedforward(1.1, 5, 1.3)).withTurnKA(0.2);
    assertThat(
            new double[] {
              model.feedforward().kS(),
              model.feedforward().kV(),
              model.feedforward().kA(),
              model.turnFeedforward().kA()
            })
        .containsExactly(new double[] {1.1, 5, 1.3, 0.2}, within(1e-9));
  }

  @Test
  void sticksReachTheMotorsWithTheirReversal() {
    driver.tank(0.5, -0.25);
    assertThat(List.of(volts(1), volts(4))).containsExactly(-6.0, -3.0);
    driver.arcade(1, 1);
    assertThat(volts(1)).isEqualTo(-12);
    assertThat(volts(4)).isZero();
    driver.curvature(0.5, 0.5);
    assertThat(List.of(volts(1), volts(4))).containsExactly(-9.0, 3.0);
    driver.curvature(0, 0.5);
    assertThat(List.of(volts(1), volts(4))).containsExactly(-6.0, -6.0);
  }

  @Property(seed = "5839")
  void aStickCurveIsOddRisingAndReachesFullScale(
      @ForAll @DoubleRange(min = 0, max = 0.9) double deadband,
      @ForAll @DoubleRange(min = 0, max = 1) double expo,
      @ForAll @DoubleRange(min = 0, max = 1) double stick) {
    StickCurve curve = new StickCurve(deadband, expo);
    assertThat(curve.apply(deadband)).isZero();
    assertThat(curve.apply(deadband + 1e-6)).isLessThan(1e-4);
    assertThat(curve.apply(1)).isCloseTo(1, within(1e-12));
    assertThat(curve.apply(-stick)).isCloseTo(-curve.apply(stick), within(1e-12));
    assertThat(curve.apply(stick + 0.01)).isGreaterThanOrEqualTo(curve.apply(stick));
  }

  @Test
  void motorsBrakeWhenCommandsStopComing() {
    driver.arcade(1, 0);
    drive.update();
    drive.update();
    assertThat(mode(1)).isEqualTo(MotorMode.VOLTAGE);
    drive.update();
    assertThat(mode(1)).isEqualTo(MotorMode.BRAKE);
  }

  /** Pitfall: a NaN constant or reading becomes NaN motor power. */
  @Test
  void aNumberThatIsNotFiniteStopsTheMotorsAndFailsTheMotion() {
    Move move = drive.moveTo(inches(24, 0));
    move.start();
    assertThat(move.step(Backend.TICK)).isEqualTo(Status.RUNNING);
    when(localizer.velocity()).thenReturn(new ChassisVelocity(Double.NaN, 0, 0));
    drive.update();
    assertThat(move.step(Backend.TICK)).isEqualTo(Status.FAILED);
    assertThat(mode(1)).isEqualTo(MotorMode.BRAKE);
    assertThat(devices.alerts().active()).containsKey("drive/bad number");

    when(localizer.velocity()).thenReturn(ChassisVelocity.ZERO);
    IntStream.range(0, 5).forEach(tick -> drive.update());
    move.start();
    assertThat(move.step(Backend.TICK)).isEqualTo(Status.RUNNING);
    assertThat(volts(4)).isPositive();
  }

  @Test
  void badOptionsAreRefusedByName() {
    assertThatThrownBy(() -> drive.moveTo(inches(Double.NaN, 0)))
        .hasMessageContaining("target of a move");
    assertThatThrownBy(() -> drive.turnTo(compass(Double.NaN))).hasMessageContaining("heading");
    assertThatThrownBy(() -> drive.forward(inches(5)).maxSpeed(80))
        .hasMessageContaining("fraction")
        .hasMessageContaining("80");
    assertThatThrownBy(() -> drive.forward(inches(5)).within(inches(0)))
        .hasMessageContaining("tolerance");
    assertThatThrownBy(() -> drive.forward(inches(5)).at(inches(1), drive.turnTo(compass(0))))
        .hasMessageContaining("commands the drive");
    assertThatThrownBy(() -> Actions.parallel(drive.forward(inches(5)), drive.turnTo(compass(0))))
        .hasMessageContaining("both command the drive");
  }

  @Test
  void aMotionWaitsWithItsMotorsStoppedWhileTheLinkIsDown() {
    Move move = drive.moveTo(inches(24, 0)).timeout(seconds(0.1));
    move.start();
    move.step(Backend.TICK);
    devices.inputs().set(Port.BRAIN, Reading.LINK_UP, false);
    for (int tick = 0; tick < 100; tick++) {
      assertThat(move.step(Backend.TICK)).isEqualTo(Status.RUNNING);
    }
    assertThat(mode(1)).isEqualTo(MotorMode.BRAKE);
  }

  @Test
  void aReleasedMotorIsLeftAloneUntilReclaimed() {
    drive.releaseMotor("right 3 drive");
    devices.motor("right 3 drive").setVoltage(Units.volts(2));
    driver.arcade(1, 0);
    drive.stop();
    assertThat(volts(6)).isEqualTo(2);
    drive.reclaimMotor("right 3 drive");
    assertThat(mode(6)).isEqualTo(MotorMode.BRAKE);
    driver.arcade(1, 0);
    assertThat(volts(6)).isEqualTo(12);
  }

  @Test
  void aSideCannotLoseItsLastMotor() {
    drive.releaseMotor("left 1 drive");
    drive.releaseMotor("left 2 drive");
    assertThatThrownBy(() -> drive.releaseMotor("left 3 drive"))
        .hasMessageContaining("cannot both move and turn");
    assertThatThrownBy(() -> drive.releaseMotor("intake")).hasMessageContaining("left 1 drive");
  }
}
