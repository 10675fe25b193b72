package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.hal.standin.Bench;

/** A host that sends whatever a test likes, with none of the backend's own care. */
final class RawHost implements AutoCloseable {
  private final SerialLine line;
  private final FrameDecoder decoder = new FrameDecoder();
  private final StringBuilder heard = new StringBuilder();
  private short sequence;

  RawHost(Bench bench) throws LinkException {
    line = SerialLine.open(bench.standIn.device());
  }

  /** Returns every byte so far, as text. */
  String heard() {
    return heard.toString();
  }

  /** Returns the newest frame among the next to come that passes a test. */
  ByteBuffer await(Predicate<ByteBuffer> wanted) {
    byte[] bytes = new byte[8192];
    for (long start = System.nanoTime(); System.nanoTime() - start < 60e9; ) {
      int count = line.read(bytes);
      IntStream.range(0, count).forEach(i -> heard.append((char) (bytes[i] & 0xFF)));
      List<ByteBuffer> bodies =
          Frames.decode(decoder, bytes, count).stream().filter(wanted).toList();
      if (!bodies.isEmpty()) {
        return bodies.get(bodies.size() - 1);
      }
    }
    throw new AssertionError("the bridge did not send that frame");
  }

  SensorFrame awaitSensors(int session) {
    return Frames.arrived(
        await(body -> body.get(0) == Protocol.SENSORS && body.getInt(1) == session), 0);
  }

  void setUp(int session, DeviceSpec... devices) {
    ByteBuffer body = Protocol.buffer(64).put(Protocol.SETUP);
    new PortSetup(List.of(devices)).write(body, session);
    send(body);
  }

  /** Commands a set-up of one motor and one valve. */
  void command(int session, int answers, int millivolts, int level) {
    ByteBuffer body = Protocol.buffer(64).put(Protocol.COMMANDS).putInt(session);
    body.putShort(++sequence).putInt(answers);
    send(body.put((byte) 3).putShort((short) millivolts).put((byte) 0).put((byte) level));
  }

  /** Sends the bytes before a buffer's position as a frame. */
  void send(ByteBuffer body) {
    sendBytes(Frames.encode(Frames.written(body)));
  }

  void sendBytes(byte[] bytes) {
    line.write(bytes, bytes.length);
  }

  @Override
  public void close() {
    line.close();
  }
}
