package org.lib5839.chassis;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.Markers.Measure;
import org.lib5839.chassis.internal.Guidance;
import org.lib5839.chassis.internal.MotionOptions;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.chassis.internal.StallDetector;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.LinearAcceleration;
import org.lib5839.core.units.LinearVelocity;
import org.lib5839.core.units.Time;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An action that drives the robot, with the options that every motion has. Each option changes this
 * motion and returns it. A motion is planned when it starts, from where the robot is then, and
 * always ends with a reason.
 *
 * <p>A marker's action runs beside the motion. On arrival every marker has fired exactly once, and
 * the motion then waits, within its time limit, for their actions to end. If one of those did not
 * arrive, the motion ends with its status. On any other end those actions are cancelled and the
 * remaining markers never fire.
 *
 * @param <M> the kind of motion
 */
public abstract class Motion<M extends Motion<M>> implements Action {
  private static final Logger LOG = LoggerFactory.getLogger(Motion.class);

  private final Drive drive;
  private final MotionOptions options = new MotionOptions();
  private final Markers markers = new Markers();
  private final RobotState state = new RobotState();
  private final Setpoint setpoint = new Setpoint();
  private final StallDetector stall = new StallDetector();
  private @Nullable Time timeout;
  private @Nullable Guidance guidance;
  private @Nullable List<Vector2> route;
  private MotionFrame frame = new MotionFrame(Mirror.NONE);
  private double timeLimit;
  private double elapsed;
  private int settledTicks;
  private boolean arrived;
  private boolean cancelled;

  Motion(Drive drive) {
    this.drive = drive;
  }

  /** Returns the control law for one run. */
  abstract Guidance plan(MotionStart start);

  /** Limits the speed over the ground. It wins over every least speed. */
  public M maxSpeed(LinearVelocity limit) {
    options.maxSpeed = Require.positive("maxSpeed", limit).si();
    return self();
  }

  /**
   * Limits both the speed and the rate of turning to a fraction, above 0 and at most 1, of the
   * robot's greatest.
   */
  public M maxSpeed(double fraction) {
    options.speedFraction =
        Require.between(
            "maxSpeed as a fraction", Require.positive("maxSpeed as a fraction", fraction), 0, 1);
    return self();
  }

  /** Limits the rate of turning, either way. */
  public M maxTurnRate(AngularVelocity limit) {
    options.maxTurnRate = Require.positive("maxTurnRate", limit).si();
    return self();
  }

  /** Limits how fast the robot gains and loses speed over the ground, as for a robot that tips. */
  public M maxAcceleration(LinearAcceleration limit) {
    options.maxAcceleration = Require.positive("maxAcceleration", limit).si();
    return self();
  }

  /** Sets how near its final heading the robot must settle. Default: 1°. */
  public M within(Angle tolerance) {
    options.headingTolerance = Require.positive("the heading tolerance", tolerance).radians();
    return self();
  }

  /** Leads with the robot's back. */
  public M backwards() {
    options.backwards = true;
    return self();
  }

  /**
   * Sets the speed at which a chained motion hands over, as a fraction of the robot's greatest.
   * Default: 0.5.
   */
  public M exitSpeed(double fraction) {
    options.exitFraction =
        Require.between(
            "exitSpeed as a fraction", Require.positive("exitSpeed as a fraction", fraction), 0, 1);
    return self();
  }

  /**
   * Replaces the time limit, which is by default 2 s more than twice the time that the motion
   * should take.
   */
  @Override
  public M timeout(Time limit) {
    timeout = Require.positive("a motion's time limit", limit);
    return self();
  }

  /** Starts an action this long into the motion. */
  public M at(Time time, Action action) {
    return mark(Measure.SECONDS, Require.notNegative("a marker's time", time).seconds(), action);
  }

  /** Starts an action once a fraction, from 0 to 1, of the motion is done. */
  public M atFraction(double fraction, Action action) {
    return mark(Measure.FRACTION, Require.between("a marker's fraction", fraction, 0, 1), action);
  }

  @Override
  public final Set<Object> requirements() {
    return Stream.concat(Stream.of(drive), markers.requirements())
        .collect(Collectors.toUnmodifiableSet());
  }

  @Override
  public final void start() {
    guidance = null;
    arrived = false;
    cancelled = false;
    elapsed = 0;
    settledTicks = 0;
    stall.reset();
  }

