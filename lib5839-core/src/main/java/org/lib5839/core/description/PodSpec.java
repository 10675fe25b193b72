package org.lib5839.core.description;

import org.lib5839.core.Require;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;
import org.lib5839.core.units.Length;

/**
 * A tracking pod: an unpowered omni wheel on an encoder.
 *
 * @param gearRatio turns of the wheel for each turn of the encoder
 * @param position where the wheel touches the floor, from the robot's centre: +x forward, +y left
 * @param direction the way the robot moves when the pod counts up, counter-clockwise from forward
 */
public record PodSpec(
    EncoderSpec encoder,
    Length wheelDiameter,
    double gearRatio,
    Vector2 position,
    Rotation direction)
    implements DeviceSpec {
  public PodSpec {
    String pod = "pod '" + encoder.name() + "' on " + encoder.port();
    Require.positive("the wheel diameter of " + pod, wheelDiameter);
    Require.positive("the gear ratio of " + pod, gearRatio);
    Require.finite("the position of " + pod, position);
    Require.finite("the direction of " + pod, direction.radians());
  }

  /** Describes a pod that counts up as the robot drives forward. */
  public static PodSpec forward(EncoderSpec encoder, Length wheelDiameter, Vector2 position) {
    return new PodSpec(encoder, wheelDiameter, 1, position, Rotation.ZERO);
  }

  /** Describes a pod that counts up as the robot slides to its left. */
  public static PodSpec sideways(EncoderSpec encoder, Length wheelDiameter, Vector2 position) {
    return new PodSpec(encoder, wheelDiameter, 1, position, Rotation.QUARTER_TURN);
  }

  /** Returns this pod with gears, given as turns of the wheel for each turn of the encoder. */
  public PodSpec geared(double ratio) {
    return new PodSpec(encoder, wheelDiameter, ratio, position, direction);
  }

  @Override
  public String name() {
    return encoder.name();
  }

  @Override
  public Port port() {
    return encoder.port();
  }

  @Override
  public DeviceType type() {
    return encoder.type();
  }
}
