package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Cuts bytes for the SD card into records. Each names its file, so none depends on another. */
final class CardEncoder {
  private static final byte APPEND = 8;
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-][A-Za-z0-9._-]{0,47}");

  private final RecordStream stream;
  private final ByteBuffer record = Protocol.buffer(RecordStream.MAX_RECORD);

  CardEncoder(Streams streams) {
    stream = streams.get(Protocol.CARD_STREAM);
  }

  static void checkName(String fileName) {
    if (!NAME.matcher(fileName).matches()) {
      throw new IllegalArgumentException(
          "the SD card cannot hold a file named '"
              + fileName
              + "'; use 1 to 48 letters, digits, '.', '_' and '-', with no folder and no '.' first");
    }
  }

  /** Takes all of the buffer's remaining bytes, or none. */
  synchronized boolean append(String fileName, ByteBuffer bytes) {
    byte[] name = fileName.getBytes(StandardCharsets.US_ASCII);
    int header = 2 + name.length;
    int perRecord = RecordStream.MAX_RECORD - header;
    long records = ((long) bytes.remaining() + perRecord - 1) / perRecord;
    if (bytes.remaining() + records * (1 + header) > stream.room()) {
      return false;
    }
    while (bytes.hasRemaining()) {
      int size = Math.min(perRecord, bytes.remaining());
      record.clear().put(APPEND).put((byte) name.length).put(name);
      record.put(header, bytes, bytes.position(), size);
      bytes.position(bytes.position() + size);
      stream.add(record.position(header + size));
    }
    return true;
  }
}
