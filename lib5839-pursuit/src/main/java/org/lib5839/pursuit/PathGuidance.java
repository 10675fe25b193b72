package org.lib5839.pursuit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.internal.Approach;
import org.lib5839.chassis.internal.BrakingCurve;
import org.lib5839.chassis.internal.Guidance;
import org.lib5839.chassis.internal.MotionOptions;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.chassis.internal.Settling;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;

/**
 * Drives a trajectory's legs in turn: lines up, travels, stops, and waits. If it ends off the mark,
 * it moves there.
 */
final class PathGuidance implements Guidance {
  // It sets off along a leg once within this of the leg's heading; already moving, it steers in
  // from further round.
  private static final double LINED_UP = Math.toRadians(18);
  private static final double LINED_UP_AT_SPEED = Math.toRadians(50);
  // It starts to turn for the next leg once this near a corner and this slow.
  private static final double AT_CORNER = 0.015;
  private static final double CORNER_SPEED = 0.27;
  // The robot slows as it strays, down to a quarter of its speed at this distance.
  private static final double FAR_OFF = 0.25;
  private static final double TAIL_TAPER = 0.5;

  private enum Phase {
    WAIT,
    LINE_UP,
    TRAVEL,
    CORRECT
  }

  private final Trajectory trajectory;
  private final MotionStart start;
  private final MotionOptions options;
  private final Steering steering;
  private final Steering backingUp;
  private final BrakingCurve turning;
  private final Settling travelSettling;
  private final Settling turnSettling;
  private final double topSpeed;
  private final double length;
  private @Nullable Progress progress;
  private @Nullable Guidance correction;
  private Phase phase = Phase.WAIT;
  private boolean inPlace;
  private int nextLeg;
  private double waitLeft;
  private double traveled;

  PathGuidance(Trajectory trajectory, MotionStart start, Steering steering) {
    this.trajectory = trajectory;
    this.start = start;
    this.steering = steering;
    options = start.options();
    backingUp = new TrajectorySteering(start);
    turning = start.turning(1);
    travelSettling = Settling.ofTravel(start);
    turnSettling = Settling.ofTurn(start);
    topSpeed = start.dynamics().maxSpeed(1, 0, 0);
    length = trajectory.path().length().meters();
    waitLeft = trajectory.waitBefore();
  }

  @Override
  public boolean guide(RobotState state, Time dt, Setpoint setpoint) {
    if (phase == Phase.WAIT) {
      if (waitLeft > 1e-9) {
        waitLeft -= dt.seconds();
        return false;
      }
      if (nextLeg < trajectory.legs().size()) {
        progress = new Progress(trajectory.legs().get(nextLeg++));
        steering.reset();
        inPlace = false;
        phase = Phase.LINE_UP;
      } else if (finish(state)) {
        return true;
      }
    }
    if (correction != null) {
      return correction.guide(state, dt, setpoint);
    }
    Progress place = Objects.requireNonNull(progress);
    place.update(state);
    traveled = Math.max(traveled, place.at(place.leg.pathDistance));
    if (phase == Phase.LINE_UP && !lineUp(place, state, setpoint)) {
      return false;
    }
    phase = Phase.TRAVEL;
    travel(place, state, dt, setpoint);
    boolean last = nextLeg == trajectory.legs().size();
    if (last
        && options.chained
        && Double.isNaN(place.leg.waitAfter)
        && place.remaining() <= Math.max(options.exitRange, AT_CORNER)
        && place.gap < FAR_OFF) {
      return true;
    }
    if (!hasEnded(place, state, last, setpoint)) {
      return false;
    }
    traveled = place.leg.pathDistance[place.leg.size - 1];
    waitLeft = Double.isNaN(place.leg.waitAfter) ? 0 : place.leg.waitAfter;
    phase = Phase.WAIT;
    return last && waitLeft == 0 && finish(state);
  }

  /** Returns whether the robot is at the end of the path, and otherwise plans a move there. */
  private boolean finish(RobotState state) {
    Vector2 end = trajectory.path().end();
    if (Numbers.norm(end.x() - state.x, end.y() - state.y) <= options.positionTolerance) {
      return true;
    }
    correction =
        Approach.to(
            start, end, progress == null ? Double.NaN : endHeading(), Approach.Style.DIRECT);
    phase = Phase.CORRECT;
    return false;
  }

