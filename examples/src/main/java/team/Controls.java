package team;

import static org.lib5839.core.action.Actions.continuous;
import static org.lib5839.core.action.Actions.instant;

import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriverControl;
import org.lib5839.core.device.Controller;
import org.lib5839.core.io.Button;
import org.lib5839.robot.Robot;

/** What the driver's sticks and buttons do. */
final class Controls {
  private Controls() {}

  static void bind(Robot robot, Mechanisms parts) {
    Drive drive = robot.drive();
    Controller pad = robot.controller();
    DriverControl sticks = new DriverControl(drive).holdHeading(true);
    Runnable steer = () -> sticks.robotCentric(pad.leftY(), pad.leftX(), pad.rightX());
    robot.actions().byDefault(continuous(steer, drive::stop, drive));

    // This runs as driver control begins, in case autonomous ended in the middle of a launch.
    robot.when(() -> true).whileHeld(parts.pto.disengage());

    // While this motion holds the drive, the sticks do not.
    robot.when(Button.Y).whileHeld(drive.turnTo(Routines.GOAL));
    robot.when(Button.R1).whileHeld(parts.intake.spin());
    robot.when(Button.R2).whileHeld(parts.intake.spinBackward());
    robot.when(Button.L1).toggle(() -> parts.flywheel.spin(parts.shotSpeed.get()));
    robot.when(Button.L2).onPress(parts.launch(1));
    robot.when(Button.UP).onPress(parts.lift.stepUp());
    robot.when(Button.DOWN).onPress(parts.lift.stepDown());
    robot.when(Button.A).onPress(parts.wings.toggle());
    robot.when(parts.flywheel::isAtSpeed).onPress(instant(() -> pad.rumble(".")));
  }
}
