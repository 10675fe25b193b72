package org.lib5839.cli.internal.path;

import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Project;
import org.lib5839.sim.ReferenceRobots;
import picocli.CommandLine.Option;

/** The robot that a command plans or drives for. */
final class RobotChoice {
  @Option(
      names = "--drive",
      paramLabel = "D",
      description =
          "A reference robot: tank, mecanum, boosted, x or swerve. Default: the project's robot.")
  private @Nullable String drive;

  TunedRobot of(Project project) {
    return drive == null ? TunedRobot.of(project) : TunedRobot.of(ReferenceRobots.named(drive));
  }

  /** Returns words such as "the reference tank robot". */
  String describe(TunedRobot robot) {
    return drive == null
        ? "the project's robot '" + robot.description().name() + "'"
        : "the reference " + drive + " robot";
  }
}
