package org.lib5839.hal;

/** Tells frames that sat in a buffer while the link was down from fresh ones. */
final class Backlog {
  private static final long OLD_NANOS = 200_000_000;

  /** Buffered frames come in a burst; live ones come a tick apart. */
  private static final long PACED_NANOS = 5_000_000;

  private int freshSession;
  private int freshMicros;
  private long freshNanos;
  private long previousNanos;
  private boolean skipping;

  /** Takes each frame in turn, and returns whether it is too old to act on. */
  boolean isOld(SensorFrame frame) {
    long nanos = frame.arrivalNanos();
    long brainNanos = 1000 * Integer.toUnsignedLong(frame.micros() - freshMicros);
    boolean lagging =
        frame.session() == freshSession && nanos - freshNanos - brainNanos > OLD_NANOS;
    // Frames that lag but keep their pace mean that the two clocks have parted.
    skipping = lagging && !(skipping && nanos - previousNanos >= PACED_NANOS);
    previousNanos = nanos;
    if (!skipping) {
      freshSession = frame.session();
      freshMicros = frame.micros();
      freshNanos = nanos;
    }
    return skipping;
  }
}
