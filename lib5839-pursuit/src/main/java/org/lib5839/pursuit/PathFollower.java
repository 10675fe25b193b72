package org.lib5839.pursuit;

import static org.lib5839.core.units.Units.inches;

import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriveGains;
import org.lib5839.chassis.DriveModel;
import org.lib5839.chassis.internal.Dynamics;
import org.lib5839.chassis.internal.Guidance;
import org.lib5839.chassis.internal.MotionOptions;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.chassis.internal.StallDetector;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;

/**
 * Follows a path with plain values, for a program that has its own loop and its own wheel speed
 * control. With the library's {@link Drive}, use {@code drive.follow(path)}, which also hides the
 * delay and feeds acceleration forward.
 */
public final class PathFollower {
  static final Length TOLERANCE = inches(1);

  private final Path path;
  private final DriveModel model;
  private final Follower follower;
  private final RobotState state = new RobotState();
  private final Setpoint setpoint = new Setpoint();
  private final StallDetector stall = new StallDetector();
  private final double topAcceleration;
  private @Nullable Guidance guidance;
  private Status status = Status.RUNNING;
  private double secondsLeft;
  private double speed;

  /** Makes a follower for one run of a path. */
  public PathFollower(Path path, DriveModel model, Follower follower) {
    this.path = path;
    this.model = model;
    this.follower = follower;
    topAcceleration = model.topAcceleration().si();
  }

  /**
   * Returns the velocity to command now, in the robot's frame. It is zero once the run has ended.
   */
  public ChassisVelocity step(Pose pose, ChassisVelocity measured, Time dt) {
    if (!status.ended()
        && !(pose.isFinite()
            && Double.isFinite(measured.vx() + measured.vy() + measured.omega() + dt.seconds()))) {
      status = Status.FAILED;
    }
    if (status.ended()) {
      return ChassisVelocity.ZERO;
    }
    state.setPose(pose);
    state.setVelocity(measured.vx(), measured.vy(), measured.omega());
    Guidance law = guidance == null ? begin() : guidance;
    setpoint.clear();
    secondsLeft -= dt.seconds();
    if (law.guide(state, dt, setpoint)) {
      status = Status.ARRIVED;
    } else if (stall.update(setpoint, measured, dt.seconds(), /* swivelling= */ false)) {
      status = Status.STALLED;
    } else if (secondsLeft < 0) {
      status = Status.TIMED_OUT;
    }
    speed =
        Numbers.clamp(
            setpoint.speed,
            Math.abs(speed) + Math.min(topAcceleration, setpoint.maxAcceleration) * dt.seconds());
    return status.ended()
        ? ChassisVelocity.ZERO
        : new ChassisVelocity(
            speed * setpoint.travelX + setpoint.steerVx,
            speed * setpoint.travelY + setpoint.steerVy,
            speed * setpoint.travelTurn + setpoint.steerOmega);
  }

  /** Returns whether the run goes on, or why it ended. */
  public Status status() {
    return status;
  }

  /** Returns how far along the path the robot has come. It never falls. */
  public Length progress() {
    return new Length(guidance == null ? 0 : guidance.traveled());
  }

  /** Ends the run. */
  public void cancel() {
    status = status.ended() ? status : Status.CANCELLED;
  }

  private Guidance begin() {
    MotionOptions options = new MotionOptions();
    options.positionTolerance = TOLERANCE.meters();
    Guidance law =
        PathMotion.guidance(
            path,
            new MotionStart(
                state, state.heading, new Dynamics(model), DriveGains.of(model), options),
            follower,
            false,
            null);
    guidance = law;
    speed = state.speed();
    secondsLeft = 2 + 2 * law.expectedSeconds();
    return law;
  }
}
