package org.lib5839.robot;

import org.lib5839.core.description.RobotDescription;

/** A team's program. */
public interface RobotProgram {
  /** Describes the robot: its drivetrain, sensors and mechanisms. */
  RobotDescription describe();
}
