package team;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;

import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;

/** The robot, described once. Positions are from its centre: x forward, y left. */
final class Hardware {
  private Hardware() {}

  static RobotDescription describe() {
    Drivetrain drivetrain =
        Drivetrain.mecanum(1, -2, 3, -4)
            .boost(5, -6)
            .cartridge(Cartridge.BLUE)
            .gears(36, 72)
            .wheelDiameter(inches(4))
            .trackWidth(inches(12))
            .wheelbase(inches(11))
            .build();
    return RobotDescription.of("example", Body.of(inches(15), inches(15), kilograms(7)), drivetrain)
        .with(
            PodSpec.forward(EncoderSpec.rotationSensor("left pod", 7), inches(2), inches(-2, 3)),
            PodSpec.forward(
                EncoderSpec.rotationSensor("right pod", 8), inches(2), inches(-2, -1.5)),
            PodSpec.sideways(
                EncoderSpec.rotationSensor("side pod", 9), inches(2), inches(-2, 0.75)),
            ImuSpec.of("imu", 10),
            MountedSensorSpec.distance("front range", 11, inches(7, 0), degrees(0)),
            MountedSensorSpec.distance("left range", 12, inches(0, 7), degrees(90)),
            MountedSensorSpec.distance("back range", 13, inches(-7, 0), degrees(180)),
            MountedSensorSpec.distance("right range", 14, inches(0, -7), degrees(-90)));
  }
}
