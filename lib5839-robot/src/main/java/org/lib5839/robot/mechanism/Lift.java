package org.lib5839.robot.mechanism;

import static org.lib5839.core.units.Units.seconds;

import java.util.function.DoubleSupplier;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Quantity;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/**
 * A lift or arm that makes profiled moves within soft limits, and holds its place against gravity.
 * If it does not know where it is, a move homes it first. It brakes when stopped, and may sink.
 *
 * @param <Q> {@link Length} for a lift that goes straight up, or {@link Angle} for an arm
 */
public final class Lift<Q extends Quantity<Q>> extends MotorizedMechanism {
  private static final double SETTLE_SECONDS = 0.05;

  /** How long it must be still under homing power, after the delay, to be at its stop. */
  private static final double HOMED_SECONDS = 0.12;

  /** Feedback of this share of full power, with no movement, is a jam. */
  private static final double JAM_PUSH = 0.35;

  private static final double DEAD_BAND = 0.05;

  private enum State {
    STOPPED,
    HOMING,
    /** Following a profile, or holding at its end. */
    POSITIONING,
    /** Moved by hand, slowly, because it could not home. */
    CREEPING
  }

  private final LiftSpec<Q> spec;
  private final LiftPosition place;
  private final LiftServo servo;
  private final LiftRange<Q> range;
  private final double homedSeconds;
  private State state = State.STOPPED;
  private double wanted;
  private double stick;
  private double steadySeconds;
  private double deadline;
  private boolean paused;
  private boolean homingFailed;

  /** Makes the controller of a lift in the robot's description, with gains derived from it. */
  public Lift(Robot robot, LiftSpec<Q> spec) {
    super(robot, spec, MotorMode.BRAKE, seconds(0.3));
    if (!spec.isStrongEnough()) {
      throw new IllegalArgumentException(
          "%s is too heavy for its motors on ports %s; gear it down, or add a motor or bands (assisted)"
              .formatted(this, spec.gearbox().ports()));
    }
    this.spec = spec;
    place = new LiftPosition(this, spec);
    servo = new LiftServo(this, spec);
    homedSeconds = HOMED_SECONDS + robot.devices().description().delay().seconds();
    range = new LiftRange<>(this, spec);
    DisplayUnit unit = DisplayUnit.of(spec.bottom().getClass());
    robot
        .tunables()
        .addLoop(
            new TunedLoop(
                name(),
                servo.gains(),
                () -> move(() -> range.testTarget(place.position())),
                this::error,
                unit));
    log("state", State.class, () -> state);
    log("homed", Boolean.class, this::isHomed);
    log("position", unit, place::position);
    log("setpoint", unit, servo::setpoint);
    log("goal", unit, servo::goal);
  }

  /**
   * Moves to a position, arrives once it has settled, and holds there. A position beyond a soft
   * limit takes it to that limit, and fails. Cancelling the move holds it where it can stop.
   */
  public Action moveTo(Q position) {
    double si = Require.finite("the position for " + this, position).si();
    return move(() -> si);
  }

  /** Like {@link #moveTo(Quantity)}, to a preset as it is tuned when the move starts. */
  public Action moveTo(String preset) {
    return move(range.preset(preset));
  }

  /** Moves to the next preset above where it is or is going. Past the last, it stays. */
  public Action stepUp() {
    return move(() -> range.nextPreset(destination(), 1));
  }

  /** Moves to the next preset below where it is or is going. Past the last, it stays. */
  public Action stepDown() {
    return move(() -> range.nextPreset(destination(), -1));
  }

  /**
   * Moves at a changing share of its speed from -1 to 1, such as a stick's, until this is
   * cancelled. It holds when the share is zero, and stops short of its soft limits.
   */
  public Action jog(DoubleSupplier share) {
    return command(() -> stick = 0, () -> followStick(share.getAsDouble()), this::releaseStick);
  }

  /** Creeps down to its lower stop, and counts from there. With a rotation sensor it need not. */
  public Action home() {
    return command(
        () -> {
          if (!place.isAbsolute()) {
            place.forget();
            aimAt(spec.bottom().si());
          }
        },
        () -> state == State.HOMING ? Status.RUNNING : Status.ARRIVED,
        this::halt);
  }

  /** Stops holding it, and arrives at once. */
  public Action stop() {
    return resting();
  }

  /** Returns where it is. Until it {@link #isHomed}, that is a guess. */
  public Q position() {
    return spec.bottom().withSi(place.position());
  }

  /** Returns whether it knows where it is. */
  public boolean isHomed() {
    return place.isKnown();
  }

