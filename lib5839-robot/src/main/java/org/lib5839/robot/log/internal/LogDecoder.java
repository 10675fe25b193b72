package org.lib5839.robot.log.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.ValueType;

/** Reads one log, from start to end, as ticks. It saves what it can from damage and goes on. */
public final class LogDecoder {
  private static final int FIXED_HEADER = 12;
  private static final int LONGEST_EXTRA_HEADER = 20;
  private static final long CREDIBLE_STEP_MICROS = 1_000_000;
  private static final Pattern VERSION = Pattern.compile(RecordBuffer.PRODUCT + "(\\d{1,6})");
  private static final Pattern METADATA =
      Pattern.compile("\\{\"unit\":\"([^\"]*)\",\"source\":\"([^\"]*)\".*");

  /** A record that makes sense where it lies. Schemas, seals and declarations have no change. */
  private record Parsed(int id, long timeMicros, int end, LogTick.@Nullable Change change) {}

  private final String name;
  private final Map<Integer, Optional<LogEntry>> entries = new HashMap<>();
  private boolean headerRead;
  private long lastNumber = -1;
  private long lastMicros;

  /** Makes a decoder. The name is for messages. */
  public LogDecoder(String name) {
    this.name = name;
  }

  /** Steps over the header, or throws a {@link BadFileException}. A cut one is an empty log. */
  public void readHeader(ByteBuffer in) {
    headerRead = true;
    int start = in.position();
    int size = in.remaining();
    if (!RecordBuffer.MAGIC.startsWith(ascii(in, start, Math.min(size, 8)))) {
      throw new BadFileException(name, "this is not a log; name a .wpilog file");
    }
    long extra = size < FIXED_HEADER ? LONGEST_EXTRA_HEADER : unsigned(in, start + 8, 4);
    if (extra <= LONGEST_EXTRA_HEADER && size < FIXED_HEADER + extra) {
      in.position(in.limit());
      return;
    }
    Matcher version =
        VERSION.matcher(
            extra > LONGEST_EXTRA_HEADER ? "" : ascii(in, start + FIXED_HEADER, (int) extra));
    if (!version.matches()) {
      throw new BadFileException(name, "this WPILOG is not lib5839's; open it in AdvantageScope");
    }
    if (Integer.parseInt(version.group(1)) > RecordBuffer.FORMAT_VERSION) {
      throw new BadFileException(
          name, "it is of version " + version.group(1) + "; update lib5839 to read it");
    }
    in.position(start + FIXED_HEADER + (int) extra);
  }

  /** Hands over every tick in the next part of the log. */
  public void forEach(ByteBuffer in, Consumer<LogTick> listener) {
    for (Optional<LogTick> tick = next(in); tick.isPresent(); tick = next(in)) {
      listener.accept(tick.get());
    }
  }

  /** Returns the next tick, if there is one. */
  public Optional<LogTick> next(ByteBuffer in) {
    if (!headerRead) {
      readHeader(in);
    }
    while (in.hasRemaining()) {
      Optional<LogTick> tick = nextRun(in);
      if (tick.isPresent()) {
        return tick;
      }
    }
    return Optional.empty();
  }

  /** Takes the records from here that share one time, or steps over one byte that starts none. */
  private Optional<LogTick> nextRun(ByteBuffer in) {
    int start = in.position();
    ByteBuffer payload = in.duplicate().order(ByteOrder.LITTLE_ENDIAN);
    List<LogTick.Change> changes = new ArrayList<>();
    Parsed last = null;
    int count = 0;
    for (Parsed record = parse(in, start, payload);
        record != null && (last == null || record.timeMicros() == last.timeMicros());
        record = record.id() == RecordBuffer.SEAL_ID ? null : parse(in, record.end(), payload)) {
      last = record;
      count++;
      if (record.change() != null) {
        changes.add(record.change());
      }
    }
    if (last != null && last.id() == RecordBuffer.SEAL_ID && checksumHolds(in, start, last.end())) {
      in.position(last.end());
      lastNumber = unsigned(in, last.end() - RecordBuffer.SEAL_SIZE, 4);
      lastMicros = last.timeMicros();
      return Optional.of(new LogTick(lastNumber, lastMicros, changes, true));
    }
    if (last == null || (count == 1 && !isCutEnd(in, last, payload))) {
      in.position(start + 1);
      return Optional.empty();
    }
    in.position(last.end());
    return changes.isEmpty()
        ? Optional.empty()
        : Optional.of(new LogTick(lastNumber + 1, last.timeMicros(), changes, false));
  }

