package org.lib5839.pursuit;

import org.lib5839.chassis.internal.BrakingCurve;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.chassis.internal.TankApproach;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;

/** Pure pursuit by curvature: drives the arc that reaches the goal point. */
final class PursuitSteering implements Steering {
  // A goal further round than this is turned to on the spot, since the arc to it would swing wide.
  private static final double MOST_BEARING = Math.toRadians(40);

  private final boolean holonomic;
  private final BrakingCurve turning;
  private final GoalPoint goal;

  PursuitSteering(MotionStart start) {
    holonomic = start.dynamics().isHolonomic();
    turning = start.turning(1);
    goal = new GoalPoint(start.gains());
  }

  @Override
  public Vector2 aimPoint(Progress progress) {
    return new Vector2(progress.x + goal.chordX, progress.y + goal.chordY);
  }

  @Override
  public double steer(Progress progress, RobotState state, Time dt, Setpoint setpoint) {
    goal.update(progress, state);
    if (holonomic) {
      slideAlongArc(progress, state, setpoint);
      return 1;
    }
    double sign = progress.leg.backwards ? -1 : 1;
    double bearing = goal.bearing(state, sign);
    double excess = bearing - Numbers.clamp(bearing, MOST_BEARING);
    setpoint.travel(sign, 0, 2 * sign * state.left(goal.dx, goal.dy) / goal.squared);
    setpoint.steerOmega += turning.speed(excess);
    return TankApproach.alignment(2 * excess);
  }

  /**
   * A holonomic robot can set off along any arc, so it takes the one that bends as the path does.
   */
  private void slideAlongArc(Progress progress, RobotState state, Setpoint setpoint) {
    double distance = Math.sqrt(goal.squared);
    double chord = Math.max(1e-3, Numbers.norm(goal.chordX, goal.chordY));
    double cos = (goal.chordX * progress.cos + goal.chordY * progress.sin) / chord;
    double sin = (goal.chordY * progress.cos - goal.chordX * progress.sin) / chord;
    double x = (goal.dx * cos + goal.dy * sin) / distance;
    double y = (goal.dy * cos - goal.dx * sin) / distance;
    Steering.slide(x, y, progress, state, turning, setpoint);
    double speed = state.velocityAlong(x, y);
    setpoint.sidestep(0, speed * speed * 2 * sin / distance);
  }
}
