package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.security.SecureRandom;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.hal.LinkException.Reason;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs a session over a serial port, which it opens again whenever it fails. One thread reads and
 * another writes; neither holds this object's lock while it waits for the port.
 */
final class Link {
  private static final Logger LOG = LoggerFactory.getLogger(Link.class);
  private static final long RETRY_NANOS = 100_000_000;
  private static final long LIVE_NANOS = 500_000_000;
  private static final long REOPEN_NANOS = 3_000_000_000L;
  private static final long STOP_NANOS = 1_000_000_000;

  private final @Nullable String device;
  private final Streams streams;
  private final LinkMeter meter = new LinkMeter();
  private final Session session;
  private final Thread reader = daemon(this::connectForEver, "brain-read");
  private final Thread writer = daemon(this::writeForEver, "brain-write");

  private @Nullable SerialLine line;
  private @Nullable LinkException refusal;
  private boolean heardBytes;
  private long deliveredWithFrame;
  private volatile boolean closed;

  Link(PortSetup setup, Streams streams, @Nullable String device) {
    this.device = device;
    this.streams = streams;
    Random random = new SecureRandom();
    session = new Session(setup, streams, meter, () -> random.nextInt() | 1);
  }

  void start() {
    reader.start();
    writer.start();
  }

  /** Waits until a deadline for a sensor frame that has not been taken, and copies it. */
  synchronized boolean awaitFrame(SensorFrame into, long deadlineNanos)
      throws InterruptedException {
    while (!closed) {
      if (session.take(into)) {
        deliveredWithFrame = streams.get(Protocol.DEVICE_STREAM).confirmed();
        return true;
      }
      long left = deadlineNanos - System.nanoTime();
      if (left <= 0) {
        break;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
    return false;
  }

  /** Returns how much of the device stream the bridge had when it sent the frame last taken. */
  synchronized long deliveredWithFrame() {
    return deliveredWithFrame;
  }

  synchronized void answer(SensorFrame frame, ByteBuffer devices) {
    session.answer(frame, devices);
    notifyAll();
  }

  /** Waits for the bridge, but not on a problem that only a person can mend. */
  synchronized void awaitBridge(long nanos) throws LinkException {
    waitUntil(
        () ->
            problem()
                .map(e -> e.reason() != Reason.NO_BRAIN && e.reason() != Reason.NO_BRIDGE)
                .orElse(true),
        nanos);
    Optional<LinkException> problem = problem();
    if (problem.isPresent()) {
      throw problem.get();
    }
  }

  synchronized Optional<LinkException> problem() {
    if (isLive()) {
      return Optional.empty();
    }
    if (line == null) {
      return Optional.of(
          refusal != null
              ? refusal
              : new LinkException(Reason.NO_BRAIN, "the port is not open yet"));
    }
    return Optional.of(Diagnosis.ofOpenPort(line.name(), session.bridgeVersion(), heardBytes));
  }

  /** Copies the newest sensor frame, and returns whether the link is live. */
  synchronized boolean peek(SensorFrame into) {
    into.copyFrom(session.latest());
    return isLive();
  }

  synchronized boolean hasCard() {
    return !closed && session.latest().hasCard() && !session.latest().cardFailed();
  }

  synchronized LinkHealth health() {
    return meter.health();
  }

  synchronized void resetHealth() {
    meter.reset();
  }

  /** Sends last commands and what is queued for the card, for a second at most, then closes. */
  void close(ByteBuffer lastCommands) {
    synchronized (this) {
      session.stop(lastCommands);
      notifyAll();
      RecordStream card = streams.get(Protocol.CARD_STREAM);
      waitUntil(() -> !isLive() || (session.isStopped() && card.isDelivered()), STOP_NANOS);
      closed = true;
      notifyAll();
    }
    try {
      TimeUnit.NANOSECONDS.timedJoin(reader, STOP_NANOS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isLive() {
    return line != null
        && session.isEstablished()
        && System.nanoTime() - session.latest().arrivalNanos() < LIVE_NANOS;
  }

  private synchronized void waitUntil(BooleanSupplier condition, long nanos) {
    long start = System.nanoTime();
    try {
      for (long left = nanos;
          left > 0 && !closed && !condition.getAsBoolean();
          left = nanos - (System.nanoTime() - start)) {
        TimeUnit.NANOSECONDS.timedWait(this, left);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void connectForEver() {
    while (!closed) {
      try (SerialLine opened = SerialLine.open(device)) {
        LOG.debug("opened {}", opened.name());
        setLine(opened, null);
        readUntilFailure(opened);
      } catch (LinkException e) {
        setLine(null, e);
      }
      waitUntil(() -> false, RETRY_NANOS);
    }
  }

  private synchronized void setLine(@Nullable SerialLine opened, @Nullable LinkException why) {
    line = opened;
    refusal = why;
    notifyAll();
  }

  // A port can also die without an error, so one that stays useless is opened again.
  private void readUntilFailure(SerialLine opened) throws LinkException {
    FrameDecoder decoder = new FrameDecoder();
    byte[] bytes = new byte[2048];
    long bridgeHeardNanos = System.nanoTime();
    while (!closed && System.nanoTime() - bridgeHeardNanos < REOPEN_NANOS) {
      int count = opened.read(bytes);
      long nanos = System.nanoTime();
      if (count < 0) {
        throw new LinkException(
            Reason.NO_BRAIN, opened.name() + " has gone; check its cable and the Brain's power");
      }
      if (count > 0 && receive(decoder, bytes, count, nanos)) {
        bridgeHeardNanos = nanos;
      }
    }
    // The last diagnosis stands until the next attempt.
    setLine(null, problem().orElse(null));
  }

  private synchronized boolean receive(FrameDecoder decoder, byte[] bytes, int count, long nanos) {
    meter.addBytes(count, 0);
    boolean fromBridge = false;
    for (int i = 0; i < count; i++) {
      FrameDecoder.Result result = decoder.accept(bytes[i]);
      if (result == FrameDecoder.Result.FRAME) {
        fromBridge |= session.receive(decoder.body(), nanos);
      } else if (result == FrameDecoder.Result.DAMAGE && session.isEstablished()) {
        meter.frameDamaged();
      }
    }
    heardBytes = !fromBridge || !session.isEstablished();
    if (fromBridge) {
      notifyAll();
    }
    return fromBridge;
  }

  private void writeForEver() {
    byte[] bytes = new byte[2 * Protocol.MAX_WIRE];
    ByteBuffer wire = ByteBuffer.wrap(bytes);
    try {
      for (SerialLine open = awaitTransmission(wire);
          open != null;
          open = awaitTransmission(wire)) {
        open.write(bytes, wire.position());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized @Nullable SerialLine awaitTransmission(ByteBuffer wire)
      throws InterruptedException {
    while (!closed) {
      if (session.transmit(wire, System.nanoTime()) && line != null) {
        meter.addBytes(0, wire.position());
        return line;
      }
      wait();
    }
    return null;
  }

  private static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }
}
