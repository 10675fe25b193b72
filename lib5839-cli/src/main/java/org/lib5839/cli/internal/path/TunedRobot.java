package org.lib5839.cli.internal.path;

import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriveGains;
import org.lib5839.chassis.DriveModel;
import org.lib5839.cli.Project;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.robot.RobotLoop;

/** A robot, with the model that its drive plans by and the gains that it steers with. */
record TunedRobot(RobotDescription description, DriveModel model, DriveGains gains) {
  /** Takes what the program sets as it initialises, under the saved tuning, as a match would. */
  static TunedRobot of(Project project) {
    RobotLoop loop =
        RobotLoop.builder(project.newProgram()).readOnlyFolder(project.folder()).build();
    return of(loop.description(), loop.robot().drive());
  }

  /** Takes the defaults that a description gives. */
  static TunedRobot of(RobotDescription description) {
    Devices devices = new Devices(description);
    return of(description, new Drive(devices, RobotOdometry.of(devices)));
  }

  private static TunedRobot of(RobotDescription description, Drive drive) {
    return new TunedRobot(description, drive.model(), drive.gains());
  }
}
