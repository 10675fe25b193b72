package org.lib5839.pursuit;

import org.lib5839.chassis.internal.BrakingCurve;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;

/** The part of following in which the followers differ. */
interface Steering {
  /**
   * In rad/m. A quicker change of facing is all but a turn on the spot, and is left to feedback:
   * tied to a crawl, it would keep swerve modules swivelling.
   */
  double MOST_TURN_FED_FORWARD = 20;

  double CRAWL_METERS_PER_SECOND = 0.075;
  double QUICK_RADIANS_PER_METER = 3;
  double MOST_LEAD_RADIANS = 0.1;

  /** Forgets the previous leg. */
  default void reset() {}

  /**
   * Sets the direction of travel and the steering, and returns the share from 0 to 1 of the planned
   * speed that is safe.
   */
  double steer(Progress progress, RobotState state, Time dt, Setpoint setpoint);

  /** Returns the point that it last steered for. */
  default Vector2 aimPoint(Progress progress) {
    return new Vector2(progress.x, progress.y);
  }

  /** Has a holonomic robot travel along a unit vector on the field, facing as its leg says. */
  static void slide(
      double x,
      double y,
      Progress progress,
      RobotState state,
      BrakingCurve turning,
      Setpoint setpoint) {
    double speed = state.velocityAlong(x, y);
    double error = Angles.wrap(progress.at(progress.leg.heading) - state.heading);
    // Far from its facing, feeding the facing's change forward could only fight the turn towards
    // it.
    double trust = Numbers.clamp(1.5 - Math.abs(error) / 0.25, 0, 1);
    double turn = trust * Numbers.clamp(progress.at(progress.leg.turn), MOST_TURN_FED_FORWARD);
    if (error * turn < 0) {
      // At a crawl, a robot that has turned ahead of a quick change of facing waits for it to catch
      // up. Turning back while feeding the change forward would keep swerve modules swivelling.
      double waiting =
          Numbers.clamp(2 - speed / CRAWL_METERS_PER_SECOND, 0, 1)
              * Numbers.clamp(Math.abs(turn) / QUICK_RADIANS_PER_METER - 1, 0, 1);
      double lead = waiting * Numbers.clamp(error, MOST_LEAD_RADIANS);
      turn *= 1 - Math.abs(lead) / MOST_LEAD_RADIANS;
      error -= lead;
    }
    setpoint.travel(state.forward(x, y), state.left(x, y), turn);
    setpoint.steerAlpha += trust * speed * speed * progress.at(progress.leg.turnChange);
    setpoint.turn(turning, error, state.omega - speed * turn);
  }
}
