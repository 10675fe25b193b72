package org.lib5839.robot.mechanism;

import static org.lib5839.core.units.Units.seconds;

import java.util.function.Supplier;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.mechanism.CatapultSpec;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/** A slip-gear catapult or puncher, which reloads by itself after each shot. */
public final class Catapult extends MotorizedMechanism {
  /** The sensor must read unloaded for this long, so that a bouncing switch is no shot. */
  private static final double RELEASE_SECONDS = 0.025;

  /** An arm that has crept back by less than this is still loaded. */
  private static final double CREEP = Math.toRadians(10);

  /** A slip gear loads and fires once in a turn, so the sensor must change within this. */
  private static final double MOST_TURN_UNSENSED = 1.25 * Angles.TURN;

  private enum State {
    STOPPED,
    RELOADING,
    FIRING,
    /** Drawn, with no ratchet to hold it. */
    HOLDING
  }

  private final CatapultSpec spec;
  private final Tunable<Double> power;
  private final Supplier<Angle> loadedAngle;
  private State state = State.STOPPED;
  private boolean loaded;
  private double unloadedSeconds;
  private double turnUnsensed;
  private boolean mayHaveMissedAShot;
  private int shotsLeft;
  private int shots;

  /** Makes the controller of a catapult in the robot's description. */
  public Catapult(Robot robot, CatapultSpec spec) {
    super(robot, spec, MotorMode.BRAKE, seconds(0.3));
    this.spec = spec;
    power =
        tunable("power", 1.0)
            .onChange(value -> Require.between("a catapult's power", value, 0.3, 1));
    loadedAngle = hasSwitch() ? spec::loadedAngle : tunable("loadedAngle", spec.loadedAngle());
    log("state", State.class, () -> state);
    log("loaded", Boolean.class, this::isLoaded);
    log("shots", DisplayUnit.NONE, () -> shots);
  }

  /**
   * Fires once, drawing first if need be. It arrives at the shot, and reloads in the background.
   */
  public Action fire() {
    return fire(1);
  }

  /** Fires as fast as it can, and arrives at the last shot. Cancelling it stops the motors. */
  public Action fire(int times) {
    Require.positive("the number of shots of " + this, times);
    return command(
        () -> beginFiring(times),
        () -> shotsLeft == 0 ? Status.ARRIVED : Status.RUNNING,
        this::rest);
  }

  /** Fires until this is cancelled, as by the release of a button, and then reloads. */
  public Action fireRepeatedly() {
    return command(
        () -> beginFiring(Integer.MAX_VALUE),
        () -> Status.RUNNING,
        () -> state = state == State.FIRING ? State.RELOADING : state);
  }

  /** Draws it, and arrives once it is loaded. Cancelling it stops the motors. */
  public Action reload() {
    return command(
        () -> begin(State.RELOADING), () -> loaded ? Status.ARRIVED : Status.RUNNING, this::rest);
  }

  /** Stops it where it is, and arrives at once. */
  public Action stop() {
    return resting();
  }

  /** Returns whether its sensor says that it is drawn. */
  public boolean isLoaded() {
    return loaded;
  }

  /** Returns how many shots it has fired. */
  public int shots() {
    return shots;
  }

  @Override
  void measure(Time dt) {
    boolean down =
        hasSwitch()
            ? sensorValue() > 0
            : Angles.wrap(sensorValue() - loadedAngle.get().radians()) >= (loaded ? -CREEP : 0);
    unloadedSeconds = down ? 0 : unloadedSeconds + dt.seconds();
    turnUnsensed += Math.abs(motors().turned());
    boolean wasLoaded = loaded;
    loaded = down || (loaded && unloadedSeconds < RELEASE_SECONDS);
    if (loaded != wasLoaded) {
      turnUnsensed = 0;
      mayHaveMissedAShot = false;
      clear("sensor");
      if (!loaded) {
        countShot();
      }
    } else if (mayHaveMissedAShot && !loaded && turnUnsensed >= Angles.TURN) {
      turnUnsensed -= Angles.TURN;
      mayHaveMissedAShot = false;
      countShot();
    }
  }

  /** The motors run on for a moment after the link drops, and it may load and fire unseen. */
  @Override
  void missReadings() {
    mayHaveMissedAShot |= isTurning();
  }

  @Override
  void loseTrack() {
    loaded = false;
  }

  @Override
  void control(Time dt) {
    if (state == State.RELOADING && loaded) {
      state = spec.ratchet() ? State.STOPPED : State.HOLDING;
    }
    if (isTurning() && turnUnsensed > MOST_TURN_UNSENSED) {
      raise(
          "sensor",
          "%s made a whole turn with no change on %s, and was stopped; check that sensor"
              .formatted(this, spec.sensor().port()));
      interrupt(Status.FAILED);
    }
    if (!detectJam(isTurning(), dt) && isTurning()) {
      motors().setVolts(power.get() * motors().fullVolts());
    } else {
      motors().stop(state == State.HOLDING ? MotorMode.HOLD : MotorMode.BRAKE);
    }
  }

  @Override
  void rest() {
    state = State.STOPPED;
  }

  private void countShot() {
    if (state == State.FIRING) {
      shots++;
      state = --shotsLeft == 0 ? State.RELOADING : State.FIRING;
    }
  }

  private void beginFiring(int times) {
    shotsLeft = times;
    begin(State.FIRING);
  }

  private void begin(State next) {
    // Commands in quick succession must not hide a dead sensor.
    turnUnsensed = isTurning() ? turnUnsensed : 0;
    state = next;
  }

  private boolean isTurning() {
    return state == State.FIRING || state == State.RELOADING;
  }

  private boolean hasSwitch() {
    return spec.sensor().type() == DeviceType.DIGITAL_INPUT;
  }
}
