package org.lib5839.core.description;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;

/** Checks that a robot's devices could really be plugged in together. */
final class Wiring {
  private static final int LONGEST_NAME = 40;

  private Wiring() {}

  static void check(List<DeviceSpec> devices) {
    Map<Port, DeviceSpec> byPort = new HashMap<>();
    Map<String, DeviceSpec> byName = new HashMap<>();
    for (DeviceSpec device : devices) {
      checkName(device);
      checkKindOfPort(device);
      claim(byPort, device.port(), device);
      if (device.type() == DeviceType.SHAFT_ENCODER) {
        claim(byPort, Port.all().get(device.port().index() + 1), device);
      }
      DeviceSpec namesake = byName.put(device.name(), device);
      if (namesake != null) {
        throw new IllegalArgumentException(
            "the devices on "
                + namesake.port()
                + " and "
                + device.port()
                + " are both named '"
                + device.name()
                + "'; rename one");
      }
    }
  }

  static void checkType(String name, Port port, DeviceType type, DeviceType... allowed) {
    if (!List.of(allowed).contains(type)) {
      throw new IllegalArgumentException(
          "'"
              + name
              + "' on "
              + port
              + " is a "
              + type
              + ", which has a spec of its own; this one is for "
              + List.of(allowed));
    }
  }

  /**
   * Refuses mechanisms with one name, or that share a motor other than a drive motor, which a PTO
   * may lend.
   */
  static void checkMechanisms(List<MechanismSpec> mechanisms, Drivetrain drivetrain) {
    Set<String> names = new HashSet<>();
    Map<DeviceSpec, String> owners = new HashMap<>();
    for (MechanismSpec mechanism : mechanisms) {
      if (!names.add(mechanism.name())) {
        throw new IllegalArgumentException(
            "two mechanisms are named '" + mechanism.name() + "'; rename one");
      }
      for (DeviceSpec device : mechanism.devices()) {
        String other = owners.put(device, mechanism.name());
        if (other != null
            && device instanceof MotorSpec
            && !drivetrain.devices().contains(device)) {
          throw new IllegalArgumentException(
              "mechanisms '"
                  + other
                  + "' and '"
                  + mechanism.name()
                  + "' both use the motor on "
                  + device.port()
                  + "; give each its own");
        }
      }
    }
  }

  private static void checkName(DeviceSpec device) {
    String name = device.name();
    if (name.isBlank()
        || name.length() > LONGEST_NAME
        || name.chars().anyMatch(c -> c == '/' || Character.isISOControl(c))) {
      throw new IllegalArgumentException(
          "the device on "
              + device.port()
              + " is named '"
              + name
              + "'; use 1 to "
              + LONGEST_NAME
              + " characters on one line, with no slash");
    }
  }

  private static void checkKindOfPort(DeviceSpec device) {
    boolean fits =
        switch (device.type()) {
          case SHAFT_ENCODER, DIGITAL_INPUT, ANALOG_INPUT, DIGITAL_OUTPUT ->
              device.port().isThreeWire();
          case MOTOR, ROTATION_SENSOR, IMU, DISTANCE_SENSOR, GPS, OPTICAL_SENSOR ->
              device.port().isSmart();
          case BRAIN, CONTROLLER -> false;
        };
    if (!fits) {
      throw new IllegalArgumentException(
          "'"
              + device.name()
              + "' is a "
              + device.type()
              + ", which does not plug into "
              + device.port()
              + "; give the port that it is on");
    }
  }

  private static void claim(Map<Port, DeviceSpec> byPort, Port port, DeviceSpec device) {
    DeviceSpec other = byPort.put(port, device);
    if (other != null) {
      throw new IllegalArgumentException(
          "'"
              + other.name()
              + "' and '"
              + device.name()
              + "' are both on "
              + port
              + "; move one to a free port");
    }
  }
}
