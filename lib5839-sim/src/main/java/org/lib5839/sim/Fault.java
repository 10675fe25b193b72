package org.lib5839.sim;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Port;
import org.lib5839.sim.mechanism.SimulatedMechanisms;

/**
 * Something that can go wrong in a match. One that needs an IMU or a pod takes the first described.
 */
public enum Fault {
  /** The IMU's cable comes out. */
  IMU_UNPLUG,
  /** The IMU loses power for an instant, and calibrates for 2 s whether the robot moves or not. */
  IMU_RECALIBRATE,
  /** The IMU repeats its last reading, until it is calibrated or replugged. */
  IMU_FREEZE,
  /** A pod's cable comes out. */
  POD_UNPLUG,
  /** A pod's wheel stops turning. */
  POD_STUCK,
  /** A pod counts the wrong way from now on. */
  POD_REVERSE,
  /** The robot is carried 12 in over 0.2 s with its pods off the floor, a way that has room. */
  SHOVE,
  /** Nothing crosses the link for 0.5 s. */
  LINK_DROP,
  /** The first catapult, or else the first mechanism with motors, jams for good. */
  JAM;

  /** Returns the fault with a {@link #label}, or throws with the list of labels. */
  public static Fault named(String label) {
    String wanted = label.strip().replace('_', '-');
    return Arrays.stream(values())
        .filter(fault -> fault.label().equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no fault '"
                        + label
                        + "'; use one of "
                        + Arrays.stream(values())
                            .map(Fault::label)
                            .collect(Collectors.joining(", "))));
  }

  /** Returns its name on the command line, such as "imu-unplug". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the port that it strikes, and refuses a robot that has no such device. */
  @CanIgnoreReturnValue
  Port targetOn(RobotDescription robot) {
    return switch (this) {
      case IMU_UNPLUG, IMU_RECALIBRATE, IMU_FREEZE -> first(robot, ImuSpec.class, "IMU");
      case POD_UNPLUG, POD_STUCK, POD_REVERSE -> first(robot, PodSpec.class, "tracking pod");
      case SHOVE, LINK_DROP -> Port.BRAIN;
      case JAM -> SimulatedMechanisms.firstToJam(robot).devices().get(0).port();
    };
  }

  private Port first(RobotDescription robot, Class<? extends DeviceSpec> kind, String what) {
    List<? extends DeviceSpec> found = robot.devices(kind);
    if (found.isEmpty()) {
      throw new IllegalArgumentException(
          "robot '"
              + robot.name()
              + "' has no "
              + what
              + " for the fault "
              + label()
              + "; describe one, or choose another fault");
    }
    return found.get(0).port();
  }
}
