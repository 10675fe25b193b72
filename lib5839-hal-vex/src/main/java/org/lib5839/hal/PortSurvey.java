package org.lib5839.hal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.io.Port;
import org.lib5839.hal.PortCheck.Verdict;

/** Compares a set-up with the devices that a sensor frame reports. */
final class PortSurvey {
  private static final String NOTHING = "nothing";

  private PortSurvey() {}

  static List<PortCheck> of(PortSetup setup, SensorFrame frame) {
    List<PortCheck> checks = new ArrayList<>();
    for (Port port : Port.all()) {
      Optional<DeviceSpec> device =
          setup.devices().stream().filter(spec -> spec.port().equals(port)).findFirst();
      String found = port.isSmart() ? nameOfType(frame.found(port)) : "";
      if (device.isPresent()) {
        String expected = nameOf(device.get());
        checks.add(
            new PortCheck(port, device.get().name(), expected, found, judge(expected, found)));
      } else if (port.isSmart() && !found.equals(NOTHING)) {
        checks.add(new PortCheck(port, "", NOTHING, found, Verdict.UNUSED));
      }
    }
    return List.copyOf(checks);
  }

  private static Verdict judge(String expected, String found) {
    if (found.isEmpty()) {
      return Verdict.NOT_SENSED;
    }
    if (found.equals(NOTHING)) {
      return Verdict.MISSING;
    }
    return found.equals(expected) ? Verdict.OK : Verdict.WRONG_DEVICE;
  }

  private static String nameOf(DeviceSpec device) {
    return switch (device.type()) {
      case MOTOR -> nameOfType(((MotorSpec) device).cartridge() == Cartridge.SMALL_MOTOR ? 200 : 2);
      case IMU, GPS -> device.type().name();
      default -> device.type().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    };
  }

  private static String nameOfType(int type) {
    return switch (type) {
      case 0 -> NOTHING;
      case 2 -> "motor";
      case 4 -> "rotation sensor";
      case 6 -> "IMU";
      case 7 -> "distance sensor";
      case 8 -> "radio";
      case 11 -> "vision sensor";
      case 12 -> "three-wire expander";
      case 16 -> "optical sensor";
      case 20 -> "GPS";
      case 129 -> "serial link";
      case 200 -> "5.5 W motor";
      default -> "device of type " + type;
    };
  }
}
