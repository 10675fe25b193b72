package org.lib5839.robot.mechanism;

import static org.lib5839.core.units.Units.seconds;

import java.util.Locale;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.control.Pid;
import org.lib5839.core.control.PidGains;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/** A flywheel held at a speed by feedforward and PID. It coasts when stopped. */
public final class Flywheel extends MotorizedMechanism {
  /** A V5 motor's own estimate of its speed is noisy. */
  private static final double FILTER_SECONDS = 0.04;

  private static final double SETTLE_SECONDS = 0.08;

  /** A dip of this many tolerances, from being at speed, is a shot. */
  private static final double SHOT_DIP = 1.5;

  private static final double TEST_SHARE = 0.7;
  private static final double TEST_HOLD_SECONDS = 1;

  private final double maxSpeed;
  private final double timeLimit;
  private final Pid pid;
  private final Tunable<Feedforward> feedforward;
  private final Tunable<Double> tolerance;
  private double target;
  private double speed;
  private double settledSeconds;
  private boolean atSpeed;
  private boolean readyToShoot;
  private int shots;

  /** Makes the controller of a flywheel in the robot's description, with gains derived from it. */
  public Flywheel(Robot robot, FlywheelSpec spec) {
    super(robot, spec, MotorMode.COAST, seconds(1));
    maxSpeed = spec.gearbox().maxSpeed().si();
    timeLimit = 2 + 5 * spec.inertia() * maxSpeed / spec.gearbox().maxTorque();
    Feedforward model = motors().model(spec.inertia(), 0);
    double lag = robot.devices().description().delay().seconds() + FILTER_SECONDS;
    double rate = 0.35 / lag;
    double kP = Math.max(model.kA() * rate, model.kV() / 2);
    double stiffness = model.kV() + kP;
    pid = new Pid(new PidGains(kP, stiffness / (4 * (model.kA() / stiffness + lag)), 0));
    Tunable<PidGains> gains = tunable("gains", pid.gains()).onChange(pid::setGains);
    feedforward = tunable("feedforward", model);
    tolerance =
        tunable("tolerance", 0.03)
            .onChange(share -> Require.between("a flywheel's tolerance", share, 0.001, 0.5));
    robot
        .tunables()
        .addLoop(
            new TunedLoop(
                name(), gains.numbers(), this::testMove, () -> target - speed, DisplayUnit.RPM));
    log("target", DisplayUnit.RPM, () -> target);
    log("speed", DisplayUnit.RPM, () -> speed);
    log("atSpeed", Boolean.class, this::isAtSpeed);
    log("shots", DisplayUnit.NONE, () -> shots);
  }

  /** Sets the wheel's speed, and arrives at once. One above its top speed fails, at that speed. */
  public Action start(AngularVelocity wanted) {
    return command(aimAt(wanted), () -> outcome(wanted), () -> {});
  }

  /**
   * Sets the wheel's speed and arrives once it {@link #isAtSpeed}, or times out. Either way it
   * spins on. Cancelling this before then stops it.
   */
  public Action spinUp(AngularVelocity wanted) {
    return command(aimAt(wanted), () -> isAtSpeed() ? outcome(wanted) : waiting(), this::rest);
  }

  /** Holds a speed until this is cancelled, as by the release of a button. */
  public Action spin(AngularVelocity wanted) {
    return command(aimAt(wanted), () -> Status.RUNNING, this::rest);
  }

  /** Arrives once it is back at speed, as after a shot. It fails if the wheel is switched off. */
  public Action recover() {
    return command(
        () -> {},
        () -> target == 0 ? Status.FAILED : isAtSpeed() ? Status.ARRIVED : waiting(),
        () -> {});
  }

  /** Lets it coast, and arrives at once. */
  public Action stop() {
    return resting();
  }

  /** Returns whether it is on, and has stayed within its tolerance (3 %) for a moment. */
  public boolean isAtSpeed() {
    return atSpeed;
  }

  /** Returns the wheel's speed, smoothed. It is zero while that cannot be measured. */
  public AngularVelocity speed() {
    return new AngularVelocity(speed);
  }

  /** Returns how many shots it has felt. It cannot feel one before it is back at speed. */
  public int shots() {
    return shots;
  }

  @Override
  void measure(Time dt) {
    speed += (motors().speed() - speed) * dt.seconds() / (FILTER_SECONDS + dt.seconds());
    double allowed = tolerance.get() * target;
    settledSeconds = Math.abs(target - speed) < allowed ? settledSeconds + dt.seconds() : 0;
    // It must come well inside to count, so that noise at the edge is not taken for being there.
    atSpeed =
        settledSeconds >= SETTLE_SECONDS && (atSpeed || Math.abs(target - speed) < allowed / 2);
    readyToShoot |= atSpeed;
    if (readyToShoot && target - speed > SHOT_DIP * allowed) {
      readyToShoot = false;
      shots++;
    }
  }

  @Override
  void loseTrack() {
    speed = 0;
  }

  @Override
  void control(Time dt) {
    double full = motors().fullVolts();
    if (detectJam(target > 0 && motors().volts() > full / 2, dt) || target == 0) {
      pause();
      return;
    }
    double ahead = Math.min(full, feedforward.get().volts(target, 0));
    // It is never driven backwards: that strips gears, and friction soon slows it.
    pid.limitOutput(-ahead, full - ahead).integrateWithin(3 * tolerance.get() * maxSpeed);
    motors().setVolts(ahead + pid.update(target, speed, dt));
  }

  @Override
  void pause() {
    super.pause();
    unsettle();
  }

  @Override
  void rest() {
    target = 0;
    unsettle();
    pid.reset();
  }

  private void unsettle() {
    settledSeconds = 0;
    atSpeed = false;
    readyToShoot = false;
  }

  private Runnable aimAt(AngularVelocity wanted) {
    Require.positive("the speed of " + this, wanted);
    return () -> {
      if (outcome(wanted).arrived()) {
        clear("limit");
      } else {
        raise(
            "limit",
            String.format(
                Locale.ROOT,
                "%s cannot reach %.0f rpm; its top speed is %.0f rpm",
                this,
                wanted.rpm(),
                DisplayUnit.RPM.fromSi(maxSpeed)));
      }
      double next = Math.min(wanted.si(), maxSpeed);
      if (next != target) {
        unsettle();
      }
      target = next;
    };
  }

  private Status outcome(AngularVelocity wanted) {
    // Gear ratios round, and the top speed itself must pass.
    return wanted.si() > maxSpeed * (1 + 1e-9) ? Status.FAILED : Status.ARRIVED;
  }

  private Status waiting() {
    return commandSeconds() > timeLimit ? Status.TIMED_OUT : Status.RUNNING;
  }

  private Action testMove() {
    return command(
        aimAt(new AngularVelocity(TEST_SHARE * maxSpeed)),
        () -> {
          Status status = settledSeconds >= TEST_HOLD_SECONDS ? Status.ARRIVED : waiting();
          if (status.ended()) {
            rest();
          }
          return status;
        },
        this::rest);
  }
}
