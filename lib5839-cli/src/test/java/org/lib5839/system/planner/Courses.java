package org.lib5839.system.planner;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.util.Random;
import java.util.SplittableRandom;
import org.lib5839.chassis.Drive;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.route.Clearance;
import org.lib5839.sim.Simulator;

/** Random fields, and routes across them driven in the simulator with its walls up. */
final class Courses {
  record Course(FieldMap field, Pose from, Pose to) {}

  record Drove(Status status, Pose end, Length closest) {}

  private Courses() {}

  /** Returns six posts and boxes, and two poses over 48 in apart with 4 in of room each. */
  static Course random(long seed, RobotDescription robot) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    FieldMap field = FieldMap.standard();
    for (int i = 0; i < 3; i++) {
      field =
          field.with(
              new Obstacle.Circle("post", place(random), inches(random.nextDouble(3, 12))),
              Obstacle.box(
                  "box",
                  place(random),
                  inches(random.nextDouble(6, 36)),
                  inches(random.nextDouble(2, 12)),
                  compass(random.nextDouble(360))));
    }
    Clearance clearance = Clearance.of(field, robot.body());
    while (true) {
      Pose from = new Pose(place(random), compass(random.nextDouble(360)));
      Pose to = new Pose(place(random), compass(random.nextDouble(360)));
      if (Math.min(clearance.at(from).inches(), clearance.at(to).inches()) > 4
          && from.position().distanceTo(to.position()).inches() > 48) {
        return new Course(field, from, to);
      }
    }
  }

  static Drove drive(Course course, Path path, RobotDescription robot, long seed) {
    Simulator simulator =
        Simulator.builder(robot).field(course.field()).seed(seed).startAt(course.from()).build();
    Devices devices = new Devices(robot);
    RobotOdometry odometry = RobotOdometry.of(devices);
    Drive drive = new Drive(devices, odometry);
    Clearance clearance = Clearance.of(course.field(), robot.body());
    Action motion = drive.follow(path);
    Status status = Status.RUNNING;
    double closest = Double.POSITIVE_INFINITY;
    for (int tick = 0, resting = 0; resting < 50; tick++) {
      simulator.read(devices.inputs());
      odometry.update();
      drive.update();
      if (tick == 0) {
        drive.startAt(course.from());
        motion.start();
      }
      if (status.ended()) {
        resting++;
      } else {
        status = motion.step(devices.inputs().dt());
      }
      simulator.write(devices.outputs());
      closest = Math.min(closest, clearance.at(simulator.truePose()).meters());
    }
    return new Drove(status, simulator.truePose(), meters(closest));
  }

  private static Vector2 place(Random random) {
    return inches(random.nextDouble(-60, 60), random.nextDouble(-60, 60));
  }
}
