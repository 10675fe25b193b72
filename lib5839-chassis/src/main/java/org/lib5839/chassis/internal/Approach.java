package org.lib5839.chassis.internal;

import java.util.List;
import java.util.Optional;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;

/** What every move to a point shares: its target, and its progress. */
public abstract class Approach implements Guidance {
  /** Inside this many metres, the bearing to a target swings too fast to steer by. */
  static final double NEAR = 0.075;

  final MotionOptions options;
  final Settling travelSettling;
  final Settling turnSettling;
  final double targetX;
  final double targetY;
  final double startDistance;

  /** The unit direction from the start to the target. */
  final double lineX;

  final double lineY;
  double distance;
  private double traveled;

  Approach(MotionStart start, Vector2 target) {
    options = start.options();
    travelSettling = Settling.ofTravel(start);
    turnSettling = Settling.ofTurn(start);
    targetX = target.x();
    targetY = target.y();
    RobotState state = start.state();
    startDistance = Numbers.norm(targetX - state.x, targetY - state.y);
    distance = startDistance;
    lineX = distance > 0 ? (targetX - state.x) / distance : state.cos;
    lineY = distance > 0 ? (targetY - state.y) / distance : state.sin;
  }

  /** Returns the guidance to a point, and to a heading there unless it is NaN. */
  public static Approach to(MotionStart start, Vector2 target, double heading, Style style) {
    return start.dynamics().isHolonomic()
        ? new HolonomicApproach(start, target, heading, style)
        : new TankApproach(start, target, heading, style);
  }

  /** How the robot gets there. */
  public enum Style {
    /** Heads for the target from wherever it is, on a curve if a tank must arrive at a heading. */
    AIM,
    /** Stays on the straight line from its start to the target. */
    HOLD_LINE,
    /** Like HOLD_LINE, but a tank ends level with the target even if it was pushed aside. */
    DISTANCE,
    /** Like AIM, with no curve. */
    DIRECT
  }

  @Override
  public final boolean guide(RobotState state, Time dt, Setpoint setpoint) {
    double dx = targetX - state.x;
    double dy = targetY - state.y;
    distance = Numbers.norm(dx, dy);
    traveled += state.speed() * dt.seconds();
    setpoint.maxAcceleration = options.maxAcceleration;
    boolean arrived = steer(state, dx, dy, setpoint);
    setpoint.limitTurnRate(options.maxTurnRate);
    if (!options.chained) {
      return arrived;
    }
    boolean passed =
        distance < 2 * NEAR && dx * lineX + dy * lineY < 0 && state.velocityAlong(dx, dy) < 0;
    return arrived
        || passed
        || toClose(dx, dy) <= Math.max(options.exitRange, options.positionTolerance);
  }

  /**
   * Fills in the setpoint for a target at (dx, dy) on the field from the robot, and returns whether
   * it has settled there.
   */
  abstract boolean steer(RobotState state, double dx, double dy, Setpoint setpoint);

  /** Returns how much of the way to a target at (dx, dy) the robot means to close. */
  double toClose(double dx, double dy) {
    return distance;
  }

  @Override
  public final List<Vector2> route() {
    return List.of(
        new Vector2(targetX - startDistance * lineX, targetY - startDistance * lineY),
        new Vector2(targetX, targetY));
  }

  @Override
  public final Optional<Vector2> aimPoint() {
    return Optional.of(new Vector2(targetX, targetY));
  }

  @Override
  public final double traveled() {
    return traveled;
  }

  @Override
  public final double remaining() {
    return distance;
  }
}
