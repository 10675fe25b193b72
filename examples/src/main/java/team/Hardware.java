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
import org.lib5839.core.mechanism.CatapultSpec;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.mechanism.PneumaticSpec;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.core.units.Length;

/**
 * The robot, described once. Positions are from its centre: x forward, y left. A negative port
 * reverses a device. Ports 18 to 21 are free, for the radio and the co-processor among others.
 */
final class Hardware {
  private static final Drivetrain DRIVETRAIN =
      Drivetrain.mecanum(1, -2, 3, -4)
          .boost(5, -6)
          .cartridge(Cartridge.BLUE)
          .gears(36, 72)
          .wheelDiameter(inches(4))
          .trackWidth(inches(12))
          .wheelbase(inches(11))
          .build();

  static final RollerSpec INTAKE = RollerSpec.of("intake", Gearbox.of(Cartridge.GREEN, 15));

  static final FlywheelSpec FLYWHEEL =
      FlywheelSpec.of(
              "flywheel", Gearbox.of(Cartridge.BLUE, 16).gears(60, 12), inches(4), kilograms(0.12))
          .fedBy(INTAKE, degrees(720));

  static final LiftSpec<Length> LIFT =
      LiftSpec.linear(
              "lift", Gearbox.of(Cartridge.GREEN, 17), inches(2), kilograms(1.5), inches(24))
          .preset("down", inches(0))
          .preset("middle", inches(10))
          .preset("high", inches(20))
          .withBottomSwitch('A');

  static final PneumaticSpec WINGS = PneumaticSpec.of("wings", 'B');

  /** It has no motors of its own: the PTO lends it the two that boost the drive. */
  static final CatapultSpec CATAPULT =
      CatapultSpec.withSwitch("catapult", Gearbox.of(Cartridge.BLUE, 5, -6).gears(12, 84), 'C');

  static final PtoSpec PTO = PtoSpec.of("pto", 'D', DRIVETRAIN, CATAPULT);

  private Hardware() {}

  static RobotDescription describe() {
    return RobotDescription.of("example", Body.of(inches(15), inches(15), kilograms(7)), DRIVETRAIN)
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
            MountedSensorSpec.distance("right range", 14, inches(0, -7), degrees(-90)))
        .with(INTAKE, FLYWHEEL, LIFT, WINGS, PTO);
  }
}