  @Override
  void measure(Time dt) {
    place.update(motors(), sensorValue());
    if (paused) {
      paused = false;
      servo.restartAt(place.position());
    }
    boolean steady =
        motors().isStill()
            && (state == State.HOMING
                || (servo.isAtGoal() && Math.abs(error()) <= range.tolerance()));
    steadySeconds = steady ? steadySeconds + dt.seconds() : 0;
    if (state == State.HOMING) {
      watchHoming();
    }
  }

  @Override
  void loseTrack() {
    place.lose();
  }

  @Override
  void control(Time dt) {
    switch (state) {
      case STOPPED -> pause();
      case HOMING -> creep(-1);
      case CREEPING -> {
        creep(stick);
        detectJam(true, dt);
      }
      case POSITIONING -> position(dt);
    }
  }

  @Override
  void pause() {
    super.pause();
    paused = true;
    steadySeconds = 0;
  }

  @Override
  void rest() {
    state = State.STOPPED;
  }

  private void creep(double share) {
    motors().setVolts(servo.creep(share, place.position(), place.velocity()));
  }

  private void position(Time dt) {
    if (steadySeconds >= SETTLE_SECONDS && servo.goal() == spec.bottom().si() && restsOnItsStop()) {
      // The stop holds it, so the motors can cool.
      motors().stop(MotorMode.BRAKE);
      return;
    }
    motors().setVolts(servo.follow(place.position(), range.tolerance() / 2, dt));
    if (detectJam(servo.strain() > JAM_PUSH * motors().fullVolts() && steadySeconds == 0, dt)) {
      // It holds where it was blocked, rather than drop its load.
      aimAt(place.position());
      servo.setGoal(place.position());
    }
  }

  private boolean restsOnItsStop() {
    return !spec.isArm() || Math.cos(spec.bottom().si()) > 0;
  }

  private void watchHoming() {
    if (!place.isKnown() && !place.hasSwitch() && steadySeconds >= homedSeconds) {
      place.setAtBottom();
    }
    if (place.isKnown()) {
      homingFailed = false;
      clear("homing");
      aimAt(wanted);
    } else if (steadySeconds >= 2 * homedSeconds) {
      failHoming(Status.STALLED, "stopped without pressing its switch; check the switch");
    } else if (commandSeconds() > deadline) {
      failHoming(Status.TIMED_OUT, "never reached its lower stop; check its chain and gears");
    }
  }

  private void failHoming(Status status, String why) {
    homingFailed = true;
    raise("homing", this + " " + why);
    interrupt(status);
  }

  private Action move(DoubleSupplier target) {
    return command(() -> begin(target.getAsDouble()), this::progress, this::halt);
  }

  private void begin(double target) {
    aimAt(target);
    range.report(target);
  }

  private void aimAt(double target) {
    wanted = target;
    State next = place.isKnown() ? State.POSITIONING : State.HOMING;
    if (state != next) {
      servo.restartAt(place.position());
    }
    if (state != next || (next == State.POSITIONING && range.limited(target) != servo.goal())) {
      steadySeconds = 0;
    }
    state = next;
    servo.setGoal(range.limited(target));
    servo.setThrottle(1);
    double allowed =
        place.isKnown()
            ? 1 + 1.5 * servo.secondsToGoal()
            : servo.secondsToCreep(spec.top().si() - spec.bottom().si());
    deadline = commandSeconds() + allowed;
  }

  private Status progress() {
    if (state == State.HOMING) {
      return Status.RUNNING;
    }
    if (steadySeconds >= SETTLE_SECONDS) {
      return range.excludes(wanted) ? Status.FAILED : Status.ARRIVED;
    }
    return commandSeconds() > deadline ? Status.TIMED_OUT : Status.RUNNING;
  }

  private void halt() {
    if (state != State.POSITIONING) {
      rest();
    } else if (!servo.isAtGoal()) {
      wanted = range.limited(servo.stoppingPlace());
      servo.setGoal(wanted);
    }
  }

  private double error() {
    return state == State.POSITIONING || state == State.HOMING
        ? servo.goal() - place.position()
        : 0;
  }

  private double destination() {
    return state == State.STOPPED ? place.position() : wanted;
  }

  private Status followStick(double share) {
    if (!(Math.abs(share) > DEAD_BAND)) {
      releaseStick();
      return Status.RUNNING;
    }
    stick = Math.max(-1, Math.min(1, share));
    if (place.isKnown()) {
      aimAt(stick > 0 ? range.high() : range.low());
      servo.setThrottle(Math.abs(stick));
    } else if (homingFailed) {
      state = State.CREEPING;
    } else if (state != State.HOMING) {
      aimAt(range.low());
    }
    return Status.RUNNING;
  }

  private void releaseStick() {
    if (stick != 0) {
      stick = 0;
      halt();
    }
  }
}
