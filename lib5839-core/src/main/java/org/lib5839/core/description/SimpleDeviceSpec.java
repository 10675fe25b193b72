package org.lib5839.core.description;

import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;

/** A device that needs only a name and a port. */
public record SimpleDeviceSpec(String name, Port port, DeviceType type) implements DeviceSpec {
  public SimpleDeviceSpec {
    Wiring.checkType(
        name,
        port,
        type,
        DeviceType.OPTICAL_SENSOR,
        DeviceType.DIGITAL_INPUT,
        DeviceType.ANALOG_INPUT,
        DeviceType.DIGITAL_OUTPUT);
  }

  /** Describes an optical sensor on smart port 1 to 21. */
  public static SimpleDeviceSpec optical(String name, int port) {
    return new SimpleDeviceSpec(name, Port.smart(port), DeviceType.OPTICAL_SENSOR);
  }

  /** Describes a bumper or limit switch on port 'A' to 'H'. */
  public static SimpleDeviceSpec digitalInput(String name, char port) {
    return new SimpleDeviceSpec(name, Port.threeWire(port), DeviceType.DIGITAL_INPUT);
  }

  /** Describes a potentiometer or line tracker on port 'A' to 'H'. */
  public static SimpleDeviceSpec analogInput(String name, char port) {
    return new SimpleDeviceSpec(name, Port.threeWire(port), DeviceType.ANALOG_INPUT);
  }

  /** Describes a solenoid valve or a light on port 'A' to 'H'. */
  public static SimpleDeviceSpec digitalOutput(String name, char port) {
    return new SimpleDeviceSpec(name, Port.threeWire(port), DeviceType.DIGITAL_OUTPUT);
  }
}
