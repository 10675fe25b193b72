package org.lib5839.chassis.internal;

import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.TurnDirection;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;

/** Turns to a heading or towards a point, on the spot or about a pivot to one side. */
public final class TurnGuidance implements Guidance {
  // Nearer than this, a point has no usable bearing.
  private static final double UNDERFOOT = 0.025;

  private final MotionOptions options;
  private final BrakingCurve curve;
  private final Settling settling;
  private final Settling travelSettling;
  private final double pivot;
  private final @Nullable Vector2 point;
  private final double total;
  private double target;
  private double error;

  private TurnGuidance(MotionStart start, double pivot, @Nullable Vector2 point, double turn) {
    this.pivot = pivot;
    this.point = point;
    options = start.options();
    BrakingCurve stopping = options.turning(start.dynamics(), start.gains(), pivot, 1);
    double exitRate =
        options.chained ? options.exitFraction * start.dynamics().maxSpeed(pivot, 0, 1) : 0;
    curve =
        new BrakingCurve(
            Math.min(stopping.maxSpeed(), options.maxSpeed / Math.abs(pivot)),
            Math.min(stopping.braking(), options.maxAcceleration / Math.abs(pivot)),
            stopping.gain(),
            exitRate);
    settling = Settling.ofTurn(start);
    travelSettling = Settling.ofTravel(start);
    total = turn;
    error = turn;
    target = start.state().heading + turn;
  }

  /** Turns by an amount from the held heading, which may be several whole turns. */
  public static TurnGuidance by(MotionStart start, double pivot, double radians) {
    return new TurnGuidance(
        start, pivot, null, Angles.wrap(start.heldHeading() - start.state().heading) + radians);
  }

  /** Turns to a heading. */
  public static TurnGuidance to(
      MotionStart start, double pivot, double heading, TurnDirection direction) {
    return new TurnGuidance(start, pivot, null, amount(start, heading, direction));
  }

  /** Turns until the front, or the back, faces a point. */
  public static TurnGuidance toward(
      MotionStart start, double pivot, Vector2 point, TurnDirection direction) {
    RobotState state = start.state();
    double dx = point.x() - state.x;
    double dy = point.y() - state.y;
    // No heading along an arc faces a point inside it, so the robot would circle until time ran
    // out.
    boolean inside =
        Numbers.norm(state.forward(dx, dy), state.left(dx, dy) - pivot)
            < Math.abs(pivot) + UNDERFOOT;
    return new TurnGuidance(
        start,
        inside ? 0 : pivot,
        point,
        amount(
            start,
            bearing(start.state(), point, start.options(), start.state().heading),
            direction));
  }

  @Override
  public boolean guide(RobotState state, Time dt, Setpoint setpoint) {
    if (point != null) {
      target = bearing(state, point, options, target);
    }
    error = Angles.nearestCoterminal(target - state.heading, error);
    if (pivot == 0) {
      setpoint.turn(curve, settling.aim(error), state.omega);
    } else {
      setpoint.travel(Math.signum(pivot), 0, 1 / Math.abs(pivot));
      setpoint.approach(curve, settling.aim(error), state.omega);
      setpoint.speed *= Math.abs(pivot);
      setpoint.acceleration *= Math.abs(pivot);
      setpoint.steerAy = state.vx * state.omega;
      setpoint.maxAcceleration = options.maxAcceleration;
    }
    if (options.chained) {
      return error * Math.signum(total) <= Math.max(options.exitRange, options.headingTolerance);
    }
    return settling.isSettled(error, state.omega) && travelSettling.isSlow(state.speed());
  }

  @Override
  public double traveled() {
    return Math.max(0, Math.abs(total) - remaining());
  }

  @Override
  public double remaining() {
    return Math.abs(error);
  }

  @Override
  public double expectedSeconds() {
    return curve.seconds(total);
  }

  @Override
  public double endHeading() {
    return target;
  }

  private static double amount(MotionStart start, double heading, TurnDirection direction) {
    double shortest = Angles.wrap(heading - start.state().heading);
    // A robot that is already there must not spin right round because of a sliver of error.
    if (Math.abs(shortest) <= 2 * start.options().headingTolerance) {
      return shortest;
    }
    return switch (direction) {
      case SHORTEST -> shortest;
      case CLOCKWISE -> shortest > 0 ? shortest - Angles.TURN : shortest;
      case COUNTER_CLOCKWISE -> shortest < 0 ? shortest + Angles.TURN : shortest;
    };
  }

  private static double bearing(
      RobotState state, Vector2 point, MotionOptions options, double fallback) {
    double dx = point.x() - state.x;
    double dy = point.y() - state.y;
    return Numbers.norm(dx, dy) < UNDERFOOT
        ? fallback
        : Math.atan2(dy, dx) + (options.backwards ? Math.PI : 0);
  }
}
