package org.lib5839.cli.internal.brain;

import java.util.List;
import org.lib5839.cli.Project;

/** This package's commands. */
public final class BrainCommands {
  private BrainCommands() {}

  /** Returns the picocli commands to register. Making them must be quick. */
  public static List<Object> all(Project project) {
    return List.of(new RunCommand(project), new DoctorCommand(project));
  }
}
