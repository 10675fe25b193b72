package org.lib5839.pursuit;

import org.lib5839.chassis.internal.BrakingCurve;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.core.geometry.Angles;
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

  /** Has a holonomic robot travel along a unit vector on the field, facing as its leg says. */
  static void slide(
      double x,
      double y,
      Progress progress,
      RobotState state,
      BrakingCurve turning,
      Setpoint setpoint) {
    double speed = state.velocityAlong(x, y);
    double turn = progress.at(progress.leg.turn);
    setpoint.travel(state.forward(x, y), state.left(x, y), turn);
    setpoint.steerAlpha += speed * speed * progress.at(progress.leg.turnChange);
    setpoint.turn(
        turning,
        Angles.wrap(progress.at(progress.leg.heading) - state.heading),
        state.omega - speed * turn);
  }
}
