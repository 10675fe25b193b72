package org.lib5839.odometry;

import org.lib5839.core.Require;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;

/**
 * A wheel on an encoder. Record the encoder's total before each update of the odometry.
 *
 * <p>A position is where the wheel touches the floor, from the robot's centre: +x forward, +y left.
 */
public final class TrackingPod extends MotionSensor {
  private final Vector2 position;
  private final Rotation direction;
  private final double metersPerRadian;
  private double latest = Double.NaN;
  private double origin = Double.NaN;

  private TrackingPod(
      String name, Role role, Vector2 position, Rotation direction, double metersPerRadian) {
    super(name, role, Response.of(position, new Vector2(direction.cos(), direction.sin())));
    this.position = position;
    this.direction = direction;
    this.metersPerRadian = metersPerRadian;
  }

  /** Makes a pod that counts up as the robot drives forward. */
  public static TrackingPod forward(String name, Length wheelDiameter, Vector2 position) {
    return angled(name, wheelDiameter, position, Rotation.ZERO);
  }

  /** Makes a pod that counts up as the robot slides to its left. */
  public static TrackingPod sideways(String name, Length wheelDiameter, Vector2 position) {
    return angled(name, wheelDiameter, position, Rotation.QUARTER_TURN);
  }

  /** Makes a pod that counts up along a direction, counter-clockwise from forward. */
  public static TrackingPod angled(
      String name, Length wheelDiameter, Vector2 position, Rotation direction) {
    Require.positive("the wheel diameter of pod '" + name + "'", wheelDiameter);
    Require.finite("the position of pod '" + name + "'", position);
    Require.finite("the direction of pod '" + name + "'", direction.radians());
    return new TrackingPod(name, Role.POD, position, direction, wheelDiameter.meters() / 2);
  }

  /** Returns a new pod like this with gears: turns of the wheel for each turn of the encoder. */
  public TrackingPod geared(double ratio) {
    Require.positive("the gear ratio of pod '" + name() + "'", ratio);
    return new TrackingPod(name(), role, position, direction, metersPerRadian * ratio);
  }

  /** Returns a new pod like this whose encoder counts the other way. */
  public TrackingPod reversed() {
    return new TrackingPod(name(), role, position, direction, -metersPerRadian);
  }

  /**
   * Returns a new pod like this that is a powered wheel. Those slip, so they are used only for what
   * no free pod or gyro can see.
   */
  public TrackingPod driven() {
    return new TrackingPod(name(), Role.WHEEL, position, direction, metersPerRadian);
  }

  /** Records how far the encoder has turned in all, from any start. */
  public void record(Angle encoder) {
    recordRadians(encoder.radians());
  }

  /** Records how far the wheel has rolled in all, for an encoder that already gives a length. */
  public void record(Length rolled) {
    setTotal(metersPerRadian < 0 ? -rolled.meters() : rolled.meters());
  }

  /** Returns how far the wheel has rolled since {@link #reset()}, or since its first reading. */
  public Length distance() {
    return Double.isNaN(origin) ? Length.ZERO : new Length(latest - origin);
  }

  /** Makes {@link #distance()} zero. It does not disturb any odometry that uses this pod. */
  public void reset() {
    origin = total;
  }

  /** Returns where the wheel touches the floor. */
  public Vector2 position() {
    return position;
  }

  /** Returns the way the robot moves as the distance grows, counter-clockwise from forward. */
  public Rotation direction() {
    return direction;
  }

  void recordRadians(double encoder) {
    setTotal(encoder * metersPerRadian);
  }

  @Override
  void setTotal(double value) {
    super.setTotal(value);
    if (hasReading()) {
      latest = value;
      if (Double.isNaN(origin)) {
        origin = value;
      }
    }
  }
}
