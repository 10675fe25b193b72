package org.lib5839.cli.internal.calibrate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.pursuit.file.PathFiles;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.calibration.Prompt;
import org.lib5839.robot.log.LogWriters;
import org.lib5839.sim.ReferenceRobots;
import picocli.CommandLine.Option;

/** The options of {@code calibrate --sim}, and what they run. */
final class SimulatorOptions {
  // Never the real robot's file: a simulated robot's constants are wrong for it.
  private static final String TUNING = "tuning-sim.txt";
  private static final int MOST_RUNS = 10_000;
  private static final int MOST_PATH_FILES = 1000;

  @SuppressWarnings("UnusedVariable") // Its presence is what makes picocli create this group.
  @Option(
      names = "--sim",
      required = true,
      description =
          "Calibrates a simulated robot that differs from the description, with a stand-in for you. It saves to "
              + TUNING
              + ", which nothing reads.")
  private boolean simulated;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description =
          "Draws how the robot differs, and the errors of its sensors and of the stand-in. Default: 0.")
  private long seed;

  @Option(names = "--as-described", description = "Builds the robot just as it is described.")
  private boolean asDescribed;

  @Option(
      names = "--drive",
      paramLabel = "D",
      description =
          "A reference robot: tank, mecanum, boosted, x or swerve. Default: the project's robot.")
  private @Nullable String drive;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Repeats it over N seeds, prints only the errors, and saves nothing.")
  private @Nullable Integer runs;

  @Option(
      names = "--paths",
      paramLabel = "FILE",
      arity = "1..*",
      description = "Then drives these files' paths, and prints the worst stray.")
  private List<Path> pathFiles = new ArrayList<>();

  @Option(names = "--log", paramLabel = "FILE", description = "Writes a log, for 'replay'.")
  private @Nullable Path log;

  int run(Project project, Session.Plan plan, Ending ending, PrintWriter err) throws IOException {
    check(plan);
    Scores scores = new Scores(ending.out(), readPaths());
    Supplier<RobotProgram> program = drive == null ? project::newProgram : reference(drive);
    TuningFile tuning =
        drive == null
            ? Ending.readTuning(project.folder().resolve(Rehearsal.TUNING))
            : TuningFile.EMPTY;
    Terminal terminal = new Terminal(err);
    terminal.tell(
        asDescribed
            ? "Simulating the robot as it is described."
            : "Simulating a robot whose description is wrong: " + WrongBuild.SUMMARY + ".");
    if (runs != null) {
      for (long each = seed, left = runs; left > 0; each++, left--) {
        scores.add(rehearsal(program, tuning, plan, each, new Rehearsal.Onlooker() {}).run());
      }
      return scores.finish() ? Cli.SUCCESS : Cli.FAILED;
    }
    Rehearsal rehearsal = rehearsal(program, tuning, plan, seed, new Narrator(terminal));
    if (log != null) {
      rehearsal.session().loop().logTo(LogWriters.file(log));
    }
    Outcome outcome = rehearsal.run();
    int code = ending.report(outcome.result(), project.folder().resolve(TUNING), outcome::tuning);
    if (code != Cli.SUCCESS || plan.scope() == Calibration.Scope.SET_UP_CHECK) {
      return code;
    }
    ending.out().println("That was a simulation, so " + Rehearsal.TUNING + " is as it was.");
    scores.add(outcome);
    return scores.finish() ? Cli.SUCCESS : Cli.FAILED;
  }

  private Rehearsal rehearsal(
      Supplier<RobotProgram> program,
      TuningFile tuning,
      Session.Plan plan,
      long itsSeed,
      Rehearsal.Onlooker onlooker) {
    return new Rehearsal(
        program,
        tuning,
        plan,
        robot -> asDescribed ? robot : WrongBuild.of(robot, itsSeed),
        itsSeed,
        onlooker);
  }

  private void check(Session.Plan plan) {
    if (runs != null && (runs < 1 || runs > MOST_RUNS)) {
      throw new IllegalArgumentException(
          "--runs must be from 1 to " + MOST_RUNS + ", but is " + runs);
    }
    if (log != null && (runs != null || drive != null)) {
      throw new IllegalArgumentException(
          "--log is for one run of the project's own robot; leave out --runs and --drive");
    }
    if (plan.scope() == Calibration.Scope.SET_UP_CHECK && (runs != null || !pathFiles.isEmpty())) {
      throw new IllegalArgumentException("--check measures nothing; leave out --runs and --paths");
    }
    if (pathFiles.size() > MOST_PATH_FILES) {
      throw new IllegalArgumentException("--paths takes at most " + MOST_PATH_FILES + " files");
    }
  }

  private List<org.lib5839.pursuit.Path> readPaths() {
    return pathFiles.stream()
        .flatMap(file -> PathFiles.read(Asset.file(file)).paths().stream())
        .toList();
  }

  /** Returns the maker of a program that does nothing but describe a robot. */
  static Supplier<RobotProgram> programOf(RobotDescription description) {
    return () ->
        new RobotProgram() {
          @Override
          public RobotDescription describe() {
            return description;
          }

          @Override
          public void initialize(Robot robot) {}
        };
  }

  private static Supplier<RobotProgram> reference(String name) {
    return programOf(ReferenceRobots.named(name));
  }

  /** Shows the conversation with the stand-in. */
  private record Narrator(Terminal terminal) implements Rehearsal.Onlooker {
    @Override
    public void ask(Prompt prompt) {
      terminal.ask(prompt);
    }

    @Override
    public void tell(String news) {
      terminal.tell(news);
    }

    @Override
    public String typed(String line) {
      terminal.tell(
          line.isEmpty() ? "  (the stand-in does so)" : "  (the stand-in types " + line + ")");
      return line;
    }
  }
}
