package org.lib5839.core.description;

import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;

/**
 * A V5 motor.
 *
 * @param reversed whether positive for the program is against the arrow on its case
 */
public record MotorSpec(String name, Port port, Cartridge cartridge, boolean reversed)
    implements DeviceSpec {
  /** Describes a motor on smart port 1 to 21. As in PROS, a negative port reverses it. */
  public static MotorSpec of(String name, int port, Cartridge cartridge) {
    return new MotorSpec(name, Port.smart(Math.abs(port)), cartridge, port < 0);
  }

  @Override
  public DeviceType type() {
    return DeviceType.MOTOR;
  }
}
