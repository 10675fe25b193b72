package org.lib5839.core.control;

import org.lib5839.core.Require;

/**
 * The volts that a mechanism needs for a motion, from a model of its motor and load. Velocity is in
 * metres or radians per second, whichever the gains were measured in.
 *
 * @param kS volts to overcome friction
 * @param kV volts for each unit of velocity
 * @param kA volts for each unit of acceleration
 * @param kG volts to hold a lift, or a level arm, against gravity
 */
public record Feedforward(double kS, double kV, double kA, double kG) {
  public Feedforward {
    Require.notNegative("kS", kS);
    Require.notNegative("kV", kV);
    Require.notNegative("kA", kA);
    Require.finite("kG", kG);
  }

  /** Makes the model of a mechanism that gravity does not pull on, such as a wheel. */
  public Feedforward(double kS, double kV, double kA) {
    this(kS, kV, kA, 0);
  }

  /** Returns the volts for a wheel, or for a lift on which gravity's pull is constant. */
  public double volts(double velocity, double acceleration) {
    return motion(velocity, acceleration) + kG;
  }

  /** Returns the volts for an arm that is this many radians above level. */
  public double armVolts(double radiansAboveLevel, double velocity, double acceleration) {
    return motion(velocity, acceleration) + kG * Math.cos(radiansAboveLevel);
  }

  private double motion(double velocity, double acceleration) {
    // From rest, friction opposes the way that it is about to move.
    double direction = Math.signum(velocity == 0 ? acceleration : velocity);
    return kS * direction + kV * velocity + kA * acceleration;
  }
}
