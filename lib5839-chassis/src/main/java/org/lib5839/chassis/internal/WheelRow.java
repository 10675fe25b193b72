package org.lib5839.chassis.internal;

import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Angle;

/**
 * How one wheel's rim speed follows from the robot's velocity: {@code vx * perVx + vy * perVy +
 * omega * perOmega}. The same three numbers give the force and torque on the robot for each newton
 * at the rim.
 */
public record WheelRow(double perVx, double perVy, double perOmega) {
  /**
   * Returns the row of a wheel at a position whose rim speed is its velocity dotted with (x, y).
   */
  public static WheelRow at(Vector2 position, double x, double y) {
    return new WheelRow(x, y, position.x() * y - position.y() * x);
  }

  /** Returns the row of a wheel that does not swivel. */
  public static WheelRow of(WheelSpec wheel) {
    Angle push = wheel.tread().pushAngle();
    Vector2 axis = new Vector2(1, Math.tan(push.radians())).rotatedBy(wheel.direction());
    return at(wheel.position(), axis.x(), axis.y());
  }

  public double dot(double vx, double vy, double omega) {
    return perVx * vx + perVy * vy + perOmega * omega;
  }
}
