package org.lib5839.hal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteBuffer;
import java.util.function.IntSupplier;

/**
 * The host's side of the conversation, with no threads, port or clock of its own. The host speaks
 * only in answer to a frame, and never repeats a command. Not thread-safe.
 */
final class Session {
  private final PortSetup setup;
  private final int sensorFrameSize;
  private final Streams streams;
  private final LinkMeter meter;
  private final IntSupplier newId;
  private final FrameEncoder encoder = new FrameEncoder();
  private final Airtime airtime = new Airtime();
  private final Backlog backlog = new Backlog();
  private final SensorFrame arriving = new SensorFrame();
  private final SensorFrame latest = new SensorFrame();
  private final ByteBuffer command = Protocol.buffer(Protocol.MAX_BODY);

  private int id;
  private boolean established;
  private boolean setupDue;
  private int bridgeVersion = Protocol.VERSION;
  private boolean unread;
  private boolean commandDue;
  private int answers;
  private long answersNanos;
  private short sequence;
  private boolean stopping;
  private boolean stopSent;
  private short firstStop;

  /** Takes a source of session numbers, which must not repeat or be 0. */
  Session(PortSetup setup, Streams streams, LinkMeter meter, IntSupplier newId) {
    this.setup = setup;
    this.streams = streams;
    this.meter = meter;
    this.newId = newId;
    sensorFrameSize = new SensorDecoder(setup).frameSize();
    id = newId.getAsInt();
  }

  /** Takes a good frame's body, and returns whether it came from a bridge. */
  @CanIgnoreReturnValue
  boolean receive(ByteBuffer body, long nanos) {
    byte type = body.get(0);
    if (type >= 0) {
      return false; // The host's own, echoed by a half-duplex line.
    }
    if (type == Protocol.SENSORS && body.limit() == sensorFrameSize && body.getInt(1) == id) {
      arriving.set(body, nanos);
      takeSensors();
    } else {
      // The bridge has restarted, or it is still serving an earlier host.
      boolean hello = type == Protocol.HELLO && body.limit() > 1;
      bridgeVersion = hello ? body.get(1) & 0xFF : Protocol.VERSION;
      setupDue = bridgeVersion == Protocol.VERSION;
      if (established) {
        restart();
      }
    }
    return true;
  }

  boolean isEstablished() {
    return established;
  }

  /** Returns the protocol version that the bridge last announced. */
  int bridgeVersion() {
    return bridgeVersion;
  }

  /** Returns the newest sensor frame, which means nothing until the session is established. */
  SensorFrame latest() {
    return latest;
  }

  /** Copies the newest sensor frame, and returns whether it had not been taken before. */
  boolean take(SensorFrame into) {
    if (!unread) {
      return false;
    }
    into.copyFrom(latest);
    unread = false;
    return true;
  }

  /** Queues the devices' commands in answer to a frame, in place of any still waiting. */
  void answer(SensorFrame frame, ByteBuffer devices) {
    if (!stopping && frame.session() == id) {
      command.clear().put(devices).flip();
      queueAnswer(frame);
    }
  }

  /** Answers every frame from now on with these last commands, which stop the motors. */
  void stop(ByteBuffer devices) {
    command.clear().put(devices).flip();
    stopping = true;
    if (established) {
      queueAnswer(latest);
    }
  }

  /** Returns whether the bridge has confirmed the commands given to {@link #stop}. */
  boolean isStopped() {
    return stopSent && (short) (latest.lastCommand() - firstStop) >= 0;
  }

  /** Fills {@code wire} with what should be sent now, and returns whether there is anything. */
  boolean transmit(ByteBuffer wire, long nanos) {
    wire.clear();
    if (setupDue) {
      setupDue = false;
      setup.write(encoder.begin(Protocol.SETUP), id);
      encoder.finish(wire);
    } else if (commandDue) {
      transmitCommand(wire, nanos);
    }
    return wire.position() > 0;
  }

  private void transmitCommand(ByteBuffer wire, long nanos) {
    short next = (short) (sequence + 1);
    encoder
        .begin(Protocol.COMMANDS)
        .putInt(id)
        .putShort(next)
        .putInt(answers)
        .put(command.rewind());
    encoder.finish(wire);
    if (!airtime.allows(wire.position(), nanos)) {
      wire.clear(); // It goes after the next sensor frame, unless a newer one replaces it.
      return;
    }
    commandDue = false;
    sequence = next;
    if (stopping && !stopSent) {
      stopSent = true;
      firstStop = next;
    }
    boolean late = answers != latest.sequence();
    streams.write(encoder, id, wire, airtime.takeStreamRoom(wire.position(), late, nanos));
    airtime.spend(wire.position(), nanos);
    meter.commandSent(nanos - answersNanos);
  }

  private void takeSensors() {
    meter.frameReceived(arriving);
    if (backlog.isOld(arriving)) {
      return;
    }
    if (unread && !stopping) {
      meter.tickMissed();
    }
    latest.copyFrom(arriving);
    established = true;
    setupDue = false;
    bridgeVersion = Protocol.VERSION;
    unread = true;
    streams.confirm(latest);
    airtime.startTurn(latest);
    if (stopping) {
      queueAnswer(latest);
    }
  }

  private void queueAnswer(SensorFrame frame) {
    answers = frame.sequence();
    answersNanos = frame.arrivalNanos();
    commandDue = true;
  }

  private void restart() {
    id = newId.getAsInt();
    established = false;
    unread = false;
    commandDue = false;
    sequence = 0;
    streams.restart();
  }
}
