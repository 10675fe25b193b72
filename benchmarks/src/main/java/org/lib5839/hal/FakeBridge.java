package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;

/** Makes the sensor frames of docs/protocol.md from a simulator, faster than real time. */
public final class FakeBridge implements WireBackend.Peer {
  private static final byte COMMANDED = 1;
  private static final short ROUND_TRIP_MICROS = 1500;

  /** A stream frame's type, session, stream and offset. */
  private static final int STREAM_HEADER = 8;

  private final PortSetup setup;
  private final Backend world;
  private final Inputs inputs = new Inputs();
  private final FrameEncoder encoder = new FrameEncoder();
  private final FrameDecoder decoder = new FrameDecoder();
  private final short[] received = new short[3];
  private int sequence;

  /** Makes a bridge whose devices are those of another backend. */
  public FakeBridge(RobotDescription robot, Backend world) {
    setup = new PortSetup(robot.devices());
    this.world = world;
  }

  @Override
  public byte[] nextFrame() {
    world.read(inputs);
    ByteBuffer body = encoder.begin(Protocol.SENSORS);
    putHeader(body);
    put(body, Port.BRAIN, Field.of(DeviceType.BRAIN));
    put(body, Port.CONTROLLER, Field.of(DeviceType.CONTROLLER));
    put(body, Port.PARTNER, Field.of(DeviceType.CONTROLLER));
    for (DeviceSpec device : setup.devices()) {
      List<Field> fields = PortSetup.fieldsOf(device);
      if (!fields.isEmpty()) {
        put(body.put((byte) 0), device.port(), fields);
      }
    }
    ByteBuffer wire = ByteBuffer.allocate(Protocol.MAX_WIRE);
    encoder.finish(wire);
    return Arrays.copyOf(wire.array(), wire.position());
  }

  @Override
  public void take(ByteBuffer wire, Outputs outputs) {
    world.write(outputs);
    for (int i = 0; i < wire.position(); i++) {
      if (decoder.accept(wire.get(i)) == FrameDecoder.Result.FRAME
          && decoder.body().get(0) == Protocol.STREAM) {
        ByteBuffer chunk = decoder.body();
        received[chunk.get(5)] = (short) (chunk.getShort(6) + chunk.limit() - STREAM_HEADER);
      }
    }
  }

  private void putHeader(ByteBuffer body) {
    short answered = (short) sequence++;
    byte competition =
        switch (inputs.mode()) {
          case DRIVER -> 0;
          case DISABLED -> 1;
          case AUTONOMOUS -> 2;
        };
    body.putInt(WireBackend.SESSION).putInt(sequence).putInt((int) inputs.timeMicros());
    body.put(COMMANDED)
        .put(competition)
        .put(/* period */ (byte) 0)
        .put(/* screen epoch */ (byte) 0);
    body.putShort(answered)
        .putShort(answered)
        .putShort(ROUND_TRIP_MICROS)
        .putShort(/* rejected */ (short) 0);
    for (short count : received) {
      body.putShort(count);
    }
    body.put(new byte[SensorFrame.HEADER_SIZE - body.position()]);
  }

  /** Undoes each field's scale, which is linear for every device but the GPS. */
  private void put(ByteBuffer body, Port port, List<Field> fields) {
    for (Field field : fields) {
      double value = inputs.get(port, field.reading());
      long raw =
          Double.isNaN(value)
              ? -1L << (8 * field.size() - 1)
              : Math.round(value / field.toSi().applyAsDouble(1));
      for (int i = 0; i < field.size(); i++) {
        body.put((byte) (raw >> (8 * i)));
      }
    }
  }
}
