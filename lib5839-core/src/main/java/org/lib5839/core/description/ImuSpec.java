package org.lib5839.core.description;

import org.lib5839.core.Require;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;

/**
 * An inertial sensor.
 *
 * @param scale the true turn divided by the turn that it reports
 */
public record ImuSpec(String name, Port port, double scale) implements DeviceSpec {
  public ImuSpec {
    Require.positive("the scale of IMU '" + name + "' on " + port, scale);
  }

  /** Describes an IMU on smart port 1 to 21. */
  public static ImuSpec of(String name, int port) {
    return new ImuSpec(name, Port.smart(port), 1);
  }

  /** Returns this IMU with another scale. */
  public ImuSpec scaled(double newScale) {
    return new ImuSpec(name, port, newScale);
  }

  @Override
  public DeviceType type() {
    return DeviceType.IMU;
  }
}
