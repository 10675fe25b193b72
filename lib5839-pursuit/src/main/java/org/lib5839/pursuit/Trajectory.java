package org.lib5839.pursuit;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.lib5839.chassis.DriveGains;
import org.lib5839.chassis.DriveModel;
import org.lib5839.chassis.internal.BrakingCurve;
import org.lib5839.chassis.internal.Dynamics;
import org.lib5839.chassis.internal.MotionOptions;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.LinearVelocity;
import org.lib5839.core.units.Time;

/**
 * A path fitted to one robot: smoothed, cut at its corners, and given the fastest speeds that the
 * motors, the tyres and the team's limits allow, less a margin for correcting errors. Followers
 * keep to it by distance, so its times are a forecast.
 */
public final class Trajectory {
  private static final double CUSP = Math.PI / 2;

  /**
   * The plan at one moment.
   *
   * @param distance how far along the path
   * @param speed along the path; never negative, even when the robot's back leads
   * @param curvature the path's bend in radians per metre, positive to the left
   */
  public record State(
      Time time, Length distance, Pose pose, LinearVelocity speed, double curvature) {}

  private final Path path;
  private final List<Leg> legs;
  private final List<double[]> speeds = new ArrayList<>();
  private final List<double[]> times = new ArrayList<>();
  private final double waitBefore;
  private final double duration;
  private final Supplier<List<State>> states = Suppliers.memoize(this::listStates);

  Trajectory(
      Path path,
      Dynamics dynamics,
      DriveGains gains,
      MotionOptions options,
      Follower follower,
      boolean reverseAtCusps) {
    this.path = path;
    legs = LegCutter.cut(path);
    waitBefore = LegCutter.waitBefore(path, legs);
    HeadingPlanner headings = new HeadingPlanner(path, dynamics.isHolonomic());
    SpeedPlanner planner =
        new SpeedPlanner(dynamics, new TeamLimits(path, options), follower.bendShare());
    BrakingCurve turning = options.turning(dynamics, gains, 0, 1);
    double clock = waitBefore;
    Leg previous = null;
    for (Leg leg : legs) {
      boolean cusp =
          previous != null
              && Math.abs(Angles.wrap(leg.direction[0] - previous.direction[previous.size - 1]))
                  > CUSP;
      leg.backwards =
          previous == null
              ? path.isBackwards() || options.backwards
              : previous.backwards != (cusp && reverseAtCusps);
      headings.plan(leg);
      clock +=
          previous == null
              ? 0
              : turning.seconds(Angles.wrap(leg.heading[0] - previous.heading[previous.size - 1]));
      boolean flying =
          options.chained && speeds.size() == legs.size() - 1 && Double.isNaN(leg.waitAfter);
      clock =
          addTimes(
              leg,
              planner.plan(leg, flying ? options.exitFraction * dynamics.maxSpeed(1, 0, 0) : 0),
              clock);
      clock += Double.isNaN(leg.waitAfter) ? 0 : leg.waitAfter;
      previous = leg;
    }
    duration = clock;
  }

  /**
   * Plans a path from rest to rest for a robot. It takes time in proportion to the path's length.
   */
  public static Trajectory plan(Path path, DriveModel model) {
    return new Trajectory(
        path,
        new Dynamics(model),
        DriveGains.of(model),
        TeamLimits.withTurnRate(path, new MotionOptions()),
        Follower.TRAJECTORY,
        false);
  }

  /** Returns the path that was planned. */
  public Path path() {
    return path;
  }

  /** Returns how long it takes, with its waits and its turns on the spot. */
  public Time duration() {
    return new Time(duration);
  }

  /**
   * Returns the plan at samples under 1.2 in apart. Time strictly increases, and so does distance
   * except where the robot stands to wait or turn.
   */
  public List<State> states() {
    return states.get();
  }