  @Override
  public final Status step(Time dt) {
    if (drive.mustWait(this)) {
      return Status.RUNNING;
    }
    if (!drive.loop().isLinked()) {
      // Nothing can be seen or moved, so the motion's clocks stop too.
      drive.loop().stop();
      return Status.RUNNING;
    }
    Guidance law = guidance;
    if (law == null) {
      law = begin();
    } else {
      elapsed += dt.seconds();
    }
    Status status = arrived ? Status.RUNNING : drive(law, dt);
    markers.step(law.traveled(), law.remaining(), elapsed, dt);
    if (arrived) {
      markers.fireRest(dt);
    }
    if (cancelled) {
      // A marker's action ended this motion, and may itself be running still.
      markers.cancel();
      return Status.CANCELLED;
    }
    if (arrived) {
      if (!markers.isBusy()) {
        return markers.result();
      }
      drive.loop().stop();
    }
    if (!status.ended() && elapsed < timeLimit) {
      return Status.RUNNING;
    }
    Status end = status.ended() ? status : Status.TIMED_OUT;
    LOG.info("{} {} at {}", this, end.label(), drive.pose());
    cancel();
    return end;
  }

  @Override
  public final void cancel() {
    cancelled = true;
    markers.cancel();
    if (guidance != null && !arrived) {
      drive.holdHeading(null);
    }
    drive.loop().stop();
  }

  /** Returns the metres, or the radians for a turn, covered so far in this run. */
  final double traveled() {
    return guidance == null ? 0 : guidance.traveled();
  }

  /** Returns whether this run is in its first tick, or has covered no distance to speak of. */
  final boolean hasJustBegun() {
    return elapsed == 0 || traveled() < 1e-2;
  }

  /** Returns the heading on the real field that this run means to end at, once it is planned. */
  final @Nullable Rotation endHeading() {
    return guidance == null ? null : frame.toField(Rotation.ofRadians(guidance.endHeading()));
  }

  /** Returns whether the target is measured from where the motion begins. */
  boolean isRelative() {
    return false;
  }

  final void poseDeclared(Pose before, Pose after) {
    if (isRelative()) {
      frame.carry(before, after);
      route = null;
    }
  }

  final List<Vector2> route() {
    if (route == null) {
      route = guidance == null ? List.of() : guidance.route().stream().map(frame::toField).toList();
    }
    return route;
  }

  final Optional<Vector2> aimPoint() {
    Optional<Vector2> aim = guidance == null ? Optional.empty() : guidance.aimPoint();
    return frame.isField() ? aim : aim.map(frame::toField);
  }

  @SuppressWarnings("unchecked") // Each subclass names itself as M.
  final M self() {
    return (M) this;
  }

  final MotionOptions options() {
    return options;
  }

  final M mark(Measure measure, double threshold, Action action) {
    if (action.requirements().contains(drive)) {
      throw new IllegalArgumentException(
          "a marker of '"
              + this
              + "' commands the drive, which that motion is using; run it afterwards");
    }
    markers.add(measure, threshold, action);
    return self();
  }

  final M chainWithin(double range) {
    options.chained = true;
    options.exitRange = range;
    return self();
  }

  private Guidance begin() {
    frame = new MotionFrame(drive.mirror());
    frame.predict(drive.loop(), state);
    Guidance law =
        plan(
            new MotionStart(
                state,
                drive.mirror().apply(drive.heldHeading()).radians(),
                drive.loop().newDynamics(),
                drive.gains(),
                options));
    guidance = law;
    route = null;
    timeLimit = timeout == null ? 2 + 2 * law.expectedSeconds() : timeout.seconds();
    markers.begin(law.remaining(), law.expectedSeconds());
    return law;
  }

  private Status drive(Guidance law, Time dt) {
    drive.show(this);
    frame.predict(drive.loop(), state);
    setpoint.clear();
    settledTicks = law.guide(state, dt, setpoint) ? settledTicks + 1 : 0;
    arrived = settledTicks > (options.chained ? 0 : law.ticksToConfirm());
    if (arrived) {
      drive.holdHeading(endHeading());
    }
    if (settledTicks > 0) {
      // A chained motion leaves its last command on; the loop brakes if no other follows it.
      if (!options.chained) {
        drive.loop().stop();
      }
      return Status.RUNNING;
    }

    if (stall.update(setpoint, drive.velocity(), dt.seconds(), drive.loop().modulesLag())) {
      return Status.STALLED;
    }
    if (frame.swapsSides()) {
      setpoint.reflect();
    }
    return drive.loop().follow(setpoint) ? Status.RUNNING : Status.FAILED;
  }
}
