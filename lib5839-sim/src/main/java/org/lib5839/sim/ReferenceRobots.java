package org.lib5839.sim;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;

import java.util.List;
import java.util.Locale;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.DrivetrainBuilder;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;

/**
 * The five robots on which the library's figures are measured. Each is 15 in square and 7 kg, with
 * an IMU named "imu", pods named "left pod", "right pod" and "sideways pod", and distance sensors
 * named "front distance", "left distance", "back distance" and "right distance". They use smart
 * ports 1 to 16.
 */
public final class ReferenceRobots {
  /** The names that {@link #named} takes. */
  public static final List<String> NAMES = List.of("tank", "mecanum", "boosted", "x", "swerve");

  private static final Body BODY = new Body(inches(15), inches(15), kilograms(7), 0.17, 6, 0.85);

  private ReferenceRobots() {}

  /** Returns the robot with one of the {@link #NAMES}. */
  public static RobotDescription named(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tank" -> tank();
      case "mecanum" -> mecanum();
      case "boosted" -> boosted();
      case "x" -> xDrive();
      case "swerve" -> swerve();
      default ->
          throw new IllegalArgumentException(
              "there is no drive '" + name + "'; use one of " + String.join(", ", NAMES));
    };
  }

  /** Returns six blue motors geared 36:48 to 3.25 in wheels, on an 11.5 in track. */
  public static RobotDescription tank() {
    return robot(
        "tank",
        Drivetrain.tank(List.of(-1, -2, -3), List.of(4, 5, 6))
            .gears(36, 48)
            .wheelDiameter(inches(3.25))
            .trackWidth(inches(11.5)));
  }

  /** Returns four blue motors geared 36:72 to 4 in mecanum wheels, 12 in across and 11 in along. */
  public static RobotDescription mecanum() {
    return robot("mecanum", mecanumWheels());
  }

  /** Returns the mecanum robot with a powered forward omni wheel on each side, geared alike. */
  public static RobotDescription boosted() {
    return robot("boosted", mecanumWheels().boost(-5, 6));
  }

  /** Returns four blue motors geared 36:72 to 3.25 in omni wheels at 45°, on a 12 in square. */
  public static RobotDescription xDrive() {
    return robot(
        "x",
        Drivetrain.xDrive(-1, 2, -3, 4)
            .gears(36, 72)
            .wheelDiameter(inches(3.25))
            .trackWidth(inches(12)));
  }

  /**
   * Returns four modules on an 11 in square, each with a blue motor geared 36:60 to a 2.75 in wheel
   * and a 5.5 W motor that steers it directly.
   */
  public static RobotDescription swerve() {
    return robot(
        "swerve",
        Drivetrain.swerve(-1, 2, -3, 4)
            .steering(Cartridge.SMALL_MOTOR, 5, 6, 7, 8)
            .gears(36, 60)
            .wheelDiameter(inches(2.75))
            .trackWidth(inches(11)));
  }

  private static DrivetrainBuilder mecanumWheels() {
    return Drivetrain.mecanum(-1, 2, -3, 4)
        .gears(36, 72)
        .wheelDiameter(inches(4))
        .trackWidth(inches(12))
        .wheelbase(inches(11));
  }

  private static RobotDescription robot(String name, DrivetrainBuilder wheels) {
    return RobotDescription.of(name, BODY, wheels.cartridge(Cartridge.BLUE).build())
        .with(
            ImuSpec.of("imu", 9),
            PodSpec.forward(EncoderSpec.rotationSensor("left pod", 10), inches(2), inches(-2, 3)),
            PodSpec.forward(
                EncoderSpec.rotationSensor("right pod", 11), inches(2), inches(-2, -1.5)),
            PodSpec.sideways(
                EncoderSpec.rotationSensor("sideways pod", 12), inches(2), inches(-2, 0.75)),
            MountedSensorSpec.distance("front distance", 13, inches(6.5, 0), degrees(0)),
            MountedSensorSpec.distance("left distance", 14, inches(0, 6.5), degrees(90)),
            MountedSensorSpec.distance("back distance", 15, inches(-6.5, 0), degrees(180)),
            MountedSensorSpec.distance("right distance", 16, inches(0, -6.5), degrees(-90)));
  }
}
