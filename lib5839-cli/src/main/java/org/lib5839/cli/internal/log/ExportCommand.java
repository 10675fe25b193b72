package org.lib5839.cli.internal.log;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.Cli;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.LogExport;
import org.lib5839.robot.log.RobotLog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code log export} command. */
@Command(name = "export", description = "Writes a log as CSV or text.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExportCommand implements Callable<Integer> {
  private enum Format {
    CSV,
    TEXT
  }

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "LOG", description = "A .wpilog file.")
  private Path file;

  @Option(
      names = {"--to", "--format"},
      paramLabel = "FORMAT",
      description =
          "csv (a row a tick) or text (a line a change). Default: text for a .txt file, else csv.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  private @Nullable Path output;

  @Option(
      names = "--only",
      paramLabel = "TEXT",
      description = "Keeps the entries with this in their name. May be repeated.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--si", description = "Keeps SI units and every digit.")
  private boolean si;

  @Override
  public Integer call() throws IOException {
    RobotLog log = RobotLog.open(file);
    RobotLog.Summary summary = log.summary();
    for (String part : only) {
      if (summary.entries().stream().noneMatch(entry -> contains(entry, part))) {
        throw new IllegalArgumentException(
            "no entry of " + file + " has '" + part + "' in its name; export it without --only");
      }
    }
    if (summary.lostTicks() > 0) {
      spec.commandLine().getErr().println("ticks missing or damaged: " + summary.lostTicks());
    }
    if (output == null) {
      write(log, spec.commandLine().getOut());
    } else {
      save(log, output);
    }
    return Cli.SUCCESS;
  }

  /** An export can be far larger than memory, so it goes to a draft file that is then renamed. */
  private void save(RobotLog log, Path target) throws IOException {
    boolean isFile = Files.isRegularFile(target);
    if (String.valueOf(target).endsWith(".wpilog") || (isFile && Files.isSameFile(target, file))) {
      throw new IllegalArgumentException(target + " is a log's name; export to another");
    }
    if (Files.exists(target) && !isFile) {
      writeTo(log, target);
      return;
    }
    Path real = isFile ? target.toRealPath() : target.toAbsolutePath();
    Path draft = real.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.createDirectories(Objects.requireNonNull(real.getParent()));
      writeTo(log, draft);
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException(target + ": cannot be saved: " + e, e);
    } finally {
      if (Files.exists(draft)) {
        Files.delete(draft);
      }
    }
  }

  private void writeTo(RobotLog log, Path target) throws IOException {
    try (Writer out = Files.newBufferedWriter(target)) {
      write(log, out);
    }
  }

  private void write(RobotLog log, Appendable out) throws IOException {
    LogExport export =
        new LogExport(
            entry -> only.isEmpty() || only.stream().anyMatch(part -> contains(entry, part)), si);
    if (format == Format.TEXT || (format == null && String.valueOf(output).endsWith(".txt"))) {
      export.writeText(log, out);
    } else {
      export.writeCsv(log, out);
    }
  }

  private static boolean contains(LogEntry entry, String part) {
    return entry.name().toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
  }
}