  /** Returns the plan at a time; beyond either end, at that end. */
  public State stateAt(Time time) {
    return find(state -> state.time().seconds(), time.seconds(), /* byTime= */ true);
  }

  /**
   * Returns the plan on first reaching a distance along the path; beyond either end, at that end.
   */
  public State stateAt(Length distance) {
    return find(state -> state.distance().meters(), distance.meters(), /* byTime= */ false);
  }

  List<Leg> legs() {
    return legs;
  }

  double waitBefore() {
    return waitBefore;
  }

  private double addTimes(Leg leg, double[] speed, double start) {
    double[] time = new double[leg.size];
    time[0] = start;
    for (int i = 1; i < leg.size; i++) {
      time[i] = time[i - 1] + 2 * (leg.along[i] - leg.along[i - 1]) / (speed[i - 1] + speed[i]);
    }
    speeds.add(speed);
    times.add(time);
    return time[leg.size - 1];
  }

  private List<State> listStates() {
    List<State> all = new ArrayList<>();
    Pose start =
        legs.isEmpty()
            ? path.startPose()
            : new Pose(path.start(), Rotation.ofRadians(legs.get(0).heading[0]));
    all.add(new State(Time.ZERO, Length.ZERO, start, LinearVelocity.ZERO, 0));
    for (int number = 0; number < legs.size(); number++) {
      Leg leg = legs.get(number);
      for (int i = 0; i < leg.size; i++) {
        append(
            all,
            new State(
                new Time(times.get(number)[i]),
                new Length(leg.pathDistance[i]),
                Pose.ofSi(leg.x[i], leg.y[i], leg.heading[i]),
                new LinearVelocity(speeds.get(number)[i]),
                leg.curvature[i]));
      }
      standFor(all, Double.isNaN(leg.waitAfter) ? 0 : leg.waitAfter);
    }
    standFor(all, legs.isEmpty() ? duration : 0);
    return List.copyOf(all);
  }

  private static void standFor(List<State> all, double seconds) {
    State last = all.get(all.size() - 1);
    append(
        all,
        new State(
            last.time().plus(new Time(seconds)),
            last.distance(),
            last.pose(),
            last.speed(),
            last.curvature()));
  }

  private static void append(List<State> all, State state) {
    if (state.time().isGreaterThan(all.get(all.size() - 1).time())) {
      all.add(state);
    }
  }

  private State find(ToDoubleFunction<State> key, double wanted, boolean byTime) {
    Require.finite("the place to look up in a trajectory", wanted);
    List<State> all = states();
    int low = 0;
    int high = all.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (key.applyAsDouble(all.get(middle)) < wanted) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    State after = all.get(low);
    if (low == 0 || key.applyAsDouble(after) <= wanted) {
      return after;
    }
    State before = all.get(low - 1);
    double fraction =
        (wanted - key.applyAsDouble(before))
            / (key.applyAsDouble(after) - key.applyAsDouble(before));
    return between(before, after, fraction, byTime);
  }

  /** Interpolates at steady acceleration, so time and distance go by at different fractions. */
  private static State between(State before, State after, double fraction, boolean byTime) {
    double from = before.speed().si();
    double to = after.speed().si();
    double speed =
        byTime
            ? from + fraction * (to - from)
            : Math.sqrt(from * from + fraction * (to * to - from * from));
    double ofTime =
        byTime || from + speed == 0 ? fraction : fraction * (from + to) / (from + speed);
    double ofWay = !byTime || from + to == 0 ? fraction : fraction * (from + speed) / (from + to);
    return new State(
        before.time().plus(after.time().minus(before.time()).times(ofTime)),
        before.distance().plus(after.distance().minus(before.distance()).times(ofWay)),
        new Pose(
            before.pose().position().interpolate(after.pose().position(), ofWay),
            before.pose().heading().interpolate(after.pose().heading(), ofWay)),
        new LinearVelocity(speed),
        before.curvature() + ofWay * (after.curvature() - before.curvature()));
  }
}
