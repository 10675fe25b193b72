package org.lib5839.core.io;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * All that a program asks for on one tick. Commands hold until they are changed, and are always
 * finite.
 */
public final class Outputs {
  /** The most that a motor can be told, in volts either way. */
  public static final double MAX_VOLTS = 12;

  private static final int COMMANDS = Command.values().length;

  private final double[] values = new double[Port.COUNT * COMMANDS];
  private final List<Request> requests = new ArrayList<>();
  private final List<Request> requestView = Collections.unmodifiableList(requests);

  /** Returns a command's value, which is 0 until it is set. */
  public double get(Port port, Command command) {
    return values[slot(port, command)];
  }

  /** Sets a command. A value that is not finite is stored as 0. */
  public void set(Port port, Command command, double value) {
    values[slot(port, command)] = Double.isFinite(value) ? value : 0;
  }

  /** Returns what a motor is told to do. */
  public MotorMode motorMode(Port port) {
    return MotorMode.ofCode((int) get(port, Command.MOTOR_MODE));
  }

  /**
   * Commands a motor. A target that is not finite brakes it instead.
   *
   * @param target volts, limited to ±12, or radians per second; ignored by the modes that stop
   */
  public void setMotor(Port port, MotorMode mode, double target) {
    MotorMode safeMode = Double.isFinite(target) ? mode : MotorMode.BRAKE;
    set(port, Command.MOTOR_MODE, safeMode.code());
    set(
        port,
        Command.MOTOR_TARGET,
        switch (safeMode) {
          case VOLTAGE -> Math.max(-MAX_VOLTS, Math.min(MAX_VOLTS, target));
          case VELOCITY -> target;
          case COAST, BRAKE, HOLD -> 0;
        });
  }

  /** Brakes every motor that is under power. Valves keep their state. */
  public void stopMotors() {
    for (int i = 0; i < Port.COUNT; i++) {
      Port port = Port.all().get(i);
      if (motorMode(port) != MotorMode.COAST) {
        setMotor(port, MotorMode.BRAKE, 0);
      }
    }
  }

  /** Returns this tick's requests in order. */
  public List<Request> requests() {
    return requestView;
  }

  /** Adds a request to this tick. */
  public void add(Request request) {
    requests.add(request);
  }

  /** Drops the requests, once a backend has taken them. */
  public void clearRequests() {
    requests.clear();
  }

  /** Makes these outputs the same as others. */
  public void copyFrom(Outputs other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
    requests.clear();
    if (!other.requests.isEmpty()) {
      requests.addAll(other.requests);
    }
  }

  @SuppressWarnings("EnumOrdinal") // Only an index in memory; never stored or sent.
  private static int slot(Port port, Command command) {
    return port.index() * COMMANDS + command.ordinal();
  }
}
