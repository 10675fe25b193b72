package org.lib5839.robot;

import java.util.stream.Stream;
import org.lib5839.core.Alerts;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;

/**
 * Raises an alert for a device that is unplugged, or a drive motor that is hot. Mechanisms watch
 * their own.
 */
final class DeviceWatch {
  // A device that has just been powered takes a moment to give its first reading.
  private static final int PATIENCE_TICKS = 25;
  private static final double HOT_CELSIUS = 55;

  private final Inputs inputs;
  private final Alerts alerts;
  private final DeviceSpec[] watched;
  private final int[] silentTicks;
  private final boolean[] hot;

  DeviceWatch(Devices devices) {
    inputs = devices.inputs();
    alerts = devices.alerts();
    RobotDescription robot = devices.description();
    watched =
        Stream.concat(robot.drivetrain().devices().stream(), robot.attachments().stream())
            .filter(device -> device.port().isSmart())
            .toArray(DeviceSpec[]::new);
    silentTicks = new int[watched.length];
    hot = new boolean[watched.length];
  }

  /** Takes in a tick on which the link is up. */
  void check() {
    for (int i = 0; i < watched.length; i++) {
      DeviceSpec device = watched[i];
      boolean silent = !answers(device);
      if (silent
          && ++silentTicks[i] == PATIENCE_TICKS
          && !alerts.isRaised(device.name() + "/unplugged")) {
        alerts.raise(
            device.name() + "/unplugged",
            "'" + device.name() + "' on " + device.port() + " has no reading; check its cable");
      } else if (!silent && silentTicks[i] >= PATIENCE_TICKS) {
        alerts.clear(device.name() + "/unplugged");
      }
      silentTicks[i] = silent ? silentTicks[i] : 0;
      if (device instanceof MotorSpec) {
        checkHeat(i, device);
      }
    }
  }

  private void checkHeat(int i, DeviceSpec motor) {
    boolean nowHot = inputs.get(motor.port(), Reading.MOTOR_TEMPERATURE) >= HOT_CELSIUS;
    if (nowHot && !hot[i]) {
      alerts.raise(
          motor.name() + "/hot",
          "'"
              + motor.name()
              + "' on "
              + motor.port()
              + " is hot, and has lost half its torque or more; let it cool");
    } else if (hot[i] && !nowHot) {
      alerts.clear(motor.name() + "/hot");
    }
    hot[i] = nowHot;
  }

  private boolean answers(DeviceSpec device) {
    return switch (device.type()) {
      case MOTOR -> has(device, Reading.MOTOR_POSITION);
      case ROTATION_SENSOR -> has(device, Reading.ENCODER_POSITION);
      case IMU ->
          has(device, Reading.IMU_ROTATION) || inputs.isSet(device.port(), Reading.IMU_CALIBRATING);
      case DISTANCE_SENSOR -> has(device, Reading.DISTANCE_CONFIDENCE);
      case GPS -> has(device, Reading.GPS_ERROR);
      case OPTICAL_SENSOR -> has(device, Reading.OPTICAL_PROXIMITY);
      default -> true;
    };
  }

  private boolean has(DeviceSpec device, Reading reading) {
    return !Double.isNaN(inputs.get(device.port(), reading));
  }
}
