package org.lib5839.core.description;

import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;
import org.lib5839.core.units.Angle;

/**
 * A sensor whose place on the robot matters: a distance sensor or a GPS sensor.
 *
 * @param mount where it sits from the robot's centre (+x forward, +y left) and the way it looks
 */
public record MountedSensorSpec(String name, Port port, DeviceType type, Pose mount)
    implements DeviceSpec {
  public MountedSensorSpec {
    Wiring.checkType(name, port, type, DeviceType.DISTANCE_SENSOR, DeviceType.GPS);
    if (!mount.isFinite()) {
      throw new IllegalArgumentException(
          "the mount of '" + name + "' on " + port + " must be finite, but is " + mount);
    }
  }

  /** Describes a distance sensor that looks at an angle counter-clockwise from forward. */
  public static MountedSensorSpec distance(String name, int port, Vector2 position, Angle facing) {
    return new MountedSensorSpec(
        name,
        Port.smart(port),
        DeviceType.DISTANCE_SENSOR,
        new Pose(position, Rotation.of(facing)));
  }

  /** Describes a GPS sensor that looks at an angle counter-clockwise from forward. */
  public static MountedSensorSpec gps(String name, int port, Vector2 position, Angle facing) {
    return new MountedSensorSpec(
        name, Port.smart(port), DeviceType.GPS, new Pose(position, Rotation.of(facing)));
  }
}
