package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Makes and reads frames for tests. */
final class Frames {
  private Frames() {}

  static byte[] encode(byte[] body) {
    FrameEncoder encoder = new FrameEncoder();
    ByteBuffer wire = Protocol.buffer(Protocol.MAX_WIRE);
    encoder.begin(body[0]).put(body, 1, body.length - 1);
    encoder.finish(wire);
    return written(wire);
  }

  static List<ByteBuffer> decode(FrameDecoder decoder, byte[] wire, int size) {
    List<ByteBuffer> bodies = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (decoder.accept(wire[i]) == FrameDecoder.Result.FRAME) {
        bodies.add(Protocol.buffer(decoder.body().limit()).put(decoder.body()).flip());
      }
    }
    return bodies;
  }

  static List<ByteBuffer> decode(byte[] wire) {
    return decode(new FrameDecoder(), wire, wire.length);
  }

  /** Returns the bytes before a buffer's position. */
  static byte[] written(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.position()];
    buffer.get(0, bytes);
    return bytes;
  }

  /** Returns the body of a sensor frame whose flags say that the bridge is commanded. */
  static ByteBuffer sensors(PortSetup setup, int session, int sequence) {
    return Protocol.buffer(new SensorDecoder(setup).frameSize())
        .put(0, Protocol.SENSORS)
        .putInt(1, session)
        .putInt(5, sequence)
        .putInt(9, sequence * 10_000)
        .put(13, (byte) 1);
  }

  static SensorFrame arrived(ByteBuffer body, double millis) {
    SensorFrame frame = new SensorFrame();
    frame.set(body, nanos(millis));
    return frame;
  }

  static long nanos(double millis) {
    return (long) (millis * 1e6);
  }
}
