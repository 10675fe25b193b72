package org.lib5839.cli.internal.log;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.lib5839.cli.Cli;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.RobotLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code log info} command. */
@Command(name = "info", description = "Sums up a log: its size, its routines and its alerts.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class InfoCommand implements Callable<Integer> {
  // Less than most records take, so that the saving is never overstated.
  private static final int RECORD_HEADER = 6;
  private static final int MOST_LINES = 200;

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LOG", description = "A .wpilog file.")
  private Path file;

  private final Set<LogEntry> seen = new HashSet<>();
  private final List<String> story = new ArrayList<>();
  private Set<String> alerts = Set.of();
  private long bytesInATick;
  private long bytesInFull;
  private long tunableBytesInATick;
  private long tunableBytesInFull;

  @Override
  public Integer call() throws IOException {
    RobotLog log = RobotLog.open(file);
    RobotLog.Summary summary = log.summary();
    log.ticks().forEach(tick -> read(tick, (tick.timeMicros() - summary.startMicros()) / 1e6));
    long size = Files.size(file);
    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        Locale.ROOT,
        "%d ticks (%.2f s), %d lost; %d entries%n%d kB (every number on every tick would take %d kB, or %d kB without the tunables)%n",
        summary.ticks(),
        (summary.endMicros() - summary.startMicros()) / 1e6,
        summary.lostTicks(),
        summary.entries().size(),
        size / 1000,
        (bytesInFull + tunableBytesInFull) / 1000,
        bytesInFull / 1000);
    story.stream().limit(MOST_LINES).forEach(out::println);
    if (story.size() > MOST_LINES) {
      out.printf("and %d more; see 'log export'%n", story.size() - MOST_LINES);
    }
    return Cli.SUCCESS;
  }

  private void read(LogTick tick, double time) {
    for (LogTick.Change change : tick.changes()) {
      int added = seen.add(change.entry()) ? recordSize(change.entry()) : 0;
      if (change.entry().name().startsWith("/Tunables/")) {
        tunableBytesInATick += added;
      } else {
        bytesInATick += added;
      }
      switch (change.entry().name()) {
        case "/Robot/Mode" -> tell(time, change.value().toString().toLowerCase(Locale.ROOT));
        case "/Robot/Result" -> tell(time, change.value().toString());
        case "/Robot/Alerts" -> tellNewAlerts(time, change.value().toString());
        default -> {}
      }
    }
    bytesInFull += bytesInATick;
    tunableBytesInFull += tunableBytesInATick;
  }

  private void tellNewAlerts(double time, String lines) {
    Set<String> now = new HashSet<>();
    for (String line : lines.lines().toList()) {
      String name = line.split(": ", 2)[0];
      if (now.add(name) && !alerts.contains(name)) {
        tell(time, "alert " + line);
      }
    }
    alerts = now;
  }

  private void tell(double time, String text) {
    if (!text.isEmpty()) {
      String plain = text.replaceAll("[\\p{Cc}&&[^\n]]", "?").replace("\n", "\n          ");
      story.add(String.format(Locale.ROOT, "%8.2f  %s", time, plain));
    }
  }

  /** Texts and lists count for nothing, since nobody would repeat those. */
  private static int recordSize(LogEntry entry) {

    return switch (entry.type()) {
      case FLAG -> RECORD_HEADER + 1;
      case NUMBER, INTEGER -> RECORD_HEADER + Double.BYTES;
      case POINT -> RECORD_HEADER + 2 * Double.BYTES;
      case POSE, VELOCITY -> RECORD_HEADER + 3 * Double.BYTES;
      case TEXT, NUMBERS, POINTS, POSES -> 0;
    };
  }
}
