package org.lib5839.hal;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;

/** Turns requests into records, and keeps the readings that depend on their arrival truthful. */
final class RequestEncoder {
  private static final int CALIBRATE = 1;
  private static final int CONTROLLER_TEXT = 2;
  private static final int RUMBLE = 3;
  private static final int RECTANGLE = 4;
  private static final int LINE = 5;
  private static final int CIRCLE = 6;
  private static final int TEXT = 7;
  private static final int SCREEN_COLUMNS = 64;
  private static final int CONTROLLER_COLUMNS = 15;
  private static final int CONTROLLER_LINES = 3;
  private static final int RUMBLE_STEPS = 8;
  private static final int WIDTH = 480;
  private static final int HEIGHT = 240;

  private final RecordStream devices;
  private final RecordStream screen;
  private final ByteBuffer record = Protocol.buffer(RecordStream.MAX_RECORD);
  private final boolean[] calibrationWanted = new boolean[Protocol.SMART_PORTS];
  private final long[] calibrationPosition = new long[Protocol.SMART_PORTS];
  private final @Nullable String[] lines = new String[2 * CONTROLLER_LINES];
  private final @Nullable String[] linesSent = new String[2 * CONTROLLER_LINES];
  private boolean drawingLost;
  private int epoch;
  private int session;
  private int bridgeEpoch;

  RequestEncoder(Streams streams) {
    devices = streams.get(Protocol.DEVICE_STREAM);
    screen = streams.get(Protocol.SCREEN_STREAM);
  }

  /** Takes a tick's requests. While the link is down only the latest text of a line is kept. */
  void encode(List<Request> requests, boolean linkUp) {
    for (int i = 0; i < requests.size(); i++) {
      take(requests.get(i), linkUp);
    }
    if (linkUp) {
      sendWaiting();
    }
  }

  /**
   * Stores the screen's epoch, and shows an IMU as calibrating while the request is on its way.
   *
   * @param delivered the position in the device stream that the frame confirmed
   */
  void amend(SensorFrame frame, long delivered, Inputs inputs) {
    if (frame.session() != session) {
      Arrays.fill(linesSent, null);
    }
    if (frame.session() != session
        || frame.screenEpoch() != bridgeEpoch
        || (drawingLost && screen.isDelivered())) {
      session = frame.session();
      bridgeEpoch = frame.screenEpoch();
      drawingLost = false;
      epoch++;
    }
    for (int i = 0; i < Protocol.SMART_PORTS; i++) {
      Port port = Port.all().get(i);
      if ((calibrationWanted[i] || calibrationPosition[i] > delivered)
          && inputs.get(port, Reading.IMU_CALIBRATING) == 0) {
        inputs.set(port, Reading.IMU_CALIBRATING, true);
        inputs.set(port, Reading.IMU_ROTATION, Double.NaN);
      }
    }
  }

  int screenEpoch() {
    return epoch;
  }

  private void take(Request request, boolean linkUp) {
    if (request instanceof Request.CalibrateImu calibrate) {
      if (calibrate.port().isSmart()) {
        calibrationWanted[calibrate.port().index()] = true;
      }
    } else if (request instanceof Request.ControllerText text) {
      if (idOf(text.controller()) >= 0 && text.line() >= 0 && text.line() < CONTROLLER_LINES) {
        lines[idOf(text.controller()) * CONTROLLER_LINES + text.line()] = text.text();
      }
    } else if (request instanceof Request.Rumble rumble) {
      // A late rumble would only mislead the driver.
      if (linkUp && idOf(rumble.controller()) >= 0) {
        sendRumble(rumble);
      }
    } else if (!drawingLost) {
      writeDrawing(request);
      drawingLost = !screen.add(record);
    }
  }

  private void sendWaiting() {
    for (int i = 0; i < Protocol.SMART_PORTS; i++) {
      if (calibrationWanted[i] && devices.add(begin(CALIBRATE).put((byte) (i + 1)))) {
        calibrationWanted[i] = false;
        calibrationPosition[i] = devices.end();
      }
    }
    for (int i = 0; i < lines.length; i++) {
      String text = lines[i];
      if (text != null && !text.equals(linesSent[i])) {
        begin(CONTROLLER_TEXT)
            .put((byte) (i / CONTROLLER_LINES))
            .put((byte) (i % CONTROLLER_LINES));
        putText(text, CONTROLLER_COLUMNS);
        linesSent[i] = devices.add(record) ? text : null;
      }
    }
  }

  private void sendRumble(Request.Rumble rumble) {
    begin(RUMBLE).put((byte) idOf(rumble.controller()));
    for (int i = 0; i < Math.min(RUMBLE_STEPS, rumble.pattern().length()); i++) {
      char step = rumble.pattern().charAt(i);
      record.put((byte) (step == '.' || step == '-' ? step : ' '));
    }
    devices.add(record);
  }

  private void writeDrawing(Request request) {
    if (request instanceof Request.FillRectangle box) {
      int left = clamp(box.x(), 0, WIDTH);
      int top = clamp(box.y(), 0, HEIGHT);
      beginShape(RECTANGLE, box.color(), left, top);
      putCoordinate(clamp((long) box.x() + box.width(), 0, WIDTH) - left);
      putCoordinate(clamp((long) box.y() + box.height(), 0, HEIGHT) - top);
    } else if (request instanceof Request.DrawLine line) {
      beginShape(LINE, line.color(), line.x0(), line.y0());
      putCoordinate(line.x1());
      putCoordinate(line.y1());
    } else if (request instanceof Request.FillCircle circle) {
      beginShape(CIRCLE, circle.color(), circle.x(), circle.y());
      putCoordinate(circle.radius());
    } else {
      Request.DrawText text = (Request.DrawText) request;
      beginShape(TEXT, text.color(), text.x(), text.y());
      putColor(text.background());
      record.put(
          switch (text.size()) {
            case SMALL -> (byte) 0;
            case MEDIUM -> (byte) 1;
            case LARGE -> (byte) 2;
          });
      putText(text.text(), SCREEN_COLUMNS);
    }
  }

  @CanIgnoreReturnValue
  private ByteBuffer begin(int type) {
    return record.clear().put((byte) type);
  }

  private void beginShape(int type, int color, int x, int y) {
    begin(type);
    putColor(color);
    putCoordinate(x);
    putCoordinate(y);
  }

  private void putColor(int color) {
    record.putShort((short) color).put((byte) (color >> 16));
  }

  private void putCoordinate(int pixels) {
    record.putShort((short) clamp(pixels, Short.MIN_VALUE, Short.MAX_VALUE));
  }

  private void putText(String text, int columns) {
    int limit = record.position() + columns;
    for (int i = 0; i < text.length() && record.position() < limit; i++) {
      char letter = text.charAt(i);
      if (!Character.isLowSurrogate(letter)) {
        record.put((byte) (letter >= ' ' && letter <= '~' ? letter : '?'));
      }
    }
  }

  private static int idOf(Port controller) {
    return controller.equals(Port.CONTROLLER) ? 0 : controller.equals(Port.PARTNER) ? 1 : -1;
  }

  private static int clamp(long value, int low, int high) {
    return (int) Math.max(low, Math.min(high, value));
  }
}
