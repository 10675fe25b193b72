package org.lib5839.robot.log;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.robot.log.internal.LogDecoder;

/**
 * A log to read. One that is cut short opens up to its last whole record, and reading goes on past
 * damage. The file stays on disk, and each call here goes through it once; any thread may call.
 */
public final class RobotLog {
  /** The size limit, in bytes. */
  public static final long LIMIT = 2_000_000_000;

  /** A value, and when it began, in microseconds on the backend's clock. */
  public record Sample(long timeMicros, Object value) {}

  /**
   * What a log holds.
   *
   * @param entries every entry that has a value, in order of first appearance
   * @param ticks how many ticks are intact
   * @param lostTicks how many are missing or damaged before the last intact one
   */
  public record Summary(
      List<LogEntry> entries, long startMicros, long endMicros, long ticks, long lostTicks) {}

  private final String name;
  private final ByteBuffer content;

  private RobotLog(String name, ByteBuffer content) {
    this.name = name;
    this.content = content;
    new LogDecoder(name).readHeader(content.duplicate());
  }

  /**
   * Opens a log file.
   *
   * @throws BadFileException if it is too large, or is not a log of this library
   */
  public static RobotLog open(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BadFileException(file.toString(), "this is not a file; name a .wpilog file");
    }
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      if (size > LIMIT) {
        throw new BadFileException(file.toString(), "it is over the limit of 2 GB for a log");
      }
      return new RobotLog(file.toString(), channel.map(FileChannel.MapMode.READ_ONLY, 0, size));
    }
  }

  /** Opens a log that is in memory. The name is for messages. */
  public static RobotLog of(String name, byte[] content) {
    return new RobotLog(name, ByteBuffer.wrap(content.clone()));
  }

  /** Returns the name that it was opened by. */
  public String name() {
    return name;
  }

  /** Returns its ticks in order, read as they are needed. */
  public Stream<LogTick> ticks() {
    LogDecoder decoder = new LogDecoder(name);
    ByteBuffer bytes = content.duplicate();
    return Stream.iterate(decoder.next(bytes), Optional::isPresent, last -> decoder.next(bytes))
        .map(Optional::orElseThrow);
  }

  /** Returns what it holds. */
  public Summary summary() {
    Set<LogEntry> entries = new LinkedHashSet<>();
    long start = 0;
    long end = 0;
    long intact = 0;
    long expected = 0;
    for (var ticks = ticks().iterator(); ticks.hasNext(); ) {
      LogTick tick = ticks.next();
      start = entries.isEmpty() ? tick.timeMicros() : start;
      end = tick.timeMicros();
      tick.changes().forEach(change -> entries.add(change.entry()));
      if (tick.intact()) {
        intact++;
        expected = tick.number() + 1;
      }
    }
    return new Summary(List.copyOf(entries), start, end, intact, Math.max(0, expected - intact));
  }

  /** Returns every value of one entry, in order. */
  public List<Sample> series(String entryName) {
    return ticks()
        .<Sample>mapMulti(
            (tick, samples) -> {
              for (LogTick.Change change : tick.changes()) {
                if (change.entry().name().equals(entryName)) {
                  samples.accept(new Sample(tick.timeMicros(), change.value()));
                }
              }
            })
        .toList();
  }

  /** Returns the latest value of each entry at a moment, by name. */
  public Map<String, Object> valuesAt(long timeMicros) {
    Map<String, Object> values = new LinkedHashMap<>();
    ticks()
        .takeWhile(tick -> tick.timeMicros() <= timeMicros)
        .forEach(tick -> tick.changes().forEach(c -> values.put(c.entry().name(), c.value())));
    return values;
  }
}
