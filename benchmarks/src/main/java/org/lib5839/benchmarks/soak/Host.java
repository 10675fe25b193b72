package org.lib5839.benchmarks.soak;

import static org.lib5839.core.units.Units.seconds;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.dashboard.Dashboard;
import org.lib5839.dashboard.DashboardBuilder;
import org.lib5839.dashboard.DashboardExtension;
import org.lib5839.hal.BrainBackend;
import org.lib5839.hal.LinkHealth;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Remote;
import org.lib5839.robot.RobotLoop;
import team.CompetitionRobot;

/**
 * The co-processor's process: the example as the {@code run} command sets it up, with its log file
 * and dashboard. It prints the dashboard's address when it starts to measure, and then its report.
 */
public final class Host {
  static final String ROUTINE = "skills";

  /** About as much simulated time as {@code run} warms up with before a match. */
  private static final int WARM_UP_RUNS = 5;

  /** Long enough for the IMU's calibration and the first picture on the screen. */
  private static final Duration START_UP = Duration.ofSeconds(5);

  private Host() {}

  /** Takes the serial port, the project's folder and the seconds to measure for. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Project project = Project.of(CompetitionRobot::new, Path.of(args[1]));
    System.err.println("Warming up in the simulator...");
    for (int i = 0; i < WARM_UP_RUNS; i++) {
      Simulation.of(project).logTo(bytes -> {}).run(ROUTINE);
    }
    Remote remote = new Remote();
    RobotLoop loop = project.loop().remote(remote).startWith(Messages.select(ROUTINE)).build();
    LoopWatch watch = new LoopWatch(loop.robot());
    loop.robot().add(watch);
    DashboardBuilder builder =
        Dashboard.builder(remote, project.folder()).port(0).networkTablesPort(0);
    if (project.newProgram() instanceof DashboardExtension extension) {
      extension.extend(builder);
    }
    try (Dashboard dashboard = builder.start();
        BrainBackend brain = BrainBackend.open(loop.description(), args[0])) {
      brain.awaitLink(seconds(20));
      Thread program = new Thread(() -> project.run(loop, brain), "program");
      program.start();
      program.join(START_UP.toMillis());
      Memory memory = new Memory();
      System.out.println(dashboard.uri());
      brain.resetHealth();
      watch.begin();
      program.join(1000 * Long.parseLong(args[2]));
      if (!program.isAlive()) {
        throw new IOException("the program ended early");
      }
      List<String> rows = new ArrayList<>(List.of("| Figure | Value |", "|---|---|"));
      rows.addAll(rows(brain.health()));
      rows.addAll(watch.rows());
      rows.addAll(memory.rows());
      loop.stop();
      program.join();
      rows.forEach(System.out::println);
    }
  }

  @FormatMethod
  static String row(String figure, @FormatString String format, Object... values) {
    return "| " + figure + " | " + String.format(Locale.ROOT, format, values) + " |";
  }

  private static List<String> rows(LinkHealth link) {
    return List.of(
        row("Missed ticks", "%,d of %,d", link.missedTicks(), link.frames()),
        row(
            "Lost frames; lost or late commands",
            "%,d; %,d",
            link.lostFrames(),
            link.lostCommands()),
        spread("Frame in to command out", link.response()),
        spread("Round trip, on the Brain's clock", link.roundTrip()));
  }

  private static String spread(String figure, LinkHealth.Spread delay) {
    return row(
        figure,
        "median %.2f ms, 99.9th percentile %.2f ms, longest %.2f ms",
        1e3 * delay.median().seconds(),
        1e3 * delay.percentile999().seconds(),
        1e3 * delay.longest().seconds());
  }
}
