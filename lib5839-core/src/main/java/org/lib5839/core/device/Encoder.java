package org.lib5839.core.device;

import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Angle;

/**
 * A rotation sensor or shaft encoder, in the direction that its description gives. Readings are NaN
 * while it is unplugged.
 */
public final class Encoder {
  private final Port port;
  private final Inputs inputs;
  private final double sign;

  Encoder(EncoderSpec spec, Inputs inputs) {
    this.inputs = inputs;
    port = spec.port();
    sign = spec.reversed() ? -1 : 1;
  }

  /** Returns whether it gave a reading on this tick. */
  public boolean isConnected() {
    return !Double.isNaN(inputs.get(port, Reading.ENCODER_POSITION));
  }

  /** Returns how far it has turned, from an arbitrary start. */
  public Angle position() {
    return new Angle(sign * inputs.get(port, Reading.ENCODER_POSITION));
  }

  /** Returns a rotation sensor's absolute angle in [0°, 360°). A shaft encoder has none. */
  public Angle absoluteAngle() {
    return new Angle((sign * inputs.get(port, Reading.ENCODER_ANGLE) + Angles.TURN) % Angles.TURN);
  }
}
