package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/**
 * What {@link BrainBackend} does with each frame, on one thread and with no serial port or clock.
 * It stands in this package to reach the library's own coders.
 */
public final class WireBackend implements Backend {
  static final int SESSION = 1;

  private static final long TICK_NANOS = 10_000_000;

  /** The other end of the wire. */
  public interface Peer {
    /** Returns the bytes of the next sensor frame, or null if there are no more. */
    byte @Nullable [] nextFrame();

    /** Takes the answer, up to the buffer's position, with the outputs that it encodes. */
    default void take(ByteBuffer wire, Outputs outputs) {}
  }

  private final Peer peer;
  private final Streams streams = new Streams();
  private final RequestEncoder requests = new RequestEncoder(streams);
  private final FrameDecoder decoder = new FrameDecoder();
  private final TickClock clock = new TickClock(0);
  private final SensorFrame frame = new SensorFrame();
  private final ByteBuffer wire = ByteBuffer.allocate(2 * Protocol.MAX_WIRE);
  private final CRC32C sent = new CRC32C();
  private final Session session;
  private final SensorDecoder sensors;
  private final CommandEncoder commands;
  private final ModeKeeper modes;
  private Mode mode = Mode.DISABLED;
  private long nanos;

  /** Makes the host's end of a session that is already set up. */
  public WireBackend(RobotDescription robot, Peer peer) {
    this.peer = peer;
    PortSetup setup = new PortSetup(robot.devices());
    session = new Session(setup, streams, new LinkMeter(), () -> SESSION);
    sensors = new SensorDecoder(setup);
    commands = new CommandEncoder(setup);
    modes = new ModeKeeper(commands::markStale);
  }

  /** Returns a checksum of every byte sent. */
  public long checksum() {
    return sent.getValue();
  }

  @Override
  public boolean read(Inputs inputs) {
    byte[] bytes = peer.nextFrame();
    if (bytes == null) {
      return false;
    }
    nanos += TICK_NANOS;
    for (byte value : bytes) {
      if (decoder.accept(value) == FrameDecoder.Result.FRAME) {
        session.receive(decoder.body(), nanos);
      }
    }
    if (!session.take(frame)) {
      throw new IllegalStateException("the session refused a sensor frame");
    }
    mode = modes.tick(frame);
    inputs.beginTick(clock.tick(frame), mode);
    sensors.decode(frame, inputs);
    requests.amend(frame, streams.get(Protocol.DEVICE_STREAM).confirmed(), inputs);
    inputs.set(Port.BRAIN, Reading.SCREEN_EPOCH, requests.screenEpoch());
    return true;
  }

  @Override
  public void write(Outputs outputs) {
    requests.encode(outputs.requests(), true);
    session.answer(frame, commands.encode(outputs, mode != Mode.DISABLED));
    if (!session.transmit(wire, nanos)) {
      throw new IllegalStateException("the session sent no command");
    }
    sent.update(wire.array(), 0, wire.position());
    peer.take(wire, outputs);
  }
}
