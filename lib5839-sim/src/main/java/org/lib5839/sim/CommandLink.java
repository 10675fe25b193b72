package org.lib5839.sim;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;

/** Carries the program's commands to the motors and valves: late, or not at all. */
final class CommandLink {
  private static final long WATCHDOG_MICROS = 100_000;

  private final long delayMicros;
  private final MotorModel[] motors;
  private final boolean[] described;
  private final Port[] valves;
  private final boolean[] levels = new boolean[Port.COUNT];
  private final Deque<Frame> inFlight = new ArrayDeque<>();
  private final Deque<Frame> spare = new ArrayDeque<>();
  private Frame current;
  private long lastSentMicros;
  private long downUntilMicros;
  private int outages;

  CommandLink(Settings settings, MotorModel[] motors) {
    this.motors = motors;
    delayMicros = Math.round(settings.truth().delay().seconds() * 1e6);
    List<Port> motorPorts =
        settings.described().devices(MotorSpec.class).stream().map(MotorSpec::port).toList();
    described = new boolean[motors.length];
    for (int i = 0; i < motors.length; i++) {
      described[i] = motorPorts.contains(motors[i].spec().port());
    }
    valves =
        settings.described().devices().stream()
            .filter(device -> device.type() == DeviceType.DIGITAL_OUTPUT)
            .map(DeviceSpec::port)
            .toArray(Port[]::new);
    current = new Frame(motors.length, valves.length);
  }

  /** Takes the commands for the sample taken at this time; a later call for the same one wins. */
  void send(Outputs outputs, long micros) {
    Frame frame = inFlight.peekLast();
    if (frame == null || frame.sentMicros != micros) {
      frame = spare.isEmpty() ? new Frame(motors.length, valves.length) : spare.pop();
      inFlight.addLast(frame);
    }
    frame.sentMicros = micros;
    lastSentMicros = micros;
    for (int i = 0; i < motors.length; i++) {
      Port port = motors[i].spec().port();
      frame.modes[i] = described[i] ? outputs.motorMode(port) : MotorMode.COAST;
      frame.targets[i] = outputs.get(port, Command.MOTOR_TARGET);
      frame.limits[i] = outputs.get(port, Command.MOTOR_CURRENT_LIMIT);
    }
    for (int i = 0; i < valves.length; i++) {
      frame.levels[i] = outputs.get(valves[i], Command.DIGITAL_LEVEL) > 0;
    }
  }

  /** Gives the devices the commands in force over a step whose middle is at this time. */
  void deliver(long micros, boolean enabled) {
    while (!inFlight.isEmpty() && inFlight.getFirst().sentMicros + delayMicros <= micros) {
      spare.push(current);
      current = inFlight.removeFirst();
    }
    // The watchdog covers only an outage, so that a test may write once and read many times.
    if (current.sentMicros < downUntilMicros && micros - lastSentMicros >= WATCHDOG_MICROS) {
      current.brake();
    }
    for (int i = 0; i < motors.length; i++) {
      motors[i].command(
          enabled ? current.modes[i] : MotorMode.COAST, current.targets[i], current.limits[i]);
    }
    for (int i = 0; enabled && i < valves.length; i++) {
      levels[valves[i].index()] = current.levels[i];
    }
  }

  void drop(long fromMicros, long untilMicros) {
    outages += isUp(fromMicros) ? 1 : 0;
    downUntilMicros = untilMicros;
  }

  boolean isUp(long micros) {
    return micros >= downUntilMicros;
  }

  /** Returns how many outages have ended, in each of which some drawing was lost. */
  int outagesEnded(long micros) {
    return isUp(micros) ? outages : outages - 1;
  }

  boolean isHigh(Port valve) {
    return levels[valve.index()];
  }

  /** One tick's commands. */
  private static final class Frame {
    final MotorMode[] modes;
    final double[] targets;
    final double[] limits;
    final boolean[] levels;
    long sentMicros;

    Frame(int motors, int valves) {
      modes = new MotorMode[motors];
      targets = new double[motors];
      limits = new double[motors];
      levels = new boolean[valves];
      Arrays.fill(modes, MotorMode.COAST);
    }

    void brake() {
      Arrays.fill(modes, MotorMode.BRAKE);
    }
  }
}
