package org.lib5839.core.description;

import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;

/**
 * A rotation sensor on a smart port, or an optical shaft encoder on two three-wire ports.
 *
 * @param port for a shaft encoder, the first of its two ports
 * @param reversed whether positive for the program is against the sensor's own direction
 */
public record EncoderSpec(String name, Port port, boolean reversed) implements DeviceSpec {
  public EncoderSpec {
    if (port.isThreeWire() && port.number() % 2 == 0) {
      throw new IllegalArgumentException(
          "shaft encoder '"
              + name
              + "' starts on "
              + port
              + "; plug it into A and B, C and D, E and F, or G and H, and give the first");
    }
  }

  /** Describes a rotation sensor on smart port 1 to 21. A negative port reverses it. */
  public static EncoderSpec rotationSensor(String name, int port) {
    return new EncoderSpec(name, Port.smart(Math.abs(port)), port < 0);
  }

  /** Describes an optical shaft encoder on port 'A', 'C', 'E' or 'G' and the next. */
  public static EncoderSpec shaftEncoder(String name, char firstPort) {
    return new EncoderSpec(name, Port.threeWire(firstPort), false);
  }

  /** Returns this encoder counting the other way. */
  public EncoderSpec flipped() {
    return new EncoderSpec(name, port, !reversed);
  }

  @Override
  public DeviceType type() {
    return port.isSmart() ? DeviceType.ROTATION_SENSOR : DeviceType.SHAFT_ENCODER;
  }
}
