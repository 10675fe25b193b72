package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** Turns sensor frames into readings, keeping each count continuous. */
final class SensorDecoder {
  private static final int NO_GENERATION = -1;

  private final List<Column> columns = new ArrayList<>();
  private int frameSize = SensorFrame.HEADER_SIZE;

  SensorDecoder(PortSetup setup) {
    add(Port.BRAIN, Field.of(DeviceType.BRAIN), NO_GENERATION);
    add(Port.CONTROLLER, Field.of(DeviceType.CONTROLLER), NO_GENERATION);
    add(Port.PARTNER, Field.of(DeviceType.CONTROLLER), NO_GENERATION);
    for (DeviceSpec device : setup.devices()) {
      List<Field> fields = PortSetup.fieldsOf(device);
      if (!fields.isEmpty()) {
        int generationAt = frameSize++;
        add(device.port(), fields, generationAt);
      }
    }
  }

  /** Returns the size of a sensor frame's body. */
  int frameSize() {
    return frameSize;
  }

  void decode(SensorFrame frame, Inputs inputs) {
    for (int i = 0; i < columns.size(); i++) {
      Column column = columns.get(i);
      inputs.set(column.port, column.field.reading(), column.read(frame));
    }
    inputs.set(Port.BRAIN, Reading.CARD_PRESENT, frame.hasCard());
    inputs.set(Port.BRAIN, Reading.COMPETITION_CONNECTED, frame.isCompetitionConnected());
    inputs.set(Port.BRAIN, Reading.LINK_UP, frame.isCommanded());
    inputs.set(
        Port.BRAIN,
        Reading.LINK_ROUND_TRIP,
        frame.isCommanded() ? frame.roundTripMicros() / 1e6 : Double.NaN);
  }

  private void add(Port port, List<Field> fields, int generationAt) {
    for (Field field : fields) {
      columns.add(new Column(port, field, frameSize, generationAt));
      frameSize += field.size();
    }
  }

  /** One field of one device. */
  private static final class Column {
    final Port port;
    final Field field;
    private final int offset;
    private final int generationAt;
    private final int noReading;
    private boolean started;
    private int session;
    private byte generation;
    private int lastCount;
    private long total;

    Column(Port port, Field field, int offset, int generationAt) {
      this.port = port;
      this.field = field;
      this.offset = offset;
      this.generationAt = generationAt;
      noReading = -1 << (8 * field.size() - 1);
    }

    double read(SensorFrame frame) {
      ByteBuffer body = frame.body();
      int raw =
          switch (field.size()) {
            case 1 -> body.get(offset);
            case 2 -> body.getShort(offset);
            default -> body.getInt(offset);
          };
      if (raw == noReading) {
        return Double.NaN;
      }
      if (field.counts()) {
        count(raw, frame.session(), generationAt == NO_GENERATION ? 0 : body.get(generationAt));
      }
      return field.toSi().applyAsDouble(field.counts() ? (double) total : raw);
    }

    // Movement during a gap in the link counts. After a restart, the count carries on from the
    // last.
    private void count(int raw, int newSession, byte newGeneration) {
      if (!started) {
        total = raw;
      } else if (newSession == session && newGeneration == generation) {
        int step = raw - lastCount; // Overflows just as the device's count does.
        total += step;
      }
      started = true;
      session = newSession;
      generation = newGeneration;
      lastCount = raw;
    }
  }
}
