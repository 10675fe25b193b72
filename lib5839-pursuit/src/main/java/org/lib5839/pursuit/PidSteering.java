package org.lib5839.pursuit;

import static org.lib5839.core.units.Units.milliseconds;

import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.internal.BrakingCurve;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.chassis.internal.TankApproach;
import org.lib5839.core.control.Pid;
import org.lib5839.core.control.PidGains;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;

/**
 * Pure pursuit by PID. A tank turns at the rate that a PID gives for the goal's bearing; a
 * holonomic robot slides at the rate that it gives for the goal's offset.
 */
final class PidSteering implements Steering {
  // In the last stretch a tank stops turning for the goal, which it could only do by swivelling.
  private static final double STRAIGHTEN_WITHIN = 0.05;

  private final boolean holonomic;
  private final BrakingCurve turning;
  private final GoalPoint goal;
  private final Pid pid;

  PidSteering(MotionStart start, @Nullable PidGains chosen) {
    holonomic = start.dynamics().isHolonomic();
    turning = start.turning(1);
    goal = new GoalPoint(start.gains());
    double kP = holonomic ? 0.45 * start.gains().position() : 0.8 * start.gains().heading();
    pid =
        new Pid(chosen == null ? new PidGains(kP, 0, holonomic ? 0.1 : 0.3) : chosen)
            .filterDerivative(milliseconds(20))
            .limitOutput(holonomic ? start.travel(0, 1, 1).maxSpeed() : turning.maxSpeed());
  }

  @Override
  public void reset() {
    pid.reset();
  }

  @Override
  public Vector2 aimPoint(Progress progress) {
    return new Vector2(progress.x + goal.chordX, progress.y + goal.chordY);
  }

  @Override
  public double steer(Progress progress, RobotState state, Time dt, Setpoint setpoint) {
    goal.update(progress, state);
    if (holonomic) {
      Steering.slide(progress.cos, progress.sin, progress, state, turning, setpoint);
      setpoint.sidestep(pid.update(0, goal.dx * progress.sin - goal.dy * progress.cos, dt), 0);
      return 1;
    }
    double sign = progress.leg.backwards ? -1 : 1;
    double bearing = goal.bearing(state, sign);
    setpoint.travel(sign, 0, 0);
    setpoint.steerOmega +=
        pid.update(0, -bearing, dt) * Numbers.clamp(progress.remaining() / STRAIGHTEN_WITHIN, 0, 1);
    return TankApproach.alignment(bearing);
  }
}
