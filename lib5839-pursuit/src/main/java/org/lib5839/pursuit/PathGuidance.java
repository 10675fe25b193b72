package org.lib5839.pursuit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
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
import org.lib5839.core.units.Length;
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
  // Under a low limit on turning it lines up closer, so as to leave no longer a turn than this.
  private static final double TURN_LEFT_SECONDS = 0.1;
  // It starts to turn for the next leg once this near a corner and this slow.
  private static final double AT_CORNER = 0.015;
  private static final double CORNER_SPEED = 0.27;
  // The plan has no time for settling at a corner, or for swerve modules to swivel there.
  private static final double SECONDS_A_CORNER = 0.25;
  // The robot slows as it strays, and past this distance it heads straight back to the path.
  private static final double FAR_OFF = 0.25;
  private static final double REJOIN_AHEAD = 0.08;
  private static final double REJOIN_WITHIN = 0.08;
  private static final double REJOIN_SPEED_FRACTION = 0.15;

  private static final double ROUTE_SPACING = 0.04;
  private static final int MOST_ROUTE_PIECES = 1000;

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
  private final LegSpeed legSpeed;
  private final BrakingCurve turning;
  private final Settling travelSettling;
  private final Settling turnSettling;
  private final double topSpeed;
  private final double length;
  private @Nullable Progress progress;
  private @Nullable Guidance correction;
  private @Nullable Guidance detour;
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
    legSpeed = new LegSpeed(start);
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
        if (nextLeg == 1) {
          progress.join(state);
        }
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
    if (detour == null) {
      place.update(state);
      detour = place.gap > FAR_OFF ? rejoin(place) : null;
    }
    if (detour != null) {
      if (!detour.guide(state, dt, setpoint)) {
        return false;
      }
      detour = null;
      setpoint.clear();
      steering.reset();
      place.join(state);
    }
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
        && place.remaining() <= Math.max(options.exitRange, AT_CORNER)) {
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
            start.with(offPath(trajectory.legs().size() - 1)),
            end,
            progress == null ? Double.NaN : endHeading(),
            Approach.Style.DIRECT);
    phase = Phase.CORRECT;
    return false;
  }

  /** Returns the options for a move to a leg from off it, or to a path that has no legs. */
  private MotionOptions offPath(int number) {
    MotionOptions near = options.copy();
    if (trajectory.legs().isEmpty()) {
      near.backwards |= trajectory.path().isBackwards();
      near.maxSpeed = Math.min(options.maxSpeed, trajectory.path().limits().maxSpeed().si());
    } else {
      Leg leg = trajectory.legs().get(number);
      near.backwards = leg.backwards;
      near.maxSpeed = Math.min(options.maxSpeed, leg.fastest);
    }
    return near;
  }

  private boolean lineUp(Progress place, RobotState state, Setpoint setpoint) {
    double error = Angles.wrap(place.at(place.leg.heading) - state.heading);
    boolean flying = nextLeg == 1 && state.speed() > CORNER_SPEED;
    double linedUp =
        Math.min(
            LINED_UP, Math.max(options.headingTolerance, options.maxTurnRate * TURN_LEFT_SECONDS));
    if (Math.abs(error) < (flying ? LINED_UP_AT_SPEED : linedUp)
        || (flying && start.dynamics().isHolonomic())) {
      return true;
    }
    setpoint.turn(turning, error, state.omega);
    return false;
  }

  private void travel(Progress place, RobotState state, Time dt, Setpoint setpoint) {
    // Past the end, a goal point could lie behind the robot and turn it round.
    double share = (place.remaining() < 0 ? backingUp : steering).steer(place, state, dt, setpoint);
    legSpeed.apply(place, state, setpoint);
    setpoint.limitSpeed(
        topSpeed * Math.min(share, Numbers.clamp(1.3 - place.gap / FAR_OFF, 0.3, 1)));
    setpoint.limitTurnRate(options.maxTurnRate);
  }

  /**
   * Plans a move back to the leg, a little past where the robot left it, that hands over without
   * stopping.
   */
  private Guidance rejoin(Progress place) {
    Leg leg = place.leg;
    int sample = leg.pieceAfter(place.piece, leg.along[place.piece] + REJOIN_AHEAD) + 1;
    MotionOptions flying = offPath(nextLeg - 1);
    flying.chained = true;
    flying.exitRange = REJOIN_WITHIN;
    flying.exitFraction = REJOIN_SPEED_FRACTION;
    flying.maxAcceleration = leg.maxAcceleration[place.piece];
    double heading = start.dynamics().isHolonomic() ? leg.heading[sample] : Double.NaN;
    return Approach.to(
        start.with(flying),
        new Vector2(leg.x[sample], leg.y[sample]),
        heading,
        Approach.Style.DIRECT);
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
  public List<Vector2> route() {
    int pieces = (int) Math.min(MOST_ROUTE_PIECES, Math.ceil(length / ROUTE_SPACING));
    return IntStream.rangeClosed(0, pieces)
        .mapToObj(i -> trajectory.path().pointAt(new Length(length * i / Math.max(1, pieces))))
        .toList();
  }

  @Override
  public Optional<Vector2> aimPoint() {
    Guidance other = correction == null ? detour : correction;
    if (other != null) {
      return other.aimPoint();
    }
    return progress == null ? Optional.empty() : Optional.of(steering.aimPoint(progress));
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
        + SECONDS_A_CORNER * Math.max(0, trajectory.legs().size() - 1)
        + 2 * start.with(offPath(0)).travel(1, 0, 1).seconds(toJoin);
  }

  @Override
  public double endHeading() {
    return progress == null ? start.heldHeading() : progress.leg.heading[progress.leg.size - 1];
  }
}
