package org.lib5839.robot;

import java.util.List;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.robot.log.LogPlaces;
import org.lib5839.robot.log.LogWriter;

/**
 * A team's program. The loop makes a fresh one for each run, and calls it on one thread, 100 times
 * a second. It must see the world only through {@link Robot}, with no clock, thread, file or
 * unseeded random number of its own; then every run replays exactly from its log.
 *
 * <p>An exception from a mode stops the motors until the next mode, and raises an alert.
 */
public interface RobotProgram {
  /** Describes the robot: its drivetrain, sensors and mechanisms. */
  RobotDescription describe();

  /**
   * Makes the mechanisms, routines and button bindings. It is called once, before any device has a
   * reading. An exception here keeps the program from starting.
   */
  void initialize(Robot robot);

  /** Is called on each tick while the robot is disabled. */
  default void disabled(Robot robot) {}

  /** Is called once when autonomous begins. By default it runs the selected routine. */
  default void autonomous(Auto auto) {
    auto.runSelected();
  }

  /** Is called on each tick of driver control, after the button bindings. It must not wait. */
  default void driver(Robot robot) {}

  /** Returns the field that the simulator and the screens show. By default it is empty. */
  default FieldMap field() {
    return FieldMap.standard();
  }

  /** Makes what tracks the robot's pose. By default that is dead reckoning. */
  default RobotLocalizer localizer(Devices devices) {
    return RobotOdometry.of(devices);
  }

  /** Chooses where a run in real time is logged. By default that is the project's logs folder. */
  default List<LogWriter> logWriters(LogPlaces places) {
    return List.of(places.file());
  }
}
