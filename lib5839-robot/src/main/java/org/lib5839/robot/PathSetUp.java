package org.lib5839.robot;

import java.util.List;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.geometry.Mirror;

/**
 * What an editor of paths must know of a running program. Any thread may keep it.
 *
 * @param model the drive's physics as tuned now, which is what its paths are planned with
 * @param otherAlliance what routines are mirrored by, for the alliance that has a mirror
 * @param events the names that {@link Drive#onEvent} has bound
 * @param watchedFiles what the program takes changes of, as given to {@link RobotFiles#watch}
 */
public record PathSetUp(
    DriveModel model, Mirror otherAlliance, List<String> events, List<String> watchedFiles) {
  public PathSetUp {
    events = List.copyOf(events);
    watchedFiles = List.copyOf(watchedFiles);
  }

  static PathSetUp of(Robot robot) {
    return new PathSetUp(
        robot.drive().model(),
        robot.autos().otherAlliance(),
        robot.drive().eventActions().keySet().stream().sorted().toList(),
        robot.files().watched());
  }
}
