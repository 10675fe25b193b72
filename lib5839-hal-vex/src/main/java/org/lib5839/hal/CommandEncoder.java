package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;

/** Turns outputs into the devices' part of a command frame. */
final class CommandEncoder {
  private static final double MILLIAMPS_PER_STEP = 10;
  private static final int FULL_CURRENT_STEPS = 250;

  private final List<DeviceSpec> devices;
  private final ByteBuffer bytes = Protocol.buffer(Protocol.MAX_BODY);
  private final MotorMode[] modes = new MotorMode[Port.COUNT];
  private final double[] targets = new double[Port.COUNT];
  private final double[] limits = new double[Port.COUNT];
  private final boolean[] stale = new boolean[Port.COUNT];
  private final double[] mostVolts = new double[Port.COUNT];
  private final double[] mostRpm = new double[Port.COUNT];

  CommandEncoder(PortSetup setup) {
    devices = setup.devices();
    Arrays.fill(modes, MotorMode.COAST);
    for (DeviceSpec device : devices) {
      if (device instanceof MotorSpec motor) {
        // Volts are never rescaled: the 5.5 W motor simply gives no more above its full voltage.
        mostVolts[motor.port().index()] = motor.cartridge().fullVoltage().volts();
        mostRpm[motor.port().index()] = toRpm(motor.cartridge().maxSpeed().si());
      }
    }
  }

  /** Keeps each motor braked until the program changes what it tells that motor. */
  void markStale() {
    Arrays.fill(stale, true);
  }

  /** Takes a tick's outputs. While disabled, motors stop and valves keep their state. */
  ByteBuffer encode(Outputs outputs, boolean enabled) {
    for (int i = 0; i < devices.size(); i++) {
      Port port = devices.get(i).port();
      DeviceType type = devices.get(i).type();
      if (type == DeviceType.MOTOR) {
        takeMotor(port, outputs);
      } else if (type == DeviceType.OPTICAL_SENSOR) {
        targets[port.index()] = 100 * clamp(outputs.get(port, Command.OPTICAL_LAMP), 0, 1);
      } else if (type == DeviceType.DIGITAL_OUTPUT && enabled) {
        targets[port.index()] = outputs.get(port, Command.DIGITAL_LEVEL) > 0 ? 1 : 0;
      }
    }
    return write(enabled);
  }

  /** Returns the latest commands with every motor stopped. */
  ByteBuffer stopped() {
    return write(false);
  }

  private void takeMotor(Port port, Outputs outputs) {
    int slot = port.index();
    MotorMode mode = outputs.motorMode(port);
    double target = outputs.get(port, Command.MOTOR_TARGET);
    stale[slot] &= mode == modes[slot] && target == targets[slot];
    modes[slot] = mode;
    targets[slot] = target;
    limits[slot] = outputs.get(port, Command.MOTOR_CURRENT_LIMIT);
  }

  private ByteBuffer write(boolean enabled) {
    bytes.clear();
    for (int i = 0; i < devices.size(); i++) {
      int slot = devices.get(i).port().index();
      DeviceType type = devices.get(i).type();
      if (type == DeviceType.MOTOR) {
        writeMotor(slot, enabled && !stale[slot]);
      } else if (type == DeviceType.OPTICAL_SENSOR || type == DeviceType.DIGITAL_OUTPUT) {
        bytes.put((byte) Math.round(targets[slot]));
      }
    }
    return bytes.flip();
  }

  private void writeMotor(int slot, boolean allowed) {
    MotorMode mode = allowed || modes[slot] == MotorMode.COAST ? modes[slot] : MotorMode.BRAKE;
    double target =
        switch (mode) {
          case VOLTAGE -> 1000 * clamp(targets[slot], -mostVolts[slot], mostVolts[slot]);
          case VELOCITY -> clamp(toRpm(targets[slot]), -mostRpm[slot], mostRpm[slot]);
          case COAST, BRAKE, HOLD -> 0;
        };
    // 0 means no limit, so a tiny limit must not round to it.
    double steps =
        limits[slot] > 0
            ? clamp(limits[slot] * 1000 / MILLIAMPS_PER_STEP, 1, FULL_CURRENT_STEPS)
            : 0;
    bytes
        .put((byte) mode.code())
        .putShort((short) Math.round(target))
        .put((byte) Math.round(steps));
  }

  private static double toRpm(double radiansPerSecond) {
    return radiansPerSecond * 30 / Math.PI;
  }

  private static double clamp(double value, double low, double high) {
    return Math.max(low, Math.min(high, value));
  }
}