  /** No neighbour confirms a lone record's time, so it counts only as the last before a cut. */
  private boolean isCutEnd(ByteBuffer in, Parsed lone, ByteBuffer payload) {
    long step = lone.timeMicros() - lastMicros;
    return step > 0
        && step <= CREDIBLE_STEP_MICROS
        && IntStream.range(lone.end(), in.limit()).allMatch(at -> parse(in, at, payload) == null);
  }

  /** Takes a second view of the same bytes, which it moves, so as to make none for each record. */
  private @Nullable Parsed parse(ByteBuffer in, int at, ByteBuffer payload) {
    int lengths = at < in.limit() ? in.get(at) : -1;
    int idLength = (lengths & 3) + 1;
    int sizeLength = ((lengths >> 2) & 3) + 1;
    int timeLength = ((lengths >> 4) & 7) + 1;
    int content = at + 1 + idLength + sizeLength + timeLength;
    if (lengths < 0 || content > in.limit()) {
      return null;
    }
    int id = (int) unsigned(in, at + 1, idLength);
    long size = unsigned(in, at + 1 + idLength, sizeLength);
    long micros = unsigned(in, content - timeLength, timeLength);
    if (size > in.limit() - content) {
      return null;
    }
    int end = content + (int) size;
    payload.limit(end).position(content);
    if (id == RecordBuffer.CONTROL_ID || id == RecordBuffer.SEAL_ID) {
      boolean valid =
          id == RecordBuffer.SEAL_ID ? size == RecordBuffer.SEAL_SIZE : declare(payload);
      return valid ? new Parsed(id, micros, end, null) : null;
    }
    Optional<LogEntry> entry = entries.get(id);
    if (entry == null) {
      return null;
    }
    if (entry.isEmpty()) {
      return Payloads.text(payload) == null ? null : new Parsed(id, micros, end, null);
    }
    Object value = Payloads.read(entry.get().type(), payload);
    return value == null
        ? null
        : new Parsed(id, micros, end, new LogTick.Change(entry.get(), value));
  }

  private boolean declare(ByteBuffer payload) {
    if (payload.remaining() < 5 || payload.get() != 0) {
      return false;
    }
    int id = payload.getInt();
    String entryName = sizedText(payload);
    String type = sizedText(payload);
    String metadata = sizedText(payload);
    if (entryName == null || type == null || metadata == null || payload.hasRemaining()) {
      return false;
    }
    Matcher details = METADATA.matcher(metadata);
    String unit = details.matches() ? details.group(1) : "";
    String source = details.matches() ? details.group(2) : "";
    entries.putIfAbsent(
        id,
        Stream.of(ValueType.values())
            .filter(known -> known.wpilogName().equals(type))
            .findFirst()
            .map(known -> new LogEntry(entryName, known, unit, source)));
    return true;
  }

  private static @Nullable String sizedText(ByteBuffer payload) {
    int size = payload.remaining() < 4 ? -1 : payload.getInt();
    if (size < 0 || size > payload.remaining()) {
      return null;
    }
    ByteBuffer text = payload.slice(payload.position(), size);
    payload.position(payload.position() + size);
    return Payloads.text(text);
  }

  private static boolean checksumHolds(ByteBuffer in, int start, int end) {
    CRC32C checksum = new CRC32C();
    checksum.update(in.slice(start, end - 4 - start));
    return checksum.getValue() == unsigned(in, end - 4, 4);
  }

  private static long unsigned(ByteBuffer in, int at, int length) {
    long value = 0;
    for (int i = 0; i < length; i++) {
      value |= (in.get(at + i) & 0xFFL) << (8 * i);
    }
    return value;
  }

  private static String ascii(ByteBuffer in, int at, int length) {
    return StandardCharsets.ISO_8859_1.decode(in.slice(at, length)).toString();
  }
}
