package team;

import org.lib5839.core.description.RobotDescription;
import org.lib5839.robot.RobotProgram;

/** The season's program. */
public final class CompetitionRobot implements RobotProgram {
  @Override
  public RobotDescription describe() {
    return Hardware.describe();
  }
}
