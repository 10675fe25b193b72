package org.lib5839.chassis;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Function;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Pose;

/**
 * The drive in LemLib's vocabulary: inches, compass degrees, speeds out of 127 and timeouts in
 * milliseconds. As in LemLib, each motion waits for the one before, starts, and returns while the
 * robot is still moving.
 */
public final class LemLibChassis {
  private final Drive drive;
  private final FrontEnd front;

  /**
   * A pose in LemLib's units.
   *
   * @param x inches
   * @param y inches
   * @param theta the compass heading in [0, 360)
   */
  public record CompassPose(double x, double y, double theta) {}

  /** Makes the front end for one run of a routine: {@code new LemLibChassis(drive, auto::run)}. */
  public LemLibChassis(Drive drive, Function<Action, Status> runner) {
    this.drive = drive;
    front = new FrontEnd(drive, runner);
  }

  /** Returns the default options, to change as LemLib's {@code {.maxSpeed = 80}} would. */
  public static LemLibOptions options() {
    return new LemLibOptions();
  }

  /** Declares where the robot is. */
  public void setPose(double x, double y, double theta) {
    drive.startAt(new Pose(inches(x, y), compass(theta)));
  }

  /** Returns where the robot is, as the routine is written. */
  public CompassPose getPose() {
    Pose pose = front.pose();
    return new CompassPose(
        pose.position().xLength().inches(),
        pose.position().yLength().inches(),
        pose.heading().compassDegrees());
  }

  /** Starts a move to a point. */
  public void moveToPoint(double x, double y, int timeoutMs) {
    moveToPoint(x, y, timeoutMs, options());
  }

  /** Starts a move to a point. */
  public void moveToPoint(double x, double y, int timeoutMs, LemLibOptions options) {
    front.launch(options.applyTo(drive.moveTo(inches(x, y)), timeoutMs));
  }

  /** Starts a move to a pose. */
  public void moveToPose(double x, double y, double theta, int timeoutMs) {
    moveToPose(x, y, theta, timeoutMs, options());
  }

  /** Starts a move to a pose. */
  public void moveToPose(double x, double y, double theta, int timeoutMs, LemLibOptions options) {
    front.launch(options.applyTo(drive.moveTo(inches(x, y), compass(theta)), timeoutMs));
  }

  /** Starts a turn to a heading. */
  public void turnToHeading(double theta, int timeoutMs) {
    turnToHeading(theta, timeoutMs, options());
  }

  /** Starts a turn to a heading. */
  public void turnToHeading(double theta, int timeoutMs, LemLibOptions options) {
    front.launch(options.applyTo(drive.turnTo(compass(theta)), timeoutMs));
  }

  /** Starts a turn to face a point. */
  public void turnToPoint(double x, double y, int timeoutMs) {
    turnToPoint(x, y, timeoutMs, options());
  }

  /** Starts a turn to face a point. */
  public void turnToPoint(double x, double y, int timeoutMs, LemLibOptions options) {
    front.launch(options.applyTo(drive.turnTo(inches(x, y)), timeoutMs));
  }

  /** Starts a swing to a heading. */
  public void swingToHeading(double theta, Side lockedSide, int timeoutMs) {
    swingToHeading(theta, lockedSide, timeoutMs, options());
  }

  /** Starts a swing to a heading. */
  public void swingToHeading(double theta, Side lockedSide, int timeoutMs, LemLibOptions options) {
    front.launch(options.applyTo(drive.swingTo(compass(theta), lockedSide), timeoutMs));
  }

  /** Starts a swing to face a point. */
  public void swingToPoint(double x, double y, Side lockedSide, int timeoutMs) {
    swingToPoint(x, y, lockedSide, timeoutMs, options());
  }

  /** Starts a swing to face a point. */
  public void swingToPoint(
      double x, double y, Side lockedSide, int timeoutMs, LemLibOptions options) {
    front.launch(options.applyTo(drive.swingTo(inches(x, y), lockedSide), timeoutMs));
  }

  /**
   * Starts along a path, front first. The lookahead is ignored, since the follower finds its own.
   */
  public <M extends Travel<M>> void follow(Followable<M> path, double lookahead, int timeoutMs) {
    follow(path, lookahead, timeoutMs, true);
  }

  /** Starts along a path. The lookahead is ignored, since the follower finds its own. */
  public <M extends Travel<M>> void follow(
      Followable<M> path, double lookahead, int timeoutMs, boolean forwards) {
    front.launch(options().forwards(forwards).applyTo(drive.follow(path), timeoutMs));
  }

  /** Waits until the motion has covered this many inches, or degrees for a turn, or has ended. */
  public void waitUntil(double distance) {
    front.waitUntil(
        motion ->
            motion.traveled()
                >= (motion instanceof Turn ? degrees(distance).si() : inches(distance).si()));
  }

  /** Waits until the motion has ended, and returns why. */
  @CanIgnoreReturnValue
  public Status waitUntilDone() {
    return front.finish();
  }

  /** Returns whether a motion is running. */
  public boolean isInMotion() {
    return drive.background().motion().isPresent();
  }

  /** Cancels the motion and stops the robot. */
  public void cancelMotion() {
    drive.stop();
  }

  /** Waits as {@code pros::delay} does, while any motion carries on. */
  public void delay(int milliseconds) {
    front.delay(milliseconds);
  }
}
