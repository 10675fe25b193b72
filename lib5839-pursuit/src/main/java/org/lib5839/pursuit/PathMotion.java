package org.lib5839.pursuit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.Travel;
import org.lib5839.chassis.internal.Guidance;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.core.action.Action;
import org.lib5839.core.control.PidGains;

/**
 * Follows a path; {@code drive.follow(path)} makes one. The robot keeps to the plan by distance, so
 * after a shove or a block it rejoins the path where it left it. It stops and turns on the spot at
 * a cusp. It arrives within 1 in by default.
 */
public final class PathMotion extends Travel<PathMotion> {
  private final Path path;
  private Follower follower = Follower.TRAJECTORY;
  private boolean reverseAtCusps;
  private @Nullable PidGains pidGains;

  PathMotion(Drive drive, Path path) {
    super(drive);
    this.path = path;
    within(PathFollower.TOLERANCE);
    drive.eventActions().forEach(this::bind);
  }

  /** Chooses how to steer. Default: {@link Follower#TRAJECTORY}. */
  public PathMotion using(Follower newFollower) {
    follower = newFollower;
    return this;
  }

  /**
   * Steers by {@link Follower#PID} with these gains: rad/s for each radian of the goal's bearing on
   * a tank drive, and m/s for each metre of its offset on a holonomic one.
   */
  public PathMotion using(PidGains gains) {
    pidGains = gains;
    return using(Follower.PID);
  }

  /** Backs out of each cusp, and drives out of the next, instead of turning round there. */
  public PathMotion reversingAtCusps() {
    reverseAtCusps = true;
    return this;
  }

  /**
   * Starts an action at each of the path's events of this name. Throws if it has none, which is
   * usually a misspelling.
   */
  public PathMotion on(String event, Action action) {
    List<String> names =
        path.marks(PathMark.Event.class).stream().map(PathMark.Event::name).distinct().toList();
    if (!names.contains(event)) {
      throw new IllegalArgumentException(
          path + " has no event '" + event + "'; its events are " + names);
    }
    bind(event, action);
    return this;
  }

  @Override
  protected Guidance plan(MotionStart start) {
    return guidance(path, start, follower, reverseAtCusps, pidGains);
  }

  @Override
  public String toString() {
    return "follow " + path;
  }

  static Guidance guidance(
      Path path,
      MotionStart given,
      Follower follower,
      boolean reverseAtCusps,
      @Nullable PidGains pidGains) {
    MotionStart start = given.with(TeamLimits.withTurnRate(path, given.options()));
    Steering steering =
        switch (follower) {
          case TRAJECTORY -> new TrajectorySteering(start);
          case PURSUIT -> new PursuitSteering(start);
          case PID -> new PidSteering(start, pidGains);
        };
    return new PathGuidance(
        new Trajectory(
            path, start.dynamics(), start.gains(), start.options(), follower, reverseAtCusps),
        start,
        steering);
  }

  private void bind(String name, Action action) {
    for (PathMark.Event event : path.marks(PathMark.Event.class)) {
      if (event.name().equals(name)) {
        at(event.at().isLessThan(path.length()) ? event.at() : path.length(), action);
      }
    }
  }
}
