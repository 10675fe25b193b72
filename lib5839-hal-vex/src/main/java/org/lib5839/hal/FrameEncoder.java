package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;

/** Builds frames: fill the body that {@link #begin} returns, then call {@link #finish}. */
final class FrameEncoder {
  private final byte[] bytes = new byte[Protocol.MAX_BODY + Protocol.CRC_SIZE];
  private final ByteBuffer body = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  private final CRC32C crc = new CRC32C();

  ByteBuffer begin(byte type) {
    return body.clear().put(type);
  }

  /** Adds the frame to the bytes for the wire. */
  void finish(ByteBuffer wire) {
    crc.reset();
    crc.update(bytes, 0, body.position());
    body.putInt((int) crc.getValue());
    wire.put(Protocol.DELIMITER);
    for (int i = 0; i < body.position(); i++) {
      byte value = body.get(i);
      if (Protocol.isReserved(value)) {
        wire.put(Protocol.ESCAPE).put((byte) (value ^ Protocol.ESCAPE_MASK));
      } else {
        wire.put(value);
      }
    }
    wire.put(Protocol.DELIMITER);
  }
}
