package org.lib5839.chassis.internal;

import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Vector2;

/**
 * Takes a tank drive to a point: it steers at it, settles along its heading once near, and then
 * turns to any final heading.
 */
public final class TankApproach extends Approach {
  // The curve into a pose: how hard it bends, how far it may aim off the target, and the most of
  // the final turn it takes on.
  private static final double CURVE_GAIN = 2.5;
  private static final double MOST_AIM_OFF = Math.toRadians(50);
  private static final double MOST_CURVED = Math.toRadians(90);
  private static final double FULL_CURVE_DISTANCE = 0.5;
  private static final double LATERAL_SHARE = 0.6;

  private enum Phase {
    TRAVEL,
    SETTLE,
    FACE
  }

  private final BrakingCurve travel;
  private final BrakingCurve turning;
  private final double lateralLimit;
  private final double finalHeading;
  private final Style style;
  private final double expectedSeconds;

  /** The direction of travel on arrival, or NaN for no curve. */
  private double arrival = Double.NaN;

  private boolean backwards;
  private boolean holdingLine;
  private Phase phase = Phase.TRAVEL;
  private double heading;

  TankApproach(MotionStart start, Vector2 target, double finalHeading, Style style) {
    super(start, target);
    this.finalHeading = finalHeading;
    this.style = style;
    RobotState state = start.state();
    travel = start.travel(1, 0, 1);
    turning = start.turning(1);
    lateralLimit = LATERAL_SHARE * start.dynamics().sideGripAcceleration();
    heading = state.heading;
    holdingLine = style == Style.HOLD_LINE || style == Style.DISTANCE;
    backwards = distance < NEAR ? state.forward(lineX, lineY) < 0 : options.backwards;
    if (style == Style.AIM && !Double.isNaN(finalHeading) && distance > 2 * NEAR) {
      double bearing = Math.atan2(lineY, lineX);
      double most = MOST_CURVED * Math.min(1, (distance - 2 * NEAR) / FULL_CURVE_DISTANCE);
      arrival =
          bearing
              + Numbers.clamp(
                  Angles.wrap(finalHeading + (backwards ? Math.PI : 0) - bearing), most);
    }
    expectedSeconds = travel.seconds(1.3 * distance) + 2 * turning.seconds(Math.PI);
  }

  /**
   * Fills in the turn that brings a tank onto a line, and returns its heading error. Offsets are to
   * the left of the line.
   */
  public static double steerOntoLine(
      double offset,
      double headingOffset,
      double speed,
      double turnRate,
      BrakingCurve turning,
      Setpoint setpoint) {
    double lookahead = 0.12 + 0.16 * Math.abs(speed) * 12 / turning.gain();
    double side = speed < -MotionOptions.REST_SPEED ? 0 : offset / lookahead;
    double error = Angles.wrap(-Math.atan(side) - headingOffset);
    double aimRate = -speed * Math.sin(headingOffset) / lookahead / (1 + side * side);
    setpoint.steerOmega += aimRate;
    setpoint.turn(turning, error, turnRate - aimRate);
    return error;
  }

  /**
   * Returns the share of its speed that a tank may use with a heading error: all when lined up,
   * none past 60°.
   */
  public static double alignment(double headingError) {
    return Numbers.clamp(2.1 * Math.cos(headingError) - 1.05, 0, 1);
  }

