package org.lib5839.cli;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.lib5839.cli.internal.brain.BrainCommands;
import org.lib5839.cli.internal.calibrate.CalibrateCommands;
import org.lib5839.cli.internal.deploy.DeployCommand;
import org.lib5839.cli.internal.log.LogCommand;
import org.lib5839.cli.internal.log.ReplayCommand;
import org.lib5839.cli.internal.path.PathCommands;
import org.lib5839.cli.internal.season.NewCommand;
import org.lib5839.cli.internal.sim.SimCommand;
import org.lib5839.robot.RobotProgram;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ScopeType;

/** The command line of a season project. */
public final class Cli {
  /** The exit code of a command that did what was asked. */
  public static final int SUCCESS = 0;

  /** The exit code of a run that failed. */
  public static final int FAILED = 1;

  /** The exit code for bad input. */
  public static final int BAD_INPUT = 2;

  private Cli() {}

  /**
   * Runs one command for a team's program, and returns its exit code. A season project's {@code
   * main} is {@code System.exit(Cli.run(MyRobot::new, args))}.
   */
  public static int run(Supplier<? extends RobotProgram> program, String... args) {
    return run(Project.of(program), writerOn(System.out), writerOn(System.err), args);
  }

  /**
   * Runs one command, and returns its exit code.
   *
   * @param out takes the results
   * @param err takes progress and errors
   */
  public static int run(Project project, PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(root());
    Stream.of(
            List.<Object>of(new SimCommand(project), new ReplayCommand(project), new LogCommand()),
            PathCommands.all(project),
            BrainCommands.all(project),
            CalibrateCommands.all(project),
            List.<Object>of(new NewCommand(project), new DeployCommand(project)))
        .flatMap(List::stream)
        .forEach(line::addSubcommand);
    try {
      return line.setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((problem, unused) -> Failures.explain(problem))
          .setExecutionExceptionHandler(
              (problem, command, unused) -> Failures.explain(problem, err))
          .execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (ExceptionInInitializerError e) {
      // A team's description is often in static fields, whose refusals arrive wrapped in this.
      if (e.getCause() instanceof Exception cause) {
        return Failures.explain(cause, err);
      }
      throw e;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static CommandSpec root() {
    CommandSpec root = CommandSpec.create().name("robot");
    root.usageMessage()
        .description("Simulates, runs and reviews a season project.")
        .footer("%nLengths are inches, headings compass degrees and times seconds.");
    return root.addOption(
        OptionSpec.builder("-h", "--help")
            .usageHelp(true)
            .scopeType(ScopeType.INHERIT)
            .description("Shows this help.")
            .build());
  }

  private static PrintWriter writerOn(OutputStream stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)), true);
  }
}
