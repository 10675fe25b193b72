package org.lib5839.dashboard;

import java.util.List;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.RobotStatus;
import org.lib5839.robot.RoutineResult;

/** Drives the planner's paths in a simulator of its own. The command line supplies one. */
@FunctionalInterface
public interface PathTrials {
  /**
   * How one path went, by the simulator's truth.
   *
   * @param stray the Fréchet distance between the path and the driven line
   * @param poses the robot's pose on each tick, from the start until half a second after the end
   */
  record Result(RoutineResult routine, Length stray, List<Pose> poses) {
    public Result {
      poses = List.copyOf(poses);
    }
  }

  /**
   * Drives a path from rest at its start, on a copy of a running program. It leaves that program
   * alone, and is called on a thread of the server, for one path at a time.
   */
  Result drive(Path path, RobotStatus program);
}
