package org.lib5839.hal;

import java.nio.ByteBuffer;
import java.util.Comparator;
import java.util.List;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;

/** What is on each port. It fixes the layout of the sensor and command frames. */
final class PortSetup {
  private final List<DeviceSpec> devices;

  PortSetup(List<DeviceSpec> devices) {
    this.devices =
        devices.stream().sorted(Comparator.comparingInt(device -> device.port().index())).toList();
  }

  /** Returns the devices in the order that frames carry them. */
  List<DeviceSpec> devices() {
    return devices;
  }

  /** Writes a set-up message's body after its type. */
  void write(ByteBuffer body, int session) {
    byte[] kinds = new byte[Protocol.SLOTS];
    devices.forEach(device -> kinds[device.port().index()] = (byte) kindOf(device));
    body.put((byte) Protocol.VERSION).putInt(session).put(kinds);
  }

  static List<Field> fieldsOf(DeviceSpec device) {
    return device instanceof MotorSpec motor
        ? Field.ofMotor(motor.cartridge())
        : Field.of(device.type());
  }

  private static int kindOf(DeviceSpec device) {
    return switch (device.type()) {
      case MOTOR ->
          switch (((MotorSpec) device).cartridge()) {
            case RED -> 1;
            case GREEN -> 2;
            case BLUE -> 3;
            case SMALL_MOTOR -> 4;
          };
      case ROTATION_SENSOR -> 5;
      case IMU -> 6;
      case DISTANCE_SENSOR -> 7;
      case GPS -> 8;
      case OPTICAL_SENSOR -> 9;
      case SHAFT_ENCODER -> 10;
      case DIGITAL_INPUT -> 11;
      case ANALOG_INPUT -> 12;
      case DIGITAL_OUTPUT -> 13;
      case BRAIN, CONTROLLER -> 0;
    };
  }
}
