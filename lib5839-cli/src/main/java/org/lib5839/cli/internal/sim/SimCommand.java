package org.lib5839.cli.internal.sim;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.TraceCsv;
import org.lib5839.cli.internal.dashboard.DashboardOptions;
import org.lib5839.cli.sim.LiveSimulation;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.dashboard.Dashboard;
import org.lib5839.robot.Alliance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code sim} command. */
@Command(
    name = "sim",
    description = "Runs the robot program on the simulated field, and serves the dashboard.",
    sortOptions = false)
@SuppressWarnings({"NullAway.Init", "try"}) // picocli fills the fields.
public final class SimCommand implements Callable<Integer> {
  private static final int MOST_RUNS = 100_000;

  private final Project project;

  @Spec private CommandSpec spec;

  @Option(names = "--auto", paramLabel = "NAME", description = "The routine. Default: the first.")
  private @Nullable String routine;

  @Option(names = "--alliance", paramLabel = "SIDE", description = "red (the default) or blue.")
  private @Nullable Alliance alliance;

  @Option(names = "--headless", description = "Runs the routine at full speed, with no dashboard.")
  private boolean headless;

  @Mixin private DashboardOptions dashboard = new DashboardOptions();

  @Option(
      names = "--drive",
      paramLabel = "D",
      description = "Swaps in a reference drivetrain: tank, mecanum, boosted, x or swerve.")
  private @Nullable String drive;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the sensors' errors. Default: 0.")
  private long seed;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Repeats the routine, headless, over N seeds, and prints the spread.")
  private @Nullable Integer runs;

  @Option(
      names = "--fault",
      paramLabel = "NAME@SECONDS",
      description = "Strikes with a fault, such as shove@3. May be repeated.")
  private List<String> faults = new ArrayList<>();

  @Option(
      names = "--log",
      paramLabel = "FILE",
      description = "Writes a log. With --runs, each has its seed in its name.")
  private @Nullable Path log;

  @Option(
      names = "--trace",
      paramLabel = "CSV",
      description =
          "Runs the routine once, and writes the true and estimated poses. With --runs, named as logs are.")
  private @Nullable Path trace;

  /** Makes the command for a project. */
  public SimCommand(Project project) {
    this.project = project;
  }

  @Override
  public Integer call() throws IOException {
    int count = runs == null ? 1 : runs;
    requireWithin("--runs", count, 1, MOST_RUNS);

    if (log != null && trace != null && isSameName(log, trace)) {
      throw new IllegalArgumentException("--log and --trace both name " + log + "; rename one");
    }
    if (!headless && runs == null && trace == null) {
      LiveSimulation live = simulation(seed, /* numbered= */ false).live();
      // Cold code would overrun the first ticks of the first routine, and raise an alert.
      try (WarmUp warmUp = new WarmUp(project, WarmUp.BRIEF, spec.commandLine().getErr())) {
        warmUp.run();
      }
      try (Dashboard unused = serve(live)) {
        live.run(Optional.ofNullable(routine));
      }
      return Cli.SUCCESS;
    }
    PrintWriter out = spec.commandLine().getOut();
    RunStatistics statistics = new RunStatistics();
    for (int i = 0; i < count; i++) {
      Optional<RoutineRun> run = runOnce(seed + i, count > 1);
      if (run.isEmpty()) {
        return Cli.FAILED;
      }
      statistics.add(seed + i, run.get());
      if (count == 1) {
        RunStatistics.describe(run.get(), out);
      } else if ((i + 1) % 10 == 0) {
        spec.commandLine().getErr().printf("%d of %d runs done%n", i + 1, count);
      }
    }
    if (runs != null) {
      statistics.print(out);
    }
    return statistics.allSucceeded() ? Cli.SUCCESS : Cli.FAILED;
  }

  private Simulation simulation(long runSeed, boolean numbered) throws IOException {
    Simulation simulation = Simulation.of(project).seed(runSeed);
    faults.forEach(simulation::fault);
    Optional.ofNullable(alliance).ifPresent(simulation::alliance);
    Optional.ofNullable(drive).ifPresent(simulation::drive);
    if (log != null) {
      simulation.logTo(numbered ? withSeed(log, runSeed) : log);
    }
    return simulation;
  }

  private Dashboard serve(LiveSimulation live) throws IOException {
    return dashboard.start(project, live.remote(), Optional.of(live), spec.commandLine().getOut());
  }

  private RoutineRun runHeadless(Simulation simulation) {
    return routine == null ? simulation.run() : simulation.run(routine);
  }

  private Optional<RoutineRun> watchOnce(LiveSimulation live) throws IOException {
    try (Dashboard unused = serve(live)) {
      return live.runRoutine(Optional.ofNullable(routine));
    }
  }

  private Optional<RoutineRun> runOnce(long runSeed, boolean numbered) throws IOException {
    Simulation simulation = simulation(runSeed, numbered);
    Optional<RoutineRun> run =
        headless || runs != null
            ? Optional.of(runHeadless(simulation))
            : watchOnce(simulation.live());
    if (trace != null && run.isPresent()) {
      AtomicFiles.write(numbered ? withSeed(trace, runSeed) : trace, traceOf(run.get()));
    }
    String logFailure = run.map(done -> done.alerts().get("log/failed")).orElse(null);
    if (logFailure != null && log != null) {
      throw new IOException("the log is incomplete: " + logFailure);
    }
    return run;
  }

  private static String traceOf(RoutineRun run) {
    TraceCsv csv = new TraceCsv();
    for (RoutineRun.Moment at : run.trace()) {
      csv.add(1, at.time().seconds(), at.done(), at.truePose(), at.estimate());
    }
    return csv.text();
  }

  private static Path withSeed(Path file, long runSeed) {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
    return file.resolveSibling(name.substring(0, dot) + "-" + runSeed + name.substring(dot));
  }

  private static boolean isSameName(Path one, Path other) {
    return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private static void requireWithin(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new IllegalArgumentException(
          "%s must be from %d to %d, but is %d".formatted(option, least, most, value));
    }
  }
}
