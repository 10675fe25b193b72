package org.lib5839.pursuit;

import org.lib5839.chassis.internal.BrakingCurve;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.chassis.internal.TankApproach;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.units.Time;

/** Steers by the path's own bend, and corrects the offset from it. */
final class TrajectorySteering implements Steering {
  // In the last stretch a tank stops correcting its offset, which it could only do by swivelling.
  private static final double STRAIGHTEN_WITHIN = 0.08;
  // Further from the path than this, its bend is no guide.
  private static final double ON_PATH = 0.1;
  private static final double LEAST_RADIUS_SHARE = 0.7;
  private static final double SIDESTEP_SHARE = 0.8;

  private final boolean holonomic;
  private final BrakingCurve turning;
  private final BrakingCurve sideways;

  TrajectorySteering(MotionStart start) {
    holonomic = start.dynamics().isHolonomic();
    turning = start.turning(1);
    BrakingCurve travel = start.travel(1, 0, 0.5);
    sideways =
        new BrakingCurve(
            travel.maxSpeed() / 2, travel.braking(), SIDESTEP_SHARE * travel.gain(), 0);
  }

  @Override
  public double steer(Progress progress, RobotState state, Time dt, Setpoint setpoint) {
    Leg leg = progress.leg;
    double trust = Numbers.clamp(2 - progress.gap / ON_PATH, 0, 1);
    // Beside a bend, the robot's own line bends more on the inside and less on the outside.
    double bend = progress.at(leg.curvature);
    double curvature = trust * bend / Math.max(LEAST_RADIUS_SHARE, 1 - bend * progress.offset);
    if (holonomic) {
      Steering.slide(progress.cos, progress.sin, progress, state, turning, setpoint);
      double speed = state.velocityAlong(progress.cos, progress.sin);
      double drift = state.velocityAlong(-progress.sin, progress.cos);
      setpoint.sidestep(
          -sideways.speed(progress.offset),
          speed * speed * curvature - sideways.slope(progress.offset) * drift);
      return 1;
    }
    double sign = leg.backwards ? -1 : 1;
    double speed = sign * state.vx;
    double offset = progress.offset * Numbers.clamp(progress.remaining() / STRAIGHTEN_WITHIN, 0, 1);
    setpoint.travel(sign, 0, curvature);
    setpoint.steerAlpha += trust * speed * speed * progress.at(leg.turnChange);
    double headingOffset = Angles.wrap(state.heading - progress.at(leg.heading));
    return TankApproach.alignment(
        TankApproach.steerOntoLine(
            offset, headingOffset, speed, state.omega - speed * curvature, turning, setpoint));
  }
}
