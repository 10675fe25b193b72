package org.lib5839.hal;

import java.nio.ByteBuffer;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;

/** A copy of one sensor frame's body, with a view of its header. */
final class SensorFrame {
  /** Where the readings start. */
  static final int HEADER_SIZE = 52;

  private static final int COMMANDED = 1;
  private static final int HALF_DUPLEX = 2;
  private static final int CARD_PRESENT = 4;
  private static final int CARD_FAILED = 8;
  private static final int DISABLED = 1;
  private static final int AUTONOMOUS = 2;
  private static final int CONNECTED = 4;

  private final ByteBuffer body = Protocol.buffer(Protocol.MAX_BODY);
  private long arrivalNanos;

  void set(ByteBuffer source, long nanos) {
    body.limit(source.limit()).put(0, source, 0, source.limit());
    arrivalNanos = nanos;
  }

  void copyFrom(SensorFrame other) {
    set(other.body, other.arrivalNanos);
  }

  ByteBuffer body() {
    return body;
  }

  /** Returns about how many bytes it took on the wire. */
  int wireSize() {
    int size = body.limit() + Protocol.CRC_SIZE + 2;
    for (int i = 0; i < body.limit(); i++) {
      size += Protocol.isReserved(body.get(i)) ? 1 : 0;
    }
    return size;
  }

  long arrivalNanos() {
    return arrivalNanos;
  }

  int session() {
    return body.getInt(1);
  }

  int sequence() {
    return body.getInt(5);
  }

  /** Returns the Brain's clock, which wraps round every 71 minutes. */
  int micros() {
    return body.getInt(9);
  }

  boolean isCommanded() {
    return hasFlag(COMMANDED);
  }

  boolean isHalfDuplex() {
    return hasFlag(HALF_DUPLEX);
  }

  boolean hasCard() {
    return hasFlag(CARD_PRESENT);
  }

  boolean cardFailed() {
    return hasFlag(CARD_FAILED);
  }

  Mode mode() {
    // Both bits can be set at once.
    if ((body.get(14) & DISABLED) != 0) {
      return Mode.DISABLED;
    }
    return (body.get(14) & AUTONOMOUS) != 0 ? Mode.AUTONOMOUS : Mode.DRIVER;
  }

  boolean isCompetitionConnected() {
    return (body.get(14) & CONNECTED) != 0;
  }

  /** Returns a count of the changes of mode. */
  int period() {
    return body.get(15) & 0xFF;
  }

  int screenEpoch() {
    return body.get(16) & 0xFF;
  }

  short lastCommand() {
    return body.getShort(17);
  }

  short commandsTaken() {
    return body.getShort(19);
  }

  int roundTripMicros() {
    return body.getShort(21) & 0xFFFF;
  }

  short rejectedFrames() {
    return body.getShort(23);
  }

  short received(int stream) {
    return body.getShort(25 + 2 * stream);
  }

  /** Returns PROS's number for the type of device on a smart port. */
  int found(Port port) {
    return body.get(31 + port.index()) & 0xFF;
  }

  private boolean hasFlag(int flag) {
    return (body.get(13) & flag) != 0;
  }
}
