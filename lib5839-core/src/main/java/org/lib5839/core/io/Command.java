package org.lib5839.core.io;

import java.util.Arrays;
import java.util.List;

/**
 * One number that a device is told, in SI units and in the device's own direction. It holds until
 * it is changed.
 */
public enum Command {
  /** A {@link MotorMode#code()}. */
  MOTOR_MODE(DeviceType.MOTOR),
  /** Volts, or radians per second of the output shaft, according to the mode. */
  MOTOR_TARGET(DeviceType.MOTOR),
  /** Amperes; 0 leaves the motor's own limit of 2.5 A. */
  MOTOR_CURRENT_LIMIT(DeviceType.MOTOR),
  /** 1 for high, 0 for low. */
  DIGITAL_LEVEL(DeviceType.DIGITAL_OUTPUT),
  /** The lamp's brightness from 0 to 1. */
  OPTICAL_LAMP(DeviceType.OPTICAL_SENSOR);

  private final DeviceType target;

  Command(DeviceType target) {
    this.target = target;
  }

  /** Returns the commands that a kind of device takes. */
  public static List<Command> of(DeviceType type) {
    return Arrays.stream(values()).filter(command -> command.target == type).toList();
  }
}
