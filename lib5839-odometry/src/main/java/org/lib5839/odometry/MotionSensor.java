package org.lib5839.odometry;

import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Port;

/** Something that counts part of a robot's motion: a {@link TrackingPod} or a {@link Gyro}. */
public sealed class MotionSensor permits TrackingPod, Gyro {
  /** The kinds of sensor, most trusted first. */
  enum Role {
    GYRO,
    POD,
    WHEEL
  }

  /** How far a sensor counts for each metre forward, metre to the left and radian turned. */
  record Response(double forward, double left, double turn) {
    /** Returns the response of a wheel at a position that counts travel along a vector. */
    static Response of(Vector2 position, Vector2 along) {
      return new Response(along.x(), along.y(), position.cross(along));
    }
  }

  final Role role;
  final Response response;
  private final String name;

  /** Metres rolled or radians turned from any start; NaN while there is no reading. */
  double total = Double.NaN;

  /** Whether it has no reading because it is calibrating. */
  boolean calibrating;

  @Nullable Port port;

  MotionSensor(String name, Role role, Response response) {
    this.name = name;
    this.role = role;
    this.response = response;
  }

  /** Returns the name that messages use for it. */
  public final String name() {
    return name;
  }

  /** Returns whether its latest reading was a finite number. */
  public final boolean hasReading() {
    return !Double.isNaN(total);
  }

  /** Notes that it has no reading, as when its cable is out. Recording NaN does the same. */
  public final void recordMissing() {
    total = Double.NaN;
  }

  /** Returns its name, and its port if that is known, for a message. */
  String label() {
    return "'" + name + "'" + (port == null ? "" : " on " + port);
  }

  void setTotal(double value) {
    total = Double.isFinite(value) ? value : Double.NaN;
  }
}
