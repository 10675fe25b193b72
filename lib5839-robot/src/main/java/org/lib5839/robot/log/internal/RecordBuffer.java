package org.lib5839.robot.log.internal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.lib5839.robot.log.LogEntry;

/** Encodes one tick as WPILOG records. It is used again for each tick, and allocates no more. */
final class RecordBuffer {
  static final int FORMAT_VERSION = 1;
  static final String MAGIC = "WPILOG\0\1";
  static final String PRODUCT = "lib5839 ";
  static final int CONTROL_ID = 0;
  static final int SEAL_ID = 1;
  static final int SEAL_SIZE = 8;
  private static final int LONGEST_RECORD_HEADER = 17;
  private static final List<Map.Entry<String, String>> SCHEMAS =
      List.of(
          Map.entry("Translation2d", "double x;double y"),
          Map.entry("Rotation2d", "double value"),
          Map.entry("Pose2d", "Translation2d translation;Rotation2d rotation"),
          Map.entry("ChassisSpeeds", "double vx;double vy;double omega"));
  static final int FIRST_FREE_ID = SEAL_ID + 1 + SCHEMAS.size();

  private final CRC32C checksum = new CRC32C();
  private ByteBuffer bytes = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
  private long timeMicros;
  private int timeLength;
  private int tickStart;

  /** Empties the buffer and starts a tick, after the file's header if it is the first. */
  void beginTick(long micros, boolean first) {
    bytes.clear();
    timeMicros = micros;
    timeLength = lengthOf(micros);
    if (first) {
      bytes.put(utf8(MAGIC));
      putSized(utf8(PRODUCT + FORMAT_VERSION));
    }
    tickStart = bytes.position();
    if (first) {
      declare(SEAL_ID, EntryNames.SEAL, "raw", "");
      for (int i = 0; i < SCHEMAS.size(); i++) {
        declare(SEAL_ID + 1 + i, "/.schema/struct:" + SCHEMAS.get(i).getKey(), "structschema", "");
        putText(SEAL_ID + 1 + i, SCHEMAS.get(i).getValue());
      }
    }
  }

  void declare(int id, LogEntry entry) {
    String metadata =
        entry.unit().isEmpty() && entry.source().isEmpty()
            ? ""
            : "{\"unit\":\"" + entry.unit() + "\",\"source\":\"" + entry.source() + "\"}";
    declare(id, entry.name(), entry.type().wpilogName(), metadata);
  }

  private void declare(int id, String name, String type, String metadata) {
    List<byte[]> texts = List.of(utf8(name), utf8(type), utf8(metadata));
    open(CONTROL_ID, 5 + texts.stream().mapToInt(text -> 4 + text.length).sum());
    bytes.put((byte) 0).putInt(id);
    texts.forEach(this::putSized);
  }

  /** Writes a record's header, and returns the buffer for exactly that many bytes of content. */
  @CanIgnoreReturnValue
  ByteBuffer open(int id, int size) {
    if (bytes.remaining() < LONGEST_RECORD_HEADER + size) {
      ByteBuffer larger = ByteBuffer.allocate(2 * bytes.capacity() + size);
      bytes = larger.order(ByteOrder.LITTLE_ENDIAN).put(bytes.flip());
    }
    int idLength = lengthOf(id);
    int sizeLength = lengthOf(size);
    int at = bytes.position();
    bytes.put(at++, (byte) ((idLength - 1) | (sizeLength - 1) << 2 | (timeLength - 1) << 4));
    // Each field is put at full width, and the next overwrites its leading zeros.
    bytes
        .putInt(at, id)
        .putInt(at + idLength, size)
        .putLong(at + idLength + sizeLength, timeMicros);
    return bytes.position(at + idLength + sizeLength + timeLength);
  }

  void putText(int id, String text) {
    byte[] encoded = utf8(text);
    open(id, encoded.length).put(encoded);
  }

  /** Ends the tick with its number and a checksum, by which a reader knows that it is whole. */
  void seal(long tickNumber) {
    open(SEAL_ID, SEAL_SIZE).putInt((int) tickNumber);
    checksum.reset();
    checksum.update(bytes.array(), tickStart, bytes.position() - tickStart);
    bytes.putInt((int) checksum.getValue());
  }

  byte[] array() {
    return bytes.array();
  }

  int length() {
    return bytes.position();
  }

  private void putSized(byte[] text) {
    bytes.putInt(text.length).put(text);
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static int lengthOf(long value) {
    return Math.max(1, (Long.SIZE - Long.numberOfLeadingZeros(value) + 7) / 8);
  }
}
