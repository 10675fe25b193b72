package team;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import org.lib5839.chassis.Drive;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;

/** The season's program. */
public final class CompetitionRobot implements RobotProgram {
  @Override
  public RobotDescription describe() {
    return Hardware.describe();
  }

  @Override
  public void initialize(Robot robot) {
    Drive drive = robot.drive();
    robot
        .autos()
        .add(
            "match",
            auto -> {
              auto.startAt(inches(-58, -24), compass(90));
              auto.run(drive.moveTo(inches(-24, -24)));
              auto.run(drive.turnTo(compass(180)));
            });
  }
}
