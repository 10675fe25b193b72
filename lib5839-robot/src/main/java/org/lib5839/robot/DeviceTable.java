package org.lib5839.robot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.internal.Recorder;

/**
 * Every reading and command of a robot's devices. The program is given these readings and no
 * others, so it can see nothing that the log does not hold.
 */
final class DeviceTable {
  private final Port[] ports;
  private final Reading[] readings;
  private final double[] values;
  private final Map<Port, String> names = new LinkedHashMap<>();
  private final Map<Port, DeviceType> types = new LinkedHashMap<>();

  DeviceTable(RobotDescription description) {
    description.devices().forEach(device -> add(device.port(), device.name(), device.type()));
    add(Port.BRAIN, "Brain", DeviceType.BRAIN);
    add(Port.CONTROLLER, "Controller", DeviceType.CONTROLLER);
    add(Port.PARTNER, "Partner", DeviceType.CONTROLLER);
    List<Port> portList = new ArrayList<>();
    List<Reading> readingList = new ArrayList<>();
    types.forEach(
        (port, type) -> {
          readingList.addAll(Reading.of(type));
          portList.addAll(Collections.nCopies(Reading.of(type).size(), port));
        });
    ports = portList.toArray(new Port[0]);
    readings = readingList.toArray(new Reading[0]);
    values = new double[ports.length];
  }

  /** Returns what identifies a reading or command in a log, whatever its device is named. */
  static String source(Port port, Enum<?> kind) {
    return port.index() + ":" + kind.name();
  }

  void log(Recorder recorder, Outputs sent) {
    for (int i = 0; i < values.length; i++) {
      int slot = i;
      recorder.addNumber(
          "/Inputs/" + name(ports[i], readings[i]),
          readings[i] == Reading.GPS_HEADING ? LogEntry.HEADING : readings[i].unit(),
          source(ports[i], readings[i]),
          () -> values[slot]);
    }
    types.forEach(
        (port, type) -> {
          for (Command command : Command.of(type)) {
            recorder.addNumber(
                "/Outputs/" + name(port, command),
                command == Command.MOTOR_CURRENT_LIMIT ? "A" : "",
                source(port, command),
                () -> sent.get(port, command));
          }
        });
  }

  /** Keeps a backend's readings for the log. */
  void take(Inputs from) {
    for (int i = 0; i < values.length; i++) {
      values[i] = from.get(ports[i], readings[i]);
    }
  }

  /** Replaces one of the readings that were taken. */
  void replace(Port port, Reading reading, double value) {
    for (int i = 0; i < values.length; i++) {
      if (readings[i] == reading && ports[i].equals(port)) {
        values[i] = Double.isFinite(value) ? value : Double.NaN;
      }
    }
  }

  void give(Inputs to) {
    for (int i = 0; i < values.length; i++) {
      to.set(ports[i], readings[i], values[i]);
    }
  }

  private void add(Port port, String name, DeviceType type) {
    names.put(port, names.containsValue(name) ? name + " (built in)" : name);
    types.put(port, type);
  }

  private String name(Port port, Enum<?> kind) {
    String word = kind.name().toLowerCase(Locale.ROOT);
    // MOTOR_POSITION is a motor's "position"; the Brain's readings need their first word.
    return names.get(port)
        + "/"
        + (port.equals(Port.BRAIN) ? word : word.substring(word.indexOf('_') + 1));
  }
}
