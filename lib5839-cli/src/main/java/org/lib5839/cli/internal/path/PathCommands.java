package org.lib5839.cli.internal.path;

import java.util.List;
import org.lib5839.cli.Project;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** This package's commands. */
public final class PathCommands {
  private PathCommands() {}

  /** Returns the picocli commands to register. Making them must be quick. */
  public static List<Object> all(Project project) {
    return List.of(
        new CommandLine(new Group())
            .addSubcommand(new InfoCommand())
            .addSubcommand(new ConvertCommand(project)),
        new FollowCommand(project));
  }

  @Command(name = "path", description = "Lists and converts path files.")
  private static final class Group {}
}
