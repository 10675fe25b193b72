package org.lib5839.chassis.internal;

import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Vector2;

/** Takes a holonomic drive straight to a point, turning as it goes. */
final class HolonomicApproach extends Approach {
  private final BrakingCurve travel;
  private final BrakingCurve turning;
  private final double heading;
  private final boolean holdingLine;
  private final double expectedSeconds;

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
    expectedSeconds = travel.seconds(distance) + turning.seconds(turn);
  }

  @Override
  boolean steer(RobotState state, double dx, double dy, Setpoint setpoint) {
    boolean onLine = (holdingLine && dx * lineX + dy * lineY > NEAR) || distance == 0;
    double unitX = onLine ? lineX : dx / distance;
    double unitY = onLine ? lineY : dy / distance;
    setpoint.travel(state.forward(unitX, unitY), state.left(unitX, unitY), 0);
    setpoint.approach(travel, dx * unitX + dy * unitY, state.velocityAlong(unitX, unitY));
    if (onLine) {
      setpoint.sidestep(travel.speed(dy * unitX - dx * unitY) * (options.chained ? 0.1 : 0.7), 0);
    }
    double error = Angles.wrap(heading - state.heading);
    setpoint.turn(turning, error, state.omega);
    return isResting(state, distance)
        && TurnGuidance.isSettled(error, state.omega, options.headingTolerance);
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
