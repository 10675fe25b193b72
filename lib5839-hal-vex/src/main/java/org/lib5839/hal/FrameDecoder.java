package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Picks good frames out of a stream of bytes, and skips everything else. */
final class FrameDecoder {
  /** What a byte completed. */
  enum Result {
    NOTHING,
    FRAME,
    DAMAGE
  }

  private final byte[] bytes = new byte[Protocol.MAX_BODY + Protocol.CRC_SIZE];
  private final ByteBuffer body = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C crc = new CRC32C();
  private int size;
  private boolean escaped;
  private boolean spoiled;

  Result accept(byte value) {
    if (value == Protocol.DELIMITER) {
      return endFrame();
    }
    if (value == Protocol.ESCAPE && !escaped) {
      escaped = true;
      return Result.NOTHING;
    }
    byte plain = escaped ? (byte) (value ^ Protocol.ESCAPE_MASK) : value;
    if (Protocol.isReserved(plain) != escaped || size == bytes.length) {
      spoiled = true;
    } else {
      bytes[size++] = plain;
    }
    escaped = false;
    return Result.NOTHING;
  }

  /** Returns the body of the frame just completed. The next byte overwrites it. */
  ByteBuffer body() {
    return body;
  }

  private Result endFrame() {
    Result result;
    if (spoiled || escaped) {
      result = Result.DAMAGE;
    } else if (size == 0) {
      result = Result.NOTHING;
    } else {
      result = size > Protocol.CRC_SIZE && crcMatches() ? Result.FRAME : Result.DAMAGE;
    }
    size = 0;
    escaped = false;
    spoiled = false;
    return result;
  }

  private boolean crcMatches() {
    int bodySize = size - Protocol.CRC_SIZE;
    int sent = body.clear().getInt(bodySize);
    body.limit(bodySize);
    crc.reset();
    crc.update(bytes, 0, bodySize);
    return sent == (int) crc.getValue();
  }
}
