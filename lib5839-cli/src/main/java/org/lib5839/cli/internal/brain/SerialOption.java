package org.lib5839.cli.internal.brain;

import static org.lib5839.core.units.Units.seconds;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Cli;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.units.Time;
import org.lib5839.hal.BrainBackend;
import org.lib5839.hal.LinkException;
import picocli.CommandLine.Option;

/** The {@code --serial} option of the commands that talk to a Brain, as a picocli mixin. */
public final class SerialOption {
  private static final Time PATIENCE = seconds(2.5);

  @Option(
      names = "--serial",
      paramLabel = "DEVICE",
      description = "The Brain's user port or an RS-485 adapter. By default it is found on USB.")
  private @Nullable String device;

  /** Called by picocli. */
  public SerialOption() {}

  /**
   * Returns a Brain that is sending readings.
   *
   * @throws LinkException with the mend, if there is none within a few seconds
   */
  public BrainBackend connect(RobotDescription robot) throws LinkException {
    BrainBackend brain = open(robot);
    try {
      brain.awaitLink(PATIENCE);
      return brain;
    } catch (LinkException e) {
      brain.close();
      throw e;
    }
  }

  /** Prints why there is no link, and returns the exit code: bad input if the port was misnamed. */
  public int explain(LinkException problem, PrintWriter err) {
    err.println("robot: " + problem.getMessage());
    boolean misnamed =
        problem.reason() == LinkException.Reason.WRONG_PORT
            || problem.reason() == LinkException.Reason.NO_BRAIN;
    return device != null && misnamed ? Cli.BAD_INPUT : Cli.FAILED;
  }

  BrainBackend open(RobotDescription robot) {
    return device == null ? BrainBackend.open(robot) : BrainBackend.open(robot, device);
  }
}
