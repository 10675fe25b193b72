package org.lib5839.hal;

/** A clock that only goes forward: the Brain's while frames come, and the host's in between. */
final class TickClock {
  private static final long TICK_NANOS = 10_000_000;

  /** How long a sensor frame is awaited before ticks go on without one. */
  private static final long GRACE_NANOS = 50_000_000;

  private long micros;
  private long tickNanos;
  private long waitNanos = GRACE_NANOS;
  private int session;
  private int brainMicros;
  private long frameMicros;

  TickClock(long nanos) {
    tickNanos = nanos;
  }

  /** Returns when the next tick is due if no frame comes. */
  long deadlineNanos() {
    return tickNanos + waitNanos;
  }

  /** Returns the time of a tick with a frame. */
  long tick(SensorFrame frame) {
    long sampled = frameMicros + Integer.toUnsignedLong(frame.micros() - brainMicros);
    boolean follows = frame.session() == session && sampled - micros >= TICK_NANOS / 2000;
    micros = follows ? sampled : micros + TICK_NANOS / 1000;
    session = frame.session();
    brainMicros = frame.micros();
    frameMicros = micros;
    tickNanos = frame.arrivalNanos();
    waitNanos = GRACE_NANOS;
    return micros;
  }

  /** Returns the time of a tick without one, at or after the deadline. */
  long tickInSilence(long nanos) {
    long elapsed = Math.max(waitNanos, (nanos - tickNanos) / TICK_NANOS * TICK_NANOS);
    micros += elapsed / 1000;
    tickNanos += elapsed;
    waitNanos = TICK_NANOS;
    return micros;
  }
}
