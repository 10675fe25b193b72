package org.lib5839.robot.calibration;

import com.google.errorprone.annotations.FormatMethod;
import java.util.Locale;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.units.Units;

/** The wording that messages share. */
final class Words {
  private Words() {}

  @FormatMethod
  static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  /** Returns words such as "pod 'left pod' on port 7". */
  static String of(DeviceSpec device) {
    String kind =
        switch (device.type()) {
          case MOTOR -> "motor";
          case IMU -> "IMU";
          default -> device instanceof PodSpec ? "pod" : "sensor";
        };
    return kind + " '" + device.name() + "' on " + device.port();
  }

  static double toInches(double meters) {
    return meters / Units.METERS_PER_INCH;
  }
}
