package org.lib5839.hal;

/** Rations what the host sends after each sensor frame, so that the next one is never held up. */
final class Airtime {
  /** At 921,600 baud and ten bits to a byte. */
  private static final double BYTES_PER_MILLISECOND = 92.16;

  /** What is left of a tick once both ends have turned the line round. */
  private static final int SHARED_BYTES = (int) (8 * BYTES_PER_MILLISECOND);

  /** PROS reads USB a byte at a time, so a long burst would delay the next command. */
  private static final int USB_STREAM_BYTES = 420;

  /** Enough for streams to creep on behind a late command, and leave room for the next. */
  private static final int LATE_STREAM_BYTES = 64;

  private boolean halfDuplex;
  private long frameNanos;
  private int frameBytes;
  private int busyUntil;
  private boolean streamsSent;

  void startTurn(SensorFrame frame) {
    halfDuplex = frame.isHalfDuplex();
    frameNanos = frame.arrivalNanos();
    frameBytes = halfDuplex ? frame.wireSize() : 0;
    busyUntil = 0;
    streamsSent = false;
  }

  /** Returns whether a command of this size can go now. One always can at the start of a turn. */
  boolean allows(int bytes, long nanos) {
    return !halfDuplex || bytes <= room(nanos) || spent(nanos) < BYTES_PER_MILLISECOND;
  }

  /**
   * Returns the bytes that streams may add to a command. They have one go in each turn.
   *
   * @param late whether the command answers an earlier frame, so that another may follow
   */
  int takeStreamRoom(int commandBytes, boolean late, long nanos) {
    int room = halfDuplex ? room(nanos) - commandBytes : USB_STREAM_BYTES;
    if (streamsSent) {
      return 0;
    }
    streamsSent = true;
    return Math.min(room, late ? LATE_STREAM_BYTES : USB_STREAM_BYTES);
  }

  void spend(int bytes, long nanos) {
    busyUntil = spent(nanos) + bytes;
  }

  private int room(long nanos) {
    return SHARED_BYTES - frameBytes - spent(nanos);
  }

  private int spent(long nanos) {
    double elapsed = Math.min(SHARED_BYTES, (nanos - frameNanos) / 1e6 * BYTES_PER_MILLISECOND);
    return Math.max(busyUntil, (int) elapsed);
  }
}