  private boolean lineUp(Progress place, RobotState state, Setpoint setpoint) {
    double error = Angles.wrap(place.at(place.leg.heading) - state.heading);
    boolean flying = nextLeg == 1 && state.speed() > CORNER_SPEED;
    if (Math.abs(error) < (flying ? LINED_UP_AT_SPEED : LINED_UP)
        || place.gap > FAR_OFF
        || (flying && start.dynamics().isHolonomic())) {
      return true;
    }
    setpoint.turn(turning, error, state.omega);
    return false;
  }

  private void travel(Progress place, RobotState state, Time dt, Setpoint setpoint) {
    Leg leg = place.leg;
    // Past the end, a goal point could lie behind the robot and turn it round.
    double share = (place.remaining() < 0 ? backingUp : steering).steer(place, state, dt, setpoint);
    double speed = state.vx * setpoint.travelX + state.vy * setpoint.travelY;
    double remaining = travelSettling.aim(place.remaining());
    double gain = start.gains().position();
    double tail = leg.speedLimit[leg.size - 1] > 0 ? 0 : leg.endBraking / (gain * gain);
    // The plan brakes steadily to the end. Reading it a little ahead near there makes room for a
    // gentle tail.
    double ahead =
        leg.length()
            - place.remaining()
            + (tail / 2 - travelSettling.overreach())
                * Numbers.clamp(1 - (remaining - tail) / TAIL_TAPER, 0, 1);
    int piece = leg.pieceAfter(Math.max(0, place.piece - 1), ahead);
    double from = leg.speedLimit[piece] * leg.speedLimit[piece];
    double to = leg.speedLimit[piece + 1] * leg.speedLimit[piece + 1];
    setpoint.speed = Math.sqrt(from + leg.fraction(piece, ahead) * (to - from));
    setpoint.acceleration =
        (to - from)
            / (2 * (leg.along[piece + 1] - leg.along[piece]))
            * Numbers.clamp(speed / Math.max(setpoint.speed, 1e-3), 0, 1.5);
    if (remaining < tail) {
      setpoint.speed = gain * remaining;
      setpoint.acceleration = -gain * speed;
      setpoint.limitSpeed(leg.speedCap[piece]);
    }
    double straying = Numbers.clamp(1.3 - place.gap / FAR_OFF, 0.25, 1);
    setpoint.limitSpeed(topSpeed * Math.min(share, straying));
    setpoint.maxAcceleration = leg.maxAcceleration[piece];
  }

  private boolean hasEnded(Progress place, RobotState state, boolean last, Setpoint setpoint) {
    double remaining = place.remaining();
    if (!last && Double.isNaN(place.leg.waitAfter)) {
      return remaining < AT_CORNER && state.speed() < CORNER_SPEED;
    }
    inPlace =
        inPlace
            ? Math.abs(remaining) < options.positionTolerance
            : travelSettling.isSettled(remaining, state.velocityAlong(place.cos, place.sin))
                && travelSettling.isSlow(state.speed());
    if (!inPlace) {
      return false;
    }
    if (!start.dynamics().isHolonomic()) {
      return turnSettling.isSlow(state.omega) && travelSettling.isSlow(state.speed());
    }
    // In place, it only turns: chasing the last fraction of an inch as well would keep swerve
    // modules swivelling.
    double headingError = Angles.wrap(place.leg.heading[place.leg.size - 1] - state.heading);
    setpoint.clear();
    setpoint.turn(turning, turnSettling.aim(headingError), state.omega);
    return turnSettling.isSettled(headingError, state.omega);
  }

  @Override
  public int ticksToConfirm() {
    return 0;
  }

  @Override
  public double traveled() {
    return traveled;
  }

  @Override
  public double remaining() {
    return length - traveled;
  }

  @Override
  public double expectedSeconds() {
    Vector2 first = trajectory.path().start();
    double toJoin = Numbers.norm(first.x() - start.state().x, first.y() - start.state().y);
    return trajectory.duration().seconds()
        + turning.seconds(Math.PI)
        + 2 * start.travel(1, 0, 1).seconds(toJoin);
  }

  @Override
  public double endHeading() {
    return progress == null ? start.heldHeading() : progress.leg.heading[progress.leg.size - 1];
  }
}
