package org.lib5839.chassis.internal;

import org.lib5839.core.geometry.Pose;

/**
 * A pose on the field and a velocity in the robot's frame, kept as primitives so that a tick
 * allocates nothing.
 */
public final class RobotState {
  public double x;
  public double y;
  public double heading;
  public double cos = 1;
  public double sin;
  public double vx;
  public double vy;
  public double omega;

  public void setPose(Pose pose) {
    x = pose.x();
    y = pose.y();
    heading = pose.heading().radians();
    cos = pose.heading().cos();
    sin = pose.heading().sin();
  }

  public void setVelocity(double newVx, double newVy, double newOmega) {
    vx = newVx;
    vy = newVy;
    omega = newOmega;
  }

  /**
   * Moves on by a short time, at an acceleration in the robot's frame. A tank's tyres supply
   * whatever keeps it from sliding.
   */
  public void advance(double ax, double ay, double alpha, boolean holonomic, double dt) {
    double turn = (omega + alpha * dt / 2) * dt;
    double dvx = (ax + (holonomic ? omega * vy : 0)) * dt;
    double dvy = holonomic ? (ay - omega * vx) * dt : 0;
    // A series is exact enough for one tick's turn, and far quicker than sin and cos.
    double half = turn / 2;
    double halfCos = 1 - half * half / 2;
    double halfSin = half - half * half * half / 6;
    rotate(halfCos, halfSin);
    x += ((vx + dvx / 2) * cos - (vy + dvy / 2) * sin) * dt;
    y += ((vx + dvx / 2) * sin + (vy + dvy / 2) * cos) * dt;
    rotate(halfCos, halfSin);
    heading += turn;
    setVelocity(vx + dvx, vy + dvy, omega + alpha * dt);
  }

  /** Returns the part of a field vector that points forward. */
  public double forward(double fieldX, double fieldY) {
    return fieldX * cos + fieldY * sin;
  }

  /** Returns the part of a field vector that points left. */
  public double left(double fieldX, double fieldY) {
    return fieldY * cos - fieldX * sin;
  }

  /** Returns the velocity along a unit vector on the field. */
  public double velocityAlong(double fieldX, double fieldY) {
    return vx * forward(fieldX, fieldY) + vy * left(fieldX, fieldY);
  }

  public double speed() {
    return Numbers.norm(vx, vy);
  }

  private void rotate(double byCos, double bySin) {
    double newCos = cos * byCos - sin * bySin;
    sin = sin * byCos + cos * bySin;
    cos = newCos;
  }
}
