package org.lib5839.hal.standin;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Request;

/** Turns what the bridge told the stand-in's devices into outputs for the simulated robot. */
final class WorldReader {
  private static final int RUMBLE_LINE = 3;
  private static final List<Request.TextSize> TEXT_SIZES = List.of(Request.TextSize.values());

  private final Map<Port, MotorSpec> motors = new HashMap<>();
  private final Outputs outputs;
  private final long[] numbers = new long[8];

  WorldReader(List<DeviceSpec> devices, Outputs outputs) {
    this.outputs = outputs;
    for (DeviceSpec device : devices) {
      if (device instanceof MotorSpec motor) {
        motors.put(motor.port(), motor);
      }
    }
  }

  /** Reads one tick's lines, each of a word, numbers, and perhaps text after a bar. */
  Report read(BufferedReader lines) throws IOException {
    outputs.clearRequests();
    motors.keySet().forEach(port -> outputs.setMotor(port, MotorMode.COAST, 0));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      int bar = line.indexOf('|');
      String[] words = (bar < 0 ? line : line.substring(0, bar)).split(" ", -1);
      for (int i = 1; i < words.length; i++) {
        numbers[i - 1] = Long.parseLong(words[i]);
      }
      if (words[0].equals("tick")) {
        return new Report(
            numbers[0],
            numbers[1],
            numbers[2],
            numbers[3] != 0,
            numbers[4],
            numbers[5],
            numbers[6],
            numbers[7]);
      }
      take(words[0], line.substring(bar + 1));
    }
    throw new IOException("the stand-in Brain has stopped");
  }

  private void take(String word, String text) {
    switch (word) {
      case "motor" -> takeMotor(Port.smart(at(0)), MotorMode.ofCode(at(1)));
      case "valve" ->
          outputs.set(Port.threeWire((char) ('A' + at(0) - 1)), Command.DIGITAL_LEVEL, at(1));
      case "lamp" -> outputs.set(Port.smart(at(0)), Command.OPTICAL_LAMP, at(1) / 100.0);
      default -> outputs.add(request(word, text));
    }
  }

  private void takeMotor(Port port, MotorMode mode) {
    MotorSpec motor = Objects.requireNonNull(motors.get(port));
    outputs.setMotor(
        port,
        mode,
        mode == MotorMode.VOLTAGE
            ? at(2) / 1000.0
            : Math.toRadians(at(2) / WorldWriter.ratioOf(motor) * 6));
    outputs.set(port, Command.MOTOR_CURRENT_LIMIT, at(3) / 1000.0);
  }

  private Request request(String word, String text) {
    return switch (word) {
      case "calibrate" -> new Request.CalibrateImu(Port.smart(at(0)));
      case "rectangle" ->
          new Request.FillRectangle(at(0), at(1), at(2) - at(0) + 1, at(3) - at(1) + 1, at(4));
      case "line" -> new Request.DrawLine(at(0), at(1), at(2), at(3), at(4));
      case "circle" -> new Request.FillCircle(at(0), at(1), at(2), at(4));
      case "text" -> new Request.DrawText(at(0), at(1), TEXT_SIZES.get(at(2)), at(3), at(4), text);
      case "controller" -> {
        Port controller = at(0) == 0 ? Port.CONTROLLER : Port.PARTNER;
        yield at(1) == RUMBLE_LINE
            ? new Request.Rumble(controller, text)
            : new Request.ControllerText(controller, at(1), text);
      }
      default -> throw new IllegalStateException("the stand-in Brain said '" + word + "'");
    };
  }

  private int at(int index) {
    return (int) numbers[index];
  }
}
