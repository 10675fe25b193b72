package team;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;

import java.util.List;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriverControl;
import org.lib5839.core.action.Actions;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Controller;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;

/** A whole program for a first day: a four-motor tank drive with an IMU. */
public final class FirstDayRobot implements RobotProgram {
  @Override
  public RobotDescription describe() {
    Drivetrain drivetrain =
        Drivetrain.tank(List.of(-1, -2), List.of(3, 4))
            .cartridge(Cartridge.GREEN)
            .wheelDiameter(inches(4))
            .trackWidth(inches(12))
            .build();
    return RobotDescription.of(
            "first day", Body.of(inches(15), inches(15), kilograms(5)), drivetrain)
        .with(ImuSpec.of("imu", 10));
  }

  @Override
  public void initialize(Robot robot) {
    robot.autos().add("out and back", auto -> outAndBack(auto, robot.drive()));

    Drive drive = robot.drive();
    Controller pad = robot.controller();
    DriverControl sticks = new DriverControl(drive);
    Runnable steer = () -> sticks.arcade(pad.leftY(), pad.rightX());
    robot.actions().byDefault(Actions.continuous(steer, drive::stop, drive));
  }

  private static void outAndBack(Auto auto, Drive drive) {
    auto.startAt(inches(-48, -24), compass(90));
    auto.run(drive.moveTo(inches(0, -24)));
    auto.run(drive.turnTo(compass(0)));
    auto.run(drive.forward(inches(24)));
    auto.run(drive.moveTo(inches(-48, -24)).backwards());
  }
}
