package org.lib5839.cli.internal.log;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.DriveSwap;
import org.lib5839.cli.internal.LoopRunner;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Replay;
import org.lib5839.robot.ReplayResult;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.log.LogWriters;
import org.lib5839.robot.log.RobotLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code replay} command. */
@Command(
    name = "replay",
    description = "Runs the program on a log's inputs, and checks that every output is the same.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ReplayCommand implements Callable<Integer> {
  private final Project project;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LOG", description = "A .wpilog file.")
  private Path file;

  @Option(
      names = {"-o", "--log"},
      paramLabel = "FILE",
      description = "Writes a new log, of the program as it is now.")
  private @Nullable Path newLog;

  /** Makes the command for a project. */
  public ReplayCommand(Project project) {
    this.project = project;
  }

  @Override
  public Integer call() throws IOException {
    Replay replay = Replay.of(RobotLog.open(file));
    LoopBuilder builder =
        RobotLoop.builder(Calibration.orTeamProgram(replay.startUp(), project.newProgram()));
    DriveSwap.repeat(replay.startUp(), builder);
    RobotLoop loop = replay.prepare(builder);
    if (newLog != null) {
      loop.logTo(LogWriters.file(newLog));
    }
    ReplayResult result = LoopRunner.capturing(loop, () -> replay.run(loop));
    report(result, spec.commandLine().getOut());
    if (loop.logFailure().isPresent()) {
      throw new IOException("the new log is incomplete: " + loop.logFailure().get());
    }
    return result.identical() ? Cli.SUCCESS : Cli.FAILED;
  }

  private static void report(ReplayResult result, PrintWriter out) {
    if (result.firstDifference().isPresent()) {
      ReplayResult.Difference first = result.firstDifference().get();
      out.printf(
          Locale.ROOT,
          "different at tick %d (%.2f s): %s%n  logged:   %s%n  replayed: %s%n",
          first.tick(),
          first.time().seconds(),
          first.name(),
          first.logged(),
          first.replayed());
      if (first.name().equals(ReplayResult.SCREEN)) {
        out.println("every other output is identical");
      }
    } else {
      out.printf(
          Locale.ROOT,
          "identical%s: %d ticks (%.2f s)%n",
          result.damaged() ? " as far as it goes" : "",
          result.ticks(),
          result.duration().seconds());
    }
    if (result.damaged()) {
      out.printf(
          "tick %d is damaged or missing, so the rest cannot be replayed; 'log export' reads it%n",
          result.ticks());
    } else if (result.ticks() == 0) {
      out.println("the log ends before its first whole tick, so there was nothing to compare");
    }
  }
}
