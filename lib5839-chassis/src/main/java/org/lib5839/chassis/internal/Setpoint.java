package org.lib5839.chassis.internal;

import org.lib5839.core.geometry.ChassisVelocity;

/**
 * What a motion wants on one tick, in the robot's frame. It has two parts: travel along a line, and
 * the steering that keeps the robot on it. When the wheels cannot give both, travel gives way, so a
 * weak robot is late rather than lost.
 */
public final class Setpoint {
  /** The unit direction of travel, and the radians that the robot turns for each metre of it. */
  public double travelX;

  public double travelY;
  public double travelTurn;

  /** The speed wanted along that direction, and its rate of change. */
  public double speed;

  public double acceleration;

  /** The team's limit on speeding up. */
  public double maxAcceleration;

  /** The velocity wanted on top of travel. */
  public double steerVx;

  public double steerVy;
  public double steerOmega;

  /** The acceleration known to be needed on top of travel. */
  public double steerAx;

  public double steerAy;
  public double steerAlpha;

  public Setpoint() {
    clear();
  }

  /** Asks for rest. */
  public void clear() {
    travel(1, 0, 0);
    speed = 0;
    acceleration = 0;
    maxAcceleration = Double.POSITIVE_INFINITY;
    steerVx = 0;
    steerVy = 0;
    steerOmega = 0;
    steerAx = 0;
    steerAy = 0;
    steerAlpha = 0;
  }

  /** Asks for a steady velocity. */
  public void hold(ChassisVelocity velocity, boolean holonomic) {
    clear();
    double vy = holonomic ? velocity.vy() : 0;
    speed = Numbers.norm(velocity.vx(), vy);
    if (speed < MotionOptions.REST_SPEED) {
      steerOmega = velocity.omega();
    }
    if (speed > 0) {
      // As a turn for each metre, the bend keeps its shape when the wheels cannot go that fast.
      travel(velocity.vx() / speed, vy / speed, (velocity.omega() - steerOmega) / speed);
      sidestep(0, holonomic ? speed * velocity.omega() : 0);
    }
  }

  public void travel(double x, double y, double turnPerMeter) {
    travelX = x;
    travelY = y;
    travelTurn = turnPerMeter;
  }

  /**
   * Travels so as to stop in a signed distance, from a present speed along the direction of travel.
   */
  public void approach(BrakingCurve curve, double distance, double presentSpeed) {
    speed = curve.speed(distance);
    acceleration = -curve.slope(distance) * presentSpeed;
  }

  /** Slows the travel to a limit, if it is faster. */
  public void limitSpeed(double limit) {
    if (Math.abs(speed) > limit) {
      speed = Math.copySign(limit, speed);
      acceleration = 0;
    }
  }

  /** Keeps steering and the bend of travel together within a rate of turn; travel gives way. */
  public void limitTurnRate(double limit) {
    if (Math.abs(steerOmega) > limit) {
      steerOmega = Math.copySign(limit, steerOmega);
      steerAlpha = 0;
    }
    double bend = speed * travelTurn;
    if (Math.abs(bend + steerOmega) > limit) {
      limitSpeed((limit - Math.signum(bend) * steerOmega) / Math.abs(travelTurn));
    }
  }

  /** Steers so as to close a heading error, which the robot is already closing at a rate. */
  public void turn(BrakingCurve curve, double error, double closingRate) {
    steerOmega += curve.speed(error);
    steerAlpha -= curve.slope(error) * closingRate;
  }

  /** Adds a velocity and an acceleration to the left of the direction of travel. */
  public void sidestep(double velocity, double lateralAcceleration) {
    steerVx -= travelY * velocity;
    steerVy += travelX * velocity;
    steerAx -= travelY * lateralAcceleration;
    steerAy += travelX * lateralAcceleration;
  }

  /** Swaps left with right. */
  public void reflect() {
    travel(travelX, -travelY, -travelTurn);
    steerVy = -steerVy;
    steerOmega = -steerOmega;
    steerAy = -steerAy;
    steerAlpha = -steerAlpha;
  }
}
