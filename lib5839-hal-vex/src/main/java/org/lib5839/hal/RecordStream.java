package org.lib5839.hal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteBuffer;

/**
 * Records on their way to the bridge, each once and in order. Bytes stay until the bridge reports
 * them, and go again if it does not. Positions count the bytes since the stream was made.
 */
final class RecordStream {
  /** The most bytes in a record, which follows one byte that gives its size. */
  static final int MAX_RECORD = 255;

  private static final int MOST_UNCONFIRMED = 2048;
  private static final int FRAMES_BEFORE_RESEND = 4;

  private final byte[] ring;
  private long oldestRecord;
  private long confirmed;
  private long sent;
  private long everSent;
  private long end;
  private long sessionStart;
  private int framesWithoutProgress;

  RecordStream(int capacity) {
    ring = new byte[capacity];
  }

  synchronized int room() {
    return (int) (ring.length - (end - oldestRecord));
  }

  /** Adds the bytes before a buffer's position as a record. Returns false if there is no room. */
  @CanIgnoreReturnValue
  synchronized boolean add(ByteBuffer record) {
    if (1 + record.position() > room()) {
      return false;
    }
    ring[index(end++)] = (byte) record.position();
    for (int i = 0; i < record.position(); i++) {
      ring[index(end++)] = record.get(i);
    }
    return true;
  }

  /** Returns the position after the newest record. */
  synchronized long end() {
    return end;
  }

  /** Returns the position up to which the bridge has everything. */
  synchronized long confirmed() {
    return confirmed;
  }

  synchronized boolean isDelivered() {
    return confirmed == end;
  }

  /** Starts again for a bridge that has forgotten the stream, from the first record it lacks. */
  synchronized void restart() {
    sessionStart = oldestRecord;
    confirmed = oldestRecord;
    sent = oldestRecord;
    everSent = oldestRecord;
    framesWithoutProgress = 0;
  }

  /** Takes a sensor frame's count of the bytes received in this session. */
  synchronized void confirm(short received) {
    int progress = (received - (int) (confirmed - sessionStart)) & 0xFFFF;
    if (progress > 0 && confirmed + progress <= everSent) {
      confirmed += progress;
      sent = Math.max(sent, confirmed);
      framesWithoutProgress = 0;
      while (oldestRecord < confirmed && afterOldestRecord() <= confirmed) {
        oldestRecord = afterOldestRecord();
      }
    } else if (sent > confirmed && ++framesWithoutProgress >= FRAMES_BEFORE_RESEND) {
      sent = confirmed;
      framesWithoutProgress = 0;
    }
  }

  /**
   * Writes an offset and the next bytes, which once escaped take at most {@code wireRoom}.
   *
   * @return false if it has no byte to send, or none fits
   */
  synchronized boolean writeChunk(ByteBuffer body, int wireRoom) {
    long start = sent;
    long limit = Math.min(end, confirmed + MOST_UNCONFIRMED);
    body.putShort((short) (sent - sessionStart));
    int room = wireRoom;
    while (sent < limit && room >= 2 && body.position() < Protocol.MAX_BODY) {
      byte value = ring[index(sent++)];
      body.put(value);
      room -= Protocol.isReserved(value) ? 2 : 1;
    }
    everSent = Math.max(everSent, sent);
    return sent > start;
  }

  private long afterOldestRecord() {
    return oldestRecord + 1 + (ring[index(oldestRecord)] & 0xFF);
  }

  private int index(long position) {
    return (int) (position % ring.length);
  }
}
