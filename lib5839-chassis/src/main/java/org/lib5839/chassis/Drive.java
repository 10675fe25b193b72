package org.lib5839.chassis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.internal.DriveLoop;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.chassis.internal.TurnGuidance;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Localizer;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;

/**
 * A drivetrain of any kind, and the motions that it can make. Targets are on the field, and each
 * method returns an {@link Action} for a routine to run.
 *
 * <p>The robot loop calls {@link #update()}. Without that loop, call it once a tick, after the
 * localizer has been updated and before any action is stepped. The motors brake by themselves when
 * three ticks pass with no command.
 */
public final class Drive {
  // A robot further than this from the heading it meant to hold has been picked up or spun.
  private static final double HELD_HEADING_RANGE = Math.toRadians(45);

  private final Devices devices;
  private final Localizer localizer;
  private final DriveLoop loop;
  private final Kinematics kinematics;
  private final Setpoint setpoint = new Setpoint();
  private final Map<String, Action> eventActions = new LinkedHashMap<>();
  private final Background background = new Background();
  private long ticks;
  private Optional<Motion<?>> shown = Optional.empty();
  private long shownAt;
  private Mirror mirror = Mirror.NONE;
  private @Nullable Rotation heldHeading;

  /** Makes the drive of a robot, with a model and gains derived from its description. */
  public Drive(Devices devices, Localizer localizer) {
    this.devices = devices;
    this.localizer = localizer;
    loop = new DriveLoop(devices, localizer);
    kinematics = Kinematics.of(devices.description().drivetrain());
  }

  /** Takes in this tick's readings. */
  public void update() {
    ticks++;
    loop.update();
    background.step(devices.inputs().dt());
  }

  /** Moves to a point, facing the way it goes. */
  public Move moveTo(Vector2 point) {
    return new Move(this, point, null);
  }

  /**
   * Moves to a point and a heading: on a curve for a tank drive, and in one straight move for a
   * holonomic one.
   */
  public Move moveTo(Vector2 point, Rotation heading) {
    return new Move(this, point, heading);
  }

  /** Like {@link #moveTo(Vector2, Rotation)}. */
  public Move moveTo(Pose pose) {
    return moveTo(pose.position(), pose.heading());
  }

  /**
   * Drives a distance along the heading that the previous motion ended at. A negative one backs up.
   */
  public Move forward(Length distance) {
    return new Move(this, distance);
  }

  /** Turns on the spot to a heading. */
  public Turn turnTo(Rotation heading) {
    Require.finite("the heading to turn to", heading.radians());
    return new Turn(
        this,
        "turn to " + heading,
        /* relative= */ false,
        (start, pivot, way) ->
            TurnGuidance.to(
                start, pivot, heading.radians() + (start.options().backwards ? Math.PI : 0), way));
  }

  /** Turns on the spot to face a point. */
  public Turn turnTo(Vector2 point) {
    Require.finite("the point to turn to", point);
    return new Turn(
        this,
        "turn to " + point,
        /* relative= */ false,
        (start, pivot, way) -> TurnGuidance.toward(start, pivot, point, way));
  }

  /**
   * Turns counter-clockwise by an angle, of any size, from the heading that the previous motion
   * ended at.
   */
  public Turn turnBy(Angle angle) {
    Require.finite("the angle to turn by", angle);
    return new Turn(
        this,
        "turn by " + angle,
        /* relative= */ true,
        (start, pivot, way) -> TurnGuidance.by(start, pivot, angle.radians()));
  }

  /** Turns to a heading with one side's wheels held still. */
  public Turn swingTo(Rotation heading, Side stillSide) {
    return turnTo(heading).about(stillSide, halfTrack());
  }

  /** Turns to face a point with one side's wheels held still. */
  public Turn swingTo(Vector2 point, Side stillSide) {
    return turnTo(point).about(stillSide, halfTrack());
  }

  /** Follows a path. */
  public <M extends Motion<M>> M follow(Followable<M> path) {
    return path.motionOn(this);
  }

  /**
   * Has events of this name start an action, in every motion that {@link #follow} makes from now
   * on. Throws if the action commands the drive.
   */
  public void onEvent(String name, Action action) {
    if (action.requirements().contains(this)) {
      throw new IllegalArgumentException(
          "the action of event '"
              + name
              + "' commands the drive, which the path is using; run it afterwards");
    }
    eventActions.put(name, action);
  }

  /** Returns the actions given to {@link #onEvent}, by name. */
  public Map<String, Action> eventActions() {
    return Collections.unmodifiableMap(eventActions);
  }

  /**
   * Returns an action that waits for a motion begun through {@link LemLibChassis} or {@link
   * EzChassis}, and ends as it did.
   */
  public Action finishMotion() {
    return background.finish(this);
  }

  /**
   * Mirrors every later start pose, target, path, turn direction and side, so that one routine
   * serves both alliances. Driver control is never mirrored.
   */
  public void setMirror(Mirror newMirror) {
    mirror = newMirror;
  }

