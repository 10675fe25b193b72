package org.lib5839.chassis.internal;

import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Vector2;

/** Takes a holonomic drive straight to a point, turning as it goes. */
final class HolonomicApproach extends Approach {
  private static final double SIDESTEP_SHARE = 0.7;

  private final BrakingCurve travel;
  private final BrakingCurve sideways;
  private final BrakingCurve turning;
  private final double heading;
  private final boolean holdingLine;
  private final double expectedSeconds;
  private boolean placed;

  HolonomicApproach(MotionStart start, Vector2 target, double finalHeading, Style style) {
    super(start, target);
    RobotState state = start.state();
    holdingLine = style == Style.HOLD_LINE || style == Style.DISTANCE;
    if (!Double.isNaN(finalHeading)) {
      heading = finalHeading;
    } else {
      heading =
          distance < NEAR
              ? start.heldHeading()
              : Math.atan2(lineY, lineX) + (options.backwards ? Math.PI : 0);
    }
    double turn = Angles.wrap(heading - state.heading);
    double endX = lineX * Math.cos(heading) + lineY * Math.sin(heading);
    double endY = lineY * Math.cos(heading) - lineX * Math.sin(heading);
    double travelSeconds = start.travel(endX, endY, 1).seconds(distance);
    double turnSeconds = start.turning(1).seconds(turn);
    // The wheels are shared out so that the turn is over a little before the move is.
    double turnShare =
        turnSeconds > 0
            ? Numbers.clamp(1.2 * turnSeconds / (turnSeconds + travelSeconds), 0.4, 1)
            : 0.4;
    turning = start.turning(turnShare);
    travel = start.travel(endX, endY, 1.2 - turnShare / 2);
    // Even a chained move comes to rest across its line.
    sideways = new BrakingCurve(travel.maxSpeed(), travel.braking(), travel.gain(), 0);
    expectedSeconds = travel.seconds(distance) + turning.seconds(turn);
  }

  @Override
  boolean steer(RobotState state, double dx, double dy, Setpoint setpoint) {
    boolean onLine = (holdingLine && dx * lineX + dy * lineY > NEAR) || distance == 0;
    double unitX = onLine ? lineX : dx / distance;
    double unitY = onLine ? lineY : dy / distance;
    setpoint.travel(state.forward(unitX, unitY), state.left(unitX, unitY), 0);
    double closing = state.velocityAlong(unitX, unitY);
    double error = Angles.wrap(heading - state.heading);
    double ahead = dx * unitX + dy * unitY;
    // Each axis aims past its target only once the other is there, or it would hunt while it waits.
    boolean turned = Math.abs(error) < 3 * options.headingTolerance;
    placed =
        placed
            ? distance < 0.8 * options.positionTolerance
            : travelSettling.isSettled(distance, closing);
    setpoint.approach(travel, placed ? 0 : turned ? travelSettling.aim(ahead) : ahead, closing);
    if (onLine) {
      setpoint.sidestep(SIDESTEP_SHARE * sideways.speed(dy * unitX - dx * unitY), 0);
    }
    setpoint.turn(
        turning,
        distance < 2 * options.positionTolerance ? turnSettling.aim(error) : error,
        state.omega);
    return placed
        && travelSettling.isSlow(state.speed())
        && turnSettling.isSettled(error, state.omega);
  }

  @Override
  public double expectedSeconds() {
    return expectedSeconds;
  }

  @Override
  public double endHeading() {
    return heading;
  }
}
