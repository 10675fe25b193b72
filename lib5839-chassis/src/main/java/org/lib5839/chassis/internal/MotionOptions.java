package org.lib5839.chassis.internal;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;

import org.lib5839.chassis.DriveGains;

/** A motion's options, and the braking curves that they and the robot imply. */
public final class MotionOptions {
  /**
   * The share of the robot's braking that a motion plans on. The rest is for feedback and for a
   * wrong model.
   */
  public static final double BRAKING_SHARE = 0.8;

  /** A robot slower than this, in m/s, is as good as still. */
  public static final double REST_SPEED = 0.05;

  // Less for turns, since a robot's inertia is known far less well than its mass.
  private static final double TURN_BRAKING_SHARE = 0.68;
  private static final double SPEED_SHARE = 0.985;
  private static final double CHAIN_SHARE = 0.5;

  public double maxSpeed = Double.POSITIVE_INFINITY;
  public double maxTurnRate = Double.POSITIVE_INFINITY;
  public double maxAcceleration = Double.POSITIVE_INFINITY;
  public double speedFraction = 1;
  public double positionTolerance = inches(0.75).meters();
  public double headingTolerance = degrees(1).radians();
  public boolean backwards;

  /**
   * Whether to end early, without stopping; how early, in metres or radians; and at what fraction
   * of top speed.
   */
  public boolean chained;

  public double exitRange;
  public double exitFraction = CHAIN_SHARE;

  /** Returns the greatest speed along a direction of travel in the robot's frame. */
  public double speedLimit(Dynamics dynamics, double x, double y, double turn) {
    return Math.min(maxSpeed, dynamics.maxSpeed(x, y, turn) * Math.min(SPEED_SHARE, speedFraction));
  }

  /** Returns the curve for travel in a direction, using a share of the robot's braking. */
  public BrakingCurve travel(
      Dynamics dynamics, DriveGains gains, double x, double y, double share) {
    double braking =
        Math.min(maxAcceleration, share * BRAKING_SHARE * dynamics.maxAcceleration(x, y, 0));
    return new BrakingCurve(
        speedLimit(dynamics, x, y, 0),
        braking,
        gains.position(),
        chained ? exitFraction * dynamics.maxSpeed(x, y, 0) : 0);
  }

  /**
   * Returns the curve for turning about a point this far to the robot's left, using a share of its
   * speed and braking.
   */
  public BrakingCurve turning(Dynamics dynamics, DriveGains gains, double pivot, double share) {
    double rate = dynamics.maxSpeed(pivot, 0, 1) * Math.min(SPEED_SHARE, speedFraction);
    double braking = TURN_BRAKING_SHARE * dynamics.maxAcceleration(pivot, 0, 1);
    return new BrakingCurve(
        Math.min(maxTurnRate, share * rate), share * braking, gains.heading(), 0);
  }

  public MotionOptions copy() {
    MotionOptions copy = new MotionOptions();
    copy.maxSpeed = maxSpeed;
    copy.maxTurnRate = maxTurnRate;
    copy.maxAcceleration = maxAcceleration;
    copy.speedFraction = speedFraction;
    copy.positionTolerance = positionTolerance;
    copy.headingTolerance = headingTolerance;
    copy.backwards = backwards;
    copy.chained = chained;
    copy.exitRange = exitRange;
    copy.exitFraction = exitFraction;
    return copy;
  }
}
