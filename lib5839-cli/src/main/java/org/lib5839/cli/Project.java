package org.lib5839.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.robot.RobotProgram;

/** A season project: a team's program, and the folder that holds its paths, logs and tuning. */
public final class Project {
  /** The system property that names the project's folder. {@code ./robot} sets it. */
  public static final String FOLDER_PROPERTY = "lib5839.project";

  private final Supplier<? extends RobotProgram> program;
  private final Path folder;

  private Project(Supplier<? extends RobotProgram> program, Path folder) {
    this.program = program;
    this.folder = folder.toAbsolutePath();
  }

  /**
   * Returns the project in the folder that {@link #FOLDER_PROPERTY} names, or else in the working
   * directory.
   *
   * @param program makes a fresh program on each call; commands that need none never call it
   */
  public static Project of(Supplier<? extends RobotProgram> program) {
    return of(program, Path.of(System.getProperty(FOLDER_PROPERTY, "")));
  }

  /** Returns the project in a given folder. */
  public static Project of(Supplier<? extends RobotProgram> program, Path folder) {
    return new Project(program, folder);
  }

  /** Returns the project's folder. */
  public Path folder() {
    return folder;
  }

  /** Returns the robot's description. */
  public RobotDescription description() {
    return program.get().describe();
  }
}
