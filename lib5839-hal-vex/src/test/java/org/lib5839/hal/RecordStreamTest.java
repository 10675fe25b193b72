package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RecordStreamTest {
  @Property(seed = "3", tries = 20)
  void everyByteArrivesOnceAndInOrderDespiteLoss(@ForAll long seed) {
    Random random = new Random(seed);
    RecordStream stream = new RecordStream(4096);
    ByteArrayOutputStream queued = new ByteArrayOutputStream();
    ByteArrayOutputStream received = new ByteArrayOutputStream();
    Deque<Short> reports = new ArrayDeque<>(List.of((short) 0, (short) 0));
    // Far enough for the 16-bit offset to wrap round.
    for (int tick = 0;
        tick < 100_000 && (queued.size() < 70_000 || !stream.isDelivered());
        tick++) {
      byte[] record = new byte[1 + random.nextInt(RecordStream.MAX_RECORD)];
      random.nextBytes(record);
      if (queued.size() < 70_000 && stream.add(ByteBuffer.wrap(record).position(record.length))) {
        queued.write(record.length);
        queued.writeBytes(record);
      }
      ByteBuffer chunk = Protocol.buffer(Protocol.MAX_BODY);
      if (stream.writeChunk(chunk, random.nextInt(400))
          && random.nextInt(10) > 0
          && chunk.getShort(0) == (short) received.size()) {
        received.write(Frames.written(chunk), 2, chunk.position() - 2);
      }
      reports.add((short) received.size());
      short report = reports.remove();
      if (random.nextInt(10) > 0) {
        stream.confirm(report);
      }
    }
    assertThat(queued.size()).isGreaterThanOrEqualTo(70_000);
    assertThat(received.toByteArray()).isEqualTo(queued.toByteArray());
  }

  @Test
  void aRestartResumesAtTheStartOfARecord() {
    RecordStream stream = new RecordStream(64);
    stream.add(ByteBuffer.allocate(2).put(new byte[] {11, 12}));
    stream.add(ByteBuffer.allocate(3).put(new byte[] {21, 22, 23}));
    stream.writeChunk(Protocol.buffer(64), 64);
    stream.confirm((short) 5);

    stream.restart();
    ByteBuffer chunk = Protocol.buffer(64);
    stream.writeChunk(chunk, 64);

    assertThat(Frames.written(chunk)).containsExactly(0, 0, 3, 21, 22, 23);
  }
}
