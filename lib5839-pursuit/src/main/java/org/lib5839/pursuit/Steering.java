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
    double turn = trust * progress.at(progress.leg.turn);
    setpoint.travel(state.forward(x, y), state.left(x, y), turn);
    setpoint.steerAlpha += trust * speed * speed * progress.at(progress.leg.turnChange);
    setpoint.turn(turning, error, state.omega - speed * turn);
  }
}
