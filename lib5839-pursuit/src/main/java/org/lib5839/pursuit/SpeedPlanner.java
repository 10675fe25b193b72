package org.lib5839.pursuit;

import org.lib5839.chassis.internal.AccelerationRange;
import org.lib5839.chassis.internal.Dynamics;
import org.lib5839.chassis.internal.MotionOptions;

/**
 * Finds the fastest speeds along a leg. At each sample every wheel's force is {@code A * a + B *
 * v²}, which the motors' torque curve and the tyres' grip bound. A pass from the end finds where to
 * brake, and one from the start how soon the robot can speed up.
 */
final class SpeedPlanner {
  // The shares of the robot's limits that a plan uses. The rest is for feedback, and for a robot
  // that differs from its model.
  private static final double SPEED_SHARE = 0.985;
  private static final double SIDE_GRIP_SHARE = 0.75;
  private static final double BEND_FORCE_SHARE = 0.72;
  private static final double STEER_RATE_SHARE = 0.25;
  // Where a bend takes nearly all the force, the robot can still change speed this much.
  private static final double LEAST_ACCELERATION_SHARE = 0.1;

  private final Dynamics dynamics;
  private final TeamLimits team;
  private final double bendShare;
  private final double topSpeed;
  private final double topAcceleration;
  private final double steerRate;
  private final int wheels;
  private final AccelerationRange range = new AccelerationRange();
  // By sample and then wheel: its speed per unit of speed, and A and B.
  private double[] perSpeed = new double[0];
  private double[] perAcceleration = new double[0];
  private double[] perSpeedSquared = new double[0];

  SpeedPlanner(Dynamics dynamics, TeamLimits team, double bendShare) {
    this.dynamics = dynamics;
    this.team = team;
    this.bendShare = bendShare;
    wheels = dynamics.wheelCount();
    topSpeed = dynamics.maxSpeed(1, 0, 0);
    topAcceleration = dynamics.maxAcceleration(1, 0, 0);
    steerRate =
        STEER_RATE_SHARE
            * dynamics
                .model()
                .drivetrain()
                .wheels()
                .get(0)
                .steering()
                .map(
                    steering -> steering.motor().cartridge().maxSpeed().si() * steering.gearRatio())
                .orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Fills in the next leg's speed limits, and returns the speeds that a robot starting from rest
   * reaches.
   */
  double[] plan(Leg leg, double endSpeed) {
    perSpeed = new double[leg.size * wheels];
    perAcceleration = new double[leg.size * wheels];
    perSpeedSquared = new double[leg.size * wheels];
    double[] limit = leg.speedLimit;
    int last = leg.size - 1;
    for (int i = 0; i <= last; i++) {
      team.moveTo(leg.pathDistance[i], leg.length() / last);
      leg.maxAcceleration[i] = team.maxAcceleration();
      limit[i] = Math.min(teamLimit(leg, i), loadWheels(leg, i));
      leg.fastest = Math.max(leg.fastest, limit[i]);
    }
    limit[last] = Math.min(limit[last], endSpeed);
    leg.endBraking = braking(leg, last, 0);
    for (int i = last; i > 0; i--) {
      limit[i - 1] = Math.min(limit[i - 1], reach(leg, i - 1, limit[i], braking(leg, i, limit[i])));
    }
    double[] reached = new double[leg.size];
    for (int i = 0; i < last; i++) {
      limit[i + 1] =
          Math.min(
              limit[i + 1],
              reach(leg, i, limit[i], Math.min(topAcceleration, leg.maxAcceleration[i])));
      reached[i + 1] =
          Math.min(limit[i + 1], reach(leg, i, reached[i], acceleration(leg, i, reached[i])));
    }
    return reached;
  }

  private double teamLimit(Leg leg, int i) {
    double forBend = Math.sqrt(team.maxLateralAcceleration() / Math.abs(leg.curvature[i]));
    return Math.min(
        team.maxSpeed(topSpeed), Math.min(forBend, team.maxTurnRate() / Math.abs(leg.turn[i])));
  }

  /**
   * Works out what a sample asks of each wheel, and returns the fastest steady speed that they
   * allow.
   */
  private double loadWheels(Leg leg, int i) {
    double offset = leg.direction[i] - leg.heading[i];
    double x = dynamics.isHolonomic() ? Math.cos(offset) : leg.backwards ? -1 : 1;
    double y = dynamics.isHolonomic() ? Math.sin(offset) : 0;
    double curvature = leg.curvature[i];
    dynamics.steerFor(x, y, leg.turn[i]);
    double speed = steerRate / Math.abs(curvature - leg.turn[i]);
    double squared =
        bendShare * SIDE_GRIP_SHARE * dynamics.sideGripAcceleration() / Math.abs(curvature);
    for (int wheel = 0, at = i * wheels; wheel < wheels; wheel++, at++) {
      perSpeed[at] = dynamics.speed(wheel, x, y, leg.turn[i]);
      perAcceleration[at] = dynamics.force(wheel, x, y, leg.turn[i]);
      perSpeedSquared[at] = dynamics.force(wheel, -y * curvature, x * curvature, leg.turnChange[i]);
      if (dynamics.isPowered(wheel)) {
        speed = Math.min(speed, SPEED_SHARE * dynamics.speedCap(wheel) / Math.abs(perSpeed[at]));
        squared =
            Math.min(
                squared,
                bendShare
                    * BEND_FORCE_SHARE
                    * dynamics.forceCap(wheel, 1)
                    / Math.abs(perSpeedSquared[at]));
      }
    }
    return Math.min(speed, Math.sqrt(squared));
  }

  private double braking(Leg leg, int i, double speed) {
    narrowRange(leg, i, speed, MotionOptions.BRAKING_SHARE, 0);
    return usable(-range.low(), leg, i);
  }

  private double acceleration(Leg leg, int i, double speed) {
    narrowRange(leg, i, speed, 1, 1);
    return usable(range.high(), leg, i);
  }

  private double usable(double physical, Leg leg, int i) {
    double least = LEAST_ACCELERATION_SHARE * topAcceleration / (1 + 0.15 * Math.abs(leg.turn[i]));
    return Math.min(leg.maxAcceleration[i], Math.max(least, physical));
  }

  private void narrowRange(Leg leg, int i, double speed, double forceShare, double dragShare) {
    double gripLeft = dynamics.gripLeft(speed * speed * leg.curvature[i]);
    range.reset();
    for (int wheel = 0, at = i * wheels; wheel < wheels; wheel++, at++) {
      if (dynamics.isPowered(wheel)) {
        double rim = perSpeed[at] * speed;
        double spent =
            perSpeedSquared[at] * speed * speed + dragShare * dynamics.drag(perSpeed[at]);
        range.require(
            perAcceleration[at],
            -forceShare * dynamics.mostForce(wheel, -rim, gripLeft) - spent,
            forceShare * dynamics.mostForce(wheel, rim, gripLeft) - spent);
      }
    }
  }

  private static double reach(Leg leg, int piece, double speed, double acceleration) {
    return Math.sqrt(speed * speed + 2 * acceleration * (leg.along[piece + 1] - leg.along[piece]));
  }
}
