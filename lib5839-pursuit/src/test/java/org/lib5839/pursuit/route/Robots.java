package org.lib5839.pursuit.route;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;

import java.util.List;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.DrivetrainBuilder;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;

final class Robots {
  static final Body SQUARE = Body.of(inches(15), inches(15), kilograms(7));
  static final DriveModel TANK = model(Drivetrain.tank(List.of(1, 2, 3), List.of(4, 5, 6)));
  static final DriveModel MECANUM = model(Drivetrain.mecanum(1, 2, 3, 4));

  private Robots() {}

  static Pose pose(double x, double y, double heading) {
    return new Pose(inches(x, y), compass(heading));
  }

  static Obstacle box(String name, double x, double y, double width, double height) {
    return Obstacle.box(name, inches(x, y), inches(width), inches(height), Rotation.ZERO);
  }

  private static DriveModel model(DrivetrainBuilder wheels) {
    Drivetrain drivetrain =
        wheels
            .cartridge(Cartridge.BLUE)
            .gears(36, 48)
            .wheelDiameter(inches(3.25))
            .trackWidth(inches(12))
            .build();
    return DriveModel.of(RobotDescription.of("robot", SQUARE, drivetrain));
  }
}
