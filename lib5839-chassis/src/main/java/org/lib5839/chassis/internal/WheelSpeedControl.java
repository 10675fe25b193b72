package org.lib5839.chassis.internal;

import org.lib5839.chassis.DriveGains;
import org.lib5839.core.io.Backend;

/**
 * Turns a setpoint into a throttle for each wheel: feedback on the robot's velocity gives an
 * acceleration, and the motors' model gives the voltage for it. No wheel is asked for more than its
 * motors or its grip can give.
 */
final class WheelSpeedControl {
  private static final double HALF_TICK = Backend.TICK.seconds() / 2;
  // Even in the hardest bend the wheels keep this share of their grip, or the robot could never
  // slow down.
  private static final double LEAST_GRIP_LEFT = 0.5;
  private static final double SPEED_CAP_SHARE = 0.99;
  // Drag is taken to oppose the speed that a wheel will have this soon, so that it breaks away from
  // rest.
  private static final double DRAG_LEAD = 0.05;
  private static final double KEPT_FOR_BRAKING = 0.4;
  private static final int BISECTIONS = 6;

  private final Dynamics dynamics;
  private final Predictor predictor;
  private final AccelerationRange range = new AccelerationRange();
  private final double[] travelForce;
  private final double[] steerForce;
  private final double[] leastForce;
  private final double[] mostForce;
  private final double[] throttles;
  private final double brakingReserve;

  WheelSpeedControl(Dynamics dynamics, Predictor predictor) {
    this.dynamics = dynamics;
    this.predictor = predictor;
    int wheels = dynamics.wheelCount();
    travelForce = new double[wheels];
    steerForce = new double[wheels];
    leastForce = new double[wheels];
    mostForce = new double[wheels];
    throttles = new double[wheels];
    brakingReserve = KEPT_FOR_BRAKING * dynamics.maxAcceleration(1, 0, 0);
  }

  /** Returns each wheel's fraction of full voltage. The array is used again. */
  double[] throttles(Setpoint wanted, RobotState state, DriveGains gains) {
    double along = state.vx * wanted.travelX + state.vy * wanted.travelY;
    wanted.limitSpeed(speedLimit(wanted));
    double travel = wanted.acceleration + gains.speed() * (wanted.speed - along);
    if (travel * along >= 0) {
      // Up to a crawl the team's limit gives way, since too gentle a push never overcomes friction.
      double breakaway = gains.speed() * (MotionOptions.REST_SPEED - Math.abs(along));
      travel = Numbers.clamp(travel, Math.max(wanted.maxAcceleration, breakaway));
    }
    double ax =
        wanted.steerAx + gains.speed() * (along * wanted.travelX + wanted.steerVx - state.vx);
    double ay =
        wanted.steerAy + gains.speed() * (along * wanted.travelY + wanted.steerVy - state.vy);
    double alpha =
        wanted.steerAlpha
            + gains.turnRate() * (along * wanted.travelTurn + wanted.steerOmega - state.omega);
    boundForces(wanted, state, ax, ay, alpha);

    double steering =
        steeringShare(travel * along < 0 ? Numbers.clamp(travel, brakingReserve) : 0, along);
    travel = Numbers.clamp(travel, range.low(), Math.max(range.low(), range.high()));
    ax = steering * ax + travel * wanted.travelX - predictor.disturbance(0);
    ay = steering * ay + travel * wanted.travelY - predictor.disturbance(1);
    alpha = steering * alpha + travel * wanted.travelTurn - predictor.disturbance(2);
    predictor.record(ax, ay, alpha);

    double vxRate = ax + state.omega * state.vy;
    double vyRate = ay - state.omega * state.vx;
    for (int i = 0; i < throttles.length; i++) {
      double speed = dynamics.speed(i, state.vx, state.vy, state.omega);
      double rate = dynamics.speed(i, vxRate, vyRate, alpha);
      double force = dynamics.force(i, ax, ay, alpha) + dynamics.drag(speed + DRAG_LEAD * rate);
      throttles[i] =
          dynamics.isPowered(i) ? dynamics.throttle(i, speed + HALF_TICK * rate, force) : 0;
    }
    return throttles;
  }

  /** Returns the fastest travel that leaves every wheel the speed that steering needs. */
  private double speedLimit(Setpoint wanted) {
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < throttles.length; i++) {
      double perSpeed = dynamics.speed(i, wanted.travelX, wanted.travelY, wanted.travelTurn);
      if (dynamics.isPowered(i) && Math.abs(perSpeed) > 0.1) {
        double steering =
            dynamics.speed(i, wanted.steerVx, wanted.steerVy, wanted.steerOmega)
                * Math.signum(perSpeed * wanted.speed);
        limit =
            Math.min(
                limit, (SPEED_CAP_SHARE * dynamics.speedCap(i) - steering) / Math.abs(perSpeed));
      }
    }
    return Math.max(0, limit);
  }

  private void boundForces(Setpoint wanted, RobotState state, double ax, double ay, double alpha) {
    double lateral =
        dynamics.isHolonomic()
            ? Numbers.norm(wanted.steerAx, wanted.steerAy)
            : state.vx * state.omega;
    double gripLeft = Math.max(LEAST_GRIP_LEFT, dynamics.gripLeft(lateral));
    for (int i = 0; i < throttles.length; i++) {
      double speed = dynamics.speed(i, state.vx, state.vy, state.omega);
      double spent =
          dynamics.drag(speed)
              - dynamics.force(
                  i, predictor.disturbance(0), predictor.disturbance(1), predictor.disturbance(2));
      travelForce[i] = dynamics.force(i, wanted.travelX, wanted.travelY, wanted.travelTurn);
      steerForce[i] = dynamics.force(i, ax, ay, alpha);
      leastForce[i] = Math.min(0, -dynamics.mostForce(i, -speed, gripLeft) - spent);
      mostForce[i] = Math.max(0, dynamics.mostForce(i, speed, gripLeft) - spent);
    }
  }

  /**
   * Returns the largest share of the steering that fits beside some braking, and leaves the range
   * for travel at that share.
   */
  private double steeringShare(double braking, double along) {
    if (fits(1, braking, along)) {
      return 1;
    }
    double fitting = 0;
    double tooMuch = 1;
    for (int i = 0; i < BISECTIONS; i++) {
      double share = (fitting + tooMuch) / 2;
      if (fits(share, braking, along)) {
        fitting = share;
      } else {
        tooMuch = share;
      }
    }
    narrowRange(fitting);
    return fitting;
  }

  private boolean fits(double share, double braking, double along) {
    narrowRange(share);
    // Steering may slow the robot as much as it needs, but may not speed it up or eat the braking.
    return range.low() <= range.high()
        && (along >= 0 ? range.low() <= braking : range.high() >= braking);
  }

  private void narrowRange(double share) {
    range.reset();
    for (int i = 0; i < throttles.length; i++) {
      if (dynamics.isPowered(i)) {
        range.require(
            travelForce[i],
            leastForce[i] - share * steerForce[i],
            mostForce[i] - share * steerForce[i]);
      }
    }
  }
}
