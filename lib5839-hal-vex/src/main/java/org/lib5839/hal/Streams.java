package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.List;

/** The three streams that share whatever room the commands leave on the link. */
final class Streams {
  /** A chunk's frame without its data, were every byte escaped. */
  private static final int CHUNK_OVERHEAD = 26;

  private final List<RecordStream> streams =
      List.of(new RecordStream(4 << 10), new RecordStream(64 << 10), new RecordStream(256 << 10));
  private boolean screenFirst;

  RecordStream get(int stream) {
    return streams.get(stream);
  }

  void restart() {
    streams.forEach(RecordStream::restart);
  }

  void confirm(SensorFrame frame) {
    for (int i = 0; i < streams.size(); i++) {
      streams.get(i).confirm(frame.received(i));
    }
  }

  /** Adds frames to the wire, up to a number of bytes. The screen and the card take turns. */
  void write(FrameEncoder encoder, int session, ByteBuffer wire, int room) {
    int limit = wire.position() + room;
    screenFirst = !screenFirst;
    writeChunk(Protocol.DEVICE_STREAM, encoder, session, wire, limit);
    writeChunk(
        screenFirst ? Protocol.SCREEN_STREAM : Protocol.CARD_STREAM, encoder, session, wire, limit);
    writeChunk(
        screenFirst ? Protocol.CARD_STREAM : Protocol.SCREEN_STREAM, encoder, session, wire, limit);
  }

  private void writeChunk(
      int stream, FrameEncoder encoder, int session, ByteBuffer wire, int limit) {
    ByteBuffer body = encoder.begin(Protocol.STREAM).putInt(session).put((byte) stream);
    if (streams.get(stream).writeChunk(body, limit - wire.position() - CHUNK_OVERHEAD)) {
      encoder.finish(wire);
    }
  }
}
