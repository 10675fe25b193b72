package org.lib5839.core.control;

import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

/**
 * The quickest motion along one axis within limits on speed and acceleration. It never jumps: if it
 * starts too fast it slows down, and if it cannot stop in time it overshoots and comes back.
 *
 * @param maxVelocity metres or radians per second
 * @param maxAcceleration metres or radians per second squared, for braking too
 */
public record TrapezoidProfile(double maxVelocity, double maxAcceleration) {
  // A goal this near the end of a single ramp is on it; rounding must not plan a turn-round.
  private static final double ON_RAMP = 1e-10;

  /** A place on the axis and the velocity there. */
  public record State(double position, double velocity) {
    /** Returns the state of standing still at a position. */
    public static State at(double position) {
      return new State(position, 0);
    }
  }

  public TrapezoidProfile {
    Require.positive("the profile's maximum velocity", maxVelocity);
    Require.positive("the profile's maximum acceleration", maxAcceleration);
  }

  /**
   * Returns the state a time after {@code start}, or the goal once that is reached. To follow a
   * goal that may change, pass the previous result and the tick's length. A goal's velocity is held
   * to the maximum.
   */
  public State sample(State start, State goal, Time elapsed) {
    double end = endVelocity(goal);
    double cruise = cruiseVelocity(start, goal);
    double t = Math.max(0, elapsed.seconds());
    double rampUp = rampSeconds(start.velocity, cruise);
    if (t < rampUp) {
      double velocity =
          start.velocity + Math.copySign(maxAcceleration * t, cruise - start.velocity);
      return new State(start.position + (start.velocity + velocity) / 2 * t, velocity);
    }
    double cruising = cruiseSeconds(start, goal, cruise);
    if (t < rampUp + cruising) {
      double covered = rampDistance(start.velocity, cruise) + cruise * (t - rampUp);
      return new State(start.position + covered, cruise);
    }
    double left = Math.max(0, rampUp + cruising + rampSeconds(cruise, end) - t);
    double velocity = end + Math.copySign(maxAcceleration * left, cruise - end);
    return new State(goal.position - (velocity + end) / 2 * left, velocity);
  }

  /** Returns how long the motion takes. */
  public Time duration(State start, State goal) {
    double cruise = cruiseVelocity(start, goal);
    return new Time(
        rampSeconds(start.velocity, cruise)
            + cruiseSeconds(start, goal, cruise)
            + rampSeconds(cruise, endVelocity(goal)));
  }

  private double endVelocity(State goal) {
    return Math.max(-maxVelocity, Math.min(maxVelocity, goal.velocity));
  }

  // The velocity between the two ramps. Its sign is the side of a single ramp that the goal is on.
  private double cruiseVelocity(State start, State goal) {
    double end = endVelocity(goal);
    double distance = goal.position - start.position;
    double beyondRamp = distance - rampDistance(start.velocity, end);
    if (Math.abs(beyondRamp) <= ON_RAMP) {
      return end;
    }
    double sign = Math.signum(beyondRamp);
    double peakSquared =
        sign * maxAcceleration * distance + (start.velocity * start.velocity + end * end) / 2;
    return sign * Math.min(maxVelocity, Math.sqrt(Math.max(0, peakSquared)));
  }

  private double cruiseSeconds(State start, State goal, double cruise) {
    if (Math.abs(cruise) < maxVelocity) {
      return 0;
    }
    double ramps = rampDistance(start.velocity, cruise) + rampDistance(cruise, endVelocity(goal));
    return Math.max(0, (goal.position - start.position - ramps) / cruise);
  }

  private double rampSeconds(double from, double to) {
    return Math.abs(to - from) / maxAcceleration;
  }

  private double rampDistance(double from, double to) {
    return (from + to) / 2 * rampSeconds(from, to);
  }
}