  /** Returns the mirror in use. */
  public Mirror mirror() {
    return mirror;
  }

  /**
   * Declares where the robot is, as the routine is written; the mirror is applied here. A {@link
   * #forward} or {@link #turnBy} that is under way still ends where it would have.
   */
  public void startAt(Pose pose) {
    Pose before = pose();
    localizer.setPose(mirror.apply(pose));
    shown.ifPresent(motion -> motion.poseDeclared(before, pose()));
    heldHeading = null;
  }

  /**
   * Returns where the robot is on the real field. {@code mirror().apply(pose())} is that as the
   * routine is written.
   */
  public Pose pose() {
    return localizer.pose();
  }

  /** Returns the motion that is driving the robot. Its {@code toString()} says what it is doing. */
  public Optional<Motion<?>> motion() {
    return ticks - shownAt <= 1 ? shown : Optional.empty();
  }

  /**
   * Returns the line on the real field that the present motion means to drive. It is the same list
   * for as long as that motion runs.
   */
  public List<Vector2> route() {
    return motion().isPresent() ? shown.orElseThrow().route() : List.of();
  }

  /**
   * Returns the point on the real field that the present motion steers for: its target, or its
   * follower's lookahead point.
   */
  public Optional<Vector2> aimPoint() {
    return motion().flatMap(Motion::aimPoint);
  }

  /** Returns the robot's velocity in its own frame. */
  public ChassisVelocity velocity() {
    return localizer.velocity();
  }

  /**
   * Holds a velocity in the robot's frame, by feedforward and feedback. Call it on every tick. Too
   * fast a one is scaled down.
   */
  public void setVelocity(ChassisVelocity velocity) {
    takeOver();
    setpoint.hold(velocity, model().drivetrain().isHolonomic());
    loop.follow(setpoint);
  }

  /**
   * Drives each wheel at a fraction of full voltage, as {@link Kinematics#mix} gives them. Call it
   * on every tick.
   */
  public void setPower(WheelPowers powers) {
    if (powers.size() != model().drivetrain().wheels().size()) {
      throw new IllegalArgumentException(
          "the drive has "
              + model().drivetrain().wheels().size()
              + " wheels, but "
              + powers.size()
              + " powers were given");
    }
    takeOver();
    loop.power(powers);
  }

  /**
   * Stops the motors, cancels a motion begun through a front end, and forgets the heading that the
   * previous motion ended at.
   */
  public void stop() {
    takeOver();
    loop.stop();
  }

  /** Sets what the motors do when stopped: coast, brake (the default) or hold. */
  public void setRestMode(MotorMode mode) {
    if (mode == MotorMode.VOLTAGE || mode == MotorMode.VELOCITY) {
      throw new IllegalArgumentException(
          "the drive cannot rest in " + mode + "; use COAST, BRAKE or HOLD");
    }
    loop.setRestMode(mode);
  }

  /** Returns whether every swerve module knows its angle. Other drives always do. */
  public boolean isHomed() {
    return loop.isHomed();
  }

  /** Returns its kinematics. */
  public Kinematics kinematics() {
    return kinematics;
  }

  /** Returns what it believes about its physics. */
  public DriveModel model() {
    return loop.model();
  }

  /** Replaces its model, as with measured values. The gains stay as they are. */
  public void setModel(DriveModel model) {
    loop.setModel(model);
  }

  /** Returns its feedback gains. */
  public DriveGains gains() {
    return loop.gains();
  }

  /** Replaces its feedback gains. */
  public void setGains(DriveGains gains) {
    loop.setGains(gains);
  }

  /**
   * Brakes a drive motor and stops commanding it, for a PTO. Throws if the robot could not drive
   * without it.
   */
  public void releaseMotor(String name) {
    loop.setReleased(name, true);
  }

  /** Takes back a motor that was released. */
  public void reclaimMotor(String name) {
    loop.setReleased(name, false);
  }

  @Override
  public String toString() {
    return "the drive";
  }

  void show(Motion<?> motion) {
    if (!motion.equals(shown.orElse(null))) {
      shown = Optional.of(motion);
    }
    shownAt = ticks;
  }

  long ticks() {
    return ticks;
  }

  Time dt() {
    return devices.inputs().dt();
  }

  DriveLoop loop() {
    return loop;
  }

  Background background() {
    return background;
  }

  boolean mustWait(Motion<?> motion) {
    return background.blocks(motion);
  }

  Rotation heldHeading() {
    Rotation actual = pose().heading();
    return heldHeading != null && Math.abs(heldHeading.minus(actual).radians()) < HELD_HEADING_RANGE
        ? heldHeading
        : actual;
  }

  void holdHeading(@Nullable Rotation heading) {
    heldHeading = heading;
  }

  Length halfTrack() {
    return new Length(Math.abs(model().drivetrain().wheels().get(0).position().y()));
  }

  private void takeOver() {
    background.cancel();
    heldHeading = null;
  }
}
