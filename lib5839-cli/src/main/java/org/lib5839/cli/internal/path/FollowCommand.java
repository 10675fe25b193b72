package org.lib5839.cli.internal.path;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Cli;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.Numbers;
import org.lib5839.cli.internal.TraceCsv;
import org.lib5839.core.asset.AtomicFiles;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.file.PathFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "follow",
    sortOptions = false,
    description = "Drives each path of a file in the simulator, from rest at its start.",
    footer = {
      "%nstray is how far the driven line was from the path, so a skipped loop counts in full. end is the distance from the path's end, and odometry the error of the robot's own estimate, both half a second after it finished. The exit code is 1 if any path did not arrive."
    })
final class FollowCommand implements Callable<Integer> {
  private enum Speed {
    FILE,
    MAX
  }

  private final Project project;

  @Spec private CommandSpec spec = CommandSpec.create();
  @Mixin private PathInput input = new PathInput();

  @Option(
      names = "--path",
      paramLabel = "NAME|N",
      description = "Only the path with this name, or this position from 1.")
  private @Nullable String only;

  @Mixin private RobotChoice robotChoice = new RobotChoice();

  @Option(
      names = "--follower",
      paramLabel = "pursuit|pid|trajectory",
      description = "Default: trajectory.")
  private String followerWord = "trajectory";

  @Option(
      names = "--speed",
      paramLabel = "file|max",
      description = "max ignores the file's speeds and constraints. Default: file.")
  private String speedWord = "file";

  @Option(names = "--walls", description = "Puts the field's walls on the open floor.")
  private boolean walls;

  @Option(
      names = "--via-bridge",
      description = "Drives in real time, through the serial protocol and the Brain's bridge.")
  private boolean viaBridge;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws the sensors' errors and noise. Default: 0.")
  private long seed;

  @Option(
      names = "--trace",
      paramLabel = "CSV",
      description = "Saves the true and estimated pose of each tick.")
  private @Nullable Path trace;

  @Option(names = "--plot", paramLabel = "SVG", description = "Saves a picture of the run.")
  private @Nullable Path plot;

  FollowCommand(Project project) {
    this.project = project;
  }

  @Override
  public Integer call() throws IOException {
    Follower follower = Choices.pick("--follower", followerWord, List.of(Follower.values()));
    Speed speed = Choices.pick("--speed", speedWord, List.of(Speed.values()));
    TunedRobot robot = robotChoice.of(project);
    checkOutputs();
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    PathFile file = input.read(err);
    Trial trial = new Trial(robot, follower, seed, walls, viaBridge);
    var paths = new LinkedHashMap<Integer, org.lib5839.pursuit.Path>();
    for (int number : numbersIn(file)) {
      paths.put(number, speed == Speed.MAX ? file.path(number).unlimited() : file.path(number));
    }
    paths.forEach((number, path) -> trial.check(file.name(), number, path));

    String setting =
        robotChoice.describe(robot)
            + ", "
            + Choices.wordFor(follower)
            + " follower, "
            + Choices.wordFor(speed)
            + " speed, seed "
            + seed
            + (walls ? ", with walls" : "")
            + (viaBridge ? ", through the bridge" : "");
    err.println("Simulating " + setting + ".");
    Table table = new Table(file.entries(), -9, 8, 9, 9, 9);
    out.println(table.row("#", "name", "result", "time", "stray", "end", "odometry"));
    List<Run> runs = new ArrayList<>();
    for (var path : paths.entrySet()) {
      Run run = trial.drive(path.getKey(), path.getValue());
      out.println(rowOf(run, table));
      run.alerts().forEach(alert -> err.println("alert on path " + run.number() + ": " + alert));
      runs.add(run);
    }
    Totals totals = Totals.of(runs);
    if (runs.size() > 1) {
      out.println(totals);
    }
    if (trace != null) {
      AtomicFiles.write(trace, traceOf(runs));
    }
    if (plot != null) {
      AtomicFiles.write(
          plot,
          Plot.svgOf(
              String.valueOf(Path.of(file.name()).getFileName()),
              "Simulated on " + setting,
              robot.description().body(),
              runs));
    }
    return totals.allArrived() ? Cli.SUCCESS : Cli.FAILED;
  }

  private void checkOutputs() throws IOException {
    input.checkOutput("--trace", trace);
    input.checkOutput("--plot", plot);
    if (trace != null
        && plot != null
        && trace.toAbsolutePath().normalize().equals(plot.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException(
          "--trace and --plot are both " + plot + "; give each its own file");
    }
  }

  private List<Integer> numbersIn(PathFile file) {
    if (only != null) {
      return List.of(PathInput.numberOf(file, only));
    }
    if (file.paths().isEmpty()) {
      throw new BadFileException(
          file.name(), "no path in it has any points, so there is nothing to drive");
    }
    return IntStream.rangeClosed(1, file.entries().size())
        .filter(number -> file.entries().get(number - 1).path().isPresent())
        .boxed()
        .toList();
  }

  private static String traceOf(List<Run> runs) {
    TraceCsv csv = new TraceCsv();
    for (Run run : runs) {
      for (Run.Sample at : run.samples()) {
        csv.add(run.number(), at.seconds(), at.done(), at.truth(), at.estimate());
      }
    }
    return csv.text();
  }

  private static String rowOf(Run run, Table table) {
    return table.row(
        run.number(),
        run.path().name(),
        run.status().label(),
        Numbers.inSeconds(run.seconds()),
        Numbers.inInches(run.stray().worst()),
        Numbers.inInches(run.endError()),
        Numbers.inInches(run.last().odometryError()));
  }
}
