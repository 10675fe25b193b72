package org.lib5839.cli;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.lib5839.cli.internal.LoopRunner;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Backend;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.LogPlaces;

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

  /** Returns a fresh program. */
  public RobotProgram newProgram() {
    return program.get();
  }

  /** Returns the robot's description, corrected by the saved tuning. */
  public RobotDescription description() {
    return RobotLoop.builder(newProgram()).readOnlyFolder(folder).describe();
  }

  /** Starts to set up a run on the real robot, with this project's files. */
  public LoopBuilder loop() {
    return RobotLoop.builder(newProgram()).folder(folder).calibrateImus();
  }

  /** Runs the program on a real robot's backend, as {@link #run(RobotLoop, Backend)} does. */
  public int run(Backend backend) {
    RobotLoop loop;
    try {
      loop = loop().build();
    } catch (RuntimeException e) {
      backend.close();
      throw e;
    }
    return run(loop, backend);
  }

  /**
   * Runs a loop in real time, logged where its program chooses, until the backend ends or the
   * process is told to stop. Then it closes the backend, and returns the exit code.
   */
  public int run(RobotLoop loop, Backend backend) {
    loop.logTo(new LogPlaces(folder.resolve("logs"), backend));
    LoopRunner.runUntilShutdown(loop, backend);
    return Cli.SUCCESS;
  }
}