  @Override
  boolean steer(RobotState state, double dx, double dy, Setpoint setpoint) {
    double ahead = state.forward(dx, dy);
    boolean sideMatters = style != Style.DISTANCE;
    double miss = sideMatters ? Math.abs(state.left(dx, dy)) : 0;
    if (phase == Phase.TRAVEL
        && distance < NEAR
        && sideMatters
        && (miss < 0.5 * options.positionTolerance || distance < 0.9 * options.positionTolerance)) {
      phase = Phase.SETTLE;
      heading = state.heading;
    }
    if (phase == Phase.TRAVEL && !sideMatters && Math.abs(dx * lineX + dy * lineY) < NEAR) {
      phase = Phase.FACE;
    }
    if (phase == Phase.TRAVEL) {
      travel(state, dx, dy, setpoint);
      return false;
    }
    if (phase == Phase.FACE && !Double.isNaN(finalHeading)) {
      heading = finalHeading;
    }
    double error = Angles.wrap(heading - state.heading);
    boolean facing = phase == Phase.FACE && !Double.isNaN(finalHeading);
    setpoint.approach(
        travel,
        phase == Phase.SETTLE || !sideMatters ? travelSettling.aim(ahead) : ahead,
        state.vx);
    setpoint.turn(turning, facing ? turnSettling.aim(error) : error, state.omega);
    if (!Double.isNaN(finalHeading)
        && Math.abs(ahead) < options.positionTolerance
        && Math.abs(state.vx) < 5 * MotionOptions.REST_SPEED) {
      phase = Phase.FACE;
    }
    boolean turned =
        Double.isNaN(finalHeading)
            ? turnSettling.isSlow(state.omega)
            : turnSettling.isSettled(Angles.wrap(finalHeading - state.heading), state.omega);
    if (!travelSettling.isSettled(ahead, state.vx) || !turned) {
      return false;
    }
    if (!sideMatters || distance < options.positionTolerance) {
      return true;
    }
    // It came to rest to one side, so it goes again, by whichever end is nearer if the target is
    // close.
    phase = Phase.TRAVEL;
    arrival = Double.NaN;
    holdingLine = false;
    backwards = distance < NEAR ? ahead < 0 : options.backwards;
    return false;
  }

  @Override
  double toClose(double dx, double dy) {
    return style == Style.DISTANCE ? dx * lineX + dy * lineY : distance;
  }

  private void travel(RobotState state, double dx, double dy, Setpoint setpoint) {
    double sign = backwards ? -1 : 1;
    double leading = state.heading + (backwards ? Math.PI : 0);
    double speed = sign * state.vx;
    double along = dx * lineX + dy * lineY;
    holdingLine &= style == Style.DISTANCE || along > NEAR;
    double error;
    if (holdingLine) {
      setpoint.travel(sign, 0, 0);
      error =
          steerOntoLine(
              dx * lineY - dy * lineX,
              Angles.wrap(leading - Math.atan2(lineY, lineX)),
              speed,
              state.omega,
              turning,
              setpoint);
      setpoint.approach(travel, along, speed);
    } else {
      double bearing = Math.atan2(dy, dx);
      // Aiming off to the far side of the line of arrival draws the robot onto that line as it
      // closes in.
      double bend =
          Double.isNaN(arrival)
              ? 0
              : Math.tanh(CURVE_GAIN * Angles.wrap(bearing - arrival) / MOST_AIM_OFF);
      double aimPerBearing = Double.isNaN(arrival) ? 1 : 1 + CURVE_GAIN * (1 - bend * bend);
      double fade = Numbers.clamp(distance / NEAR - 1, 0, 1);
      double curvature = aimPerBearing * Math.sin(bearing - leading) / Math.max(distance, NEAR);
      error = Angles.wrap(bearing + fade * MOST_AIM_OFF * bend - leading);
      setpoint.travel(sign, 0, curvature);
      setpoint.turn(turning, error, state.omega - speed * curvature);
      setpoint.approach(travel, distance, speed);
      setpoint.limitSpeed(
          Math.min(
              Math.sqrt(lateralLimit / Math.abs(curvature)),
              turning.maxSpeed() / Math.abs(curvature)));
    }
    // It must have time to line up before it gets there.
    setpoint.limitSpeed(
        Math.min(travel.maxSpeed() * alignment(error), distance / (1.5 * turning.seconds(error))));
    heading = state.heading;
  }

  @Override
  public double expectedSeconds() {
    return expectedSeconds;
  }

  @Override
  public double endHeading() {
    return Double.isNaN(finalHeading) ? heading : finalHeading;
  }
}
