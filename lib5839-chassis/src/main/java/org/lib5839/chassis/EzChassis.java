package org.lib5839.chassis;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Function;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;

/**
 * The drive in EZ-Template's vocabulary: inches, compass degrees and speeds out of 127. As in
 * EZ-Template, each {@code Set} replaces any motion in progress and returns at once, and a {@code
 * Wait} lets it run. Turns go the shortest way.
 */
public final class EzChassis {
  private final Drive drive;
  private final FrontEnd front;
  private double startHeading;
  private double turnSign;

  /** Makes the front end for one run of a routine: {@code new EzChassis(drive, auto::run)}. */
  public EzChassis(Drive drive, Function<Action, Status> runner) {
    this.drive = drive;
    front = new FrontEnd(drive, runner);
  }

  /** Declares where the robot is. */
  public void odomXytSet(double x, double y, double heading) {
    drive.startAt(new Pose(inches(x, y), compass(heading)));
  }

  /** Starts a drive along the held heading. A negative distance backs up. */
  public void pidDriveSet(double distance, int speed) {
    set(drive.forward(inches(distance)), speed);
  }

  /** Starts a turn to a heading. */
  public void pidTurnSet(double heading, int speed) {
    pidTurnSet(heading, speed, TurnDirection.SHORTEST);
  }

  /** Starts a turn to a heading, one way round. */
  public void pidTurnSet(double heading, int speed, TurnDirection direction) {
    double shortest = compass(heading).minus(front.pose().heading()).radians();
    turnSign =
        direction == TurnDirection.SHORTEST
            ? Math.signum(shortest)
            : direction == TurnDirection.CLOCKWISE ? -1 : 1;
    set(drive.turnTo(compass(heading)).direction(direction), speed);
  }

  /** Starts a turn clockwise by some degrees from the held heading. */
  public void pidTurnRelativeSet(double clockwiseDegrees, int speed) {
    turnSign = -Math.signum(clockwiseDegrees);
    set(drive.turnBy(degrees(-clockwiseDegrees)), speed);
  }

  /**
   * Starts a swing to a heading. The side named is the one that drives: {@code LEFT} is {@code
   * ez::LEFT_SWING}.
   */
  public void pidSwingSet(Side drivenSide, double heading, int speed) {
    pidSwingSet(drivenSide, heading, speed, 0);
  }

  /** Starts an arc to a heading, with the other side at a speed below the driven side's. */
  public void pidSwingSet(Side drivenSide, double heading, int speed, int oppositeSpeed) {
    double ratio = oppositeSpeed / (double) Math.abs(speed);
    if (!(ratio >= -1 && ratio < 1)) {
      throw new IllegalArgumentException(
          "a swing's opposite speed is "
              + oppositeSpeed
              + "; make it less than its speed of "
              + speed);
    }
    turnSign = Math.signum(compass(heading).minus(front.pose().heading()).radians());
    Side inside = drivenSide == Side.LEFT ? Side.RIGHT : Side.LEFT;
    set(
        drive
            .turnTo(compass(heading))
            .about(inside, drive.halfTrack().times((1 + ratio) / (1 - ratio))),
        speed);
  }

  /** Waits until the motion has ended, and returns why. */
  @CanIgnoreReturnValue
  public Status pidWait() {
    return front.finish();
  }

  /**
   * Waits until a drive has covered this many inches, or a turn has passed this heading, or the
   * motion has ended.
   */
  public void pidWaitUntil(double target) {
    double turn = turnSign * (compass(target).radians() - startHeading);
    double turned = turn - Angles.TURN * Math.floor(turn / Angles.TURN);
    front.waitUntil(
        motion ->
            motion.traveled() >= (motion instanceof Turn ? turned : Math.abs(inches(target).si())));
  }

  /**
   * Waits until the motion reaches its target, still moving, so that the next carries on without a
   * stop.
   */
  @CanIgnoreReturnValue
  public Status pidWaitQuickChain() {
    drive
        .background()
        .motion()
        .ifPresent(
            motion -> {
              // It is planned again as a chained motion, which is the same thing while it has only
              // just begun.
              motion.chainWithin(0).exitSpeed(0.3);
              if (motion.hasJustBegun()) {
                motion.start();
              }
            });
    return front.finish();
  }

  /** Waits as {@code pros::delay} does, while any motion carries on. */
  public void delay(int milliseconds) {
    front.delay(milliseconds);
  }

  private <M extends Motion<M>> void set(M motion, int speed) {
    drive
        .background()
        .motion()
        .ifPresent(
            replaced -> {
              drive.background().cancel();
              // As in EZ-Template, the next drive keeps to the target of a turn that was cut short.
              drive.holdHeading(replaced.endHeading());
            });
    startHeading = front.pose().heading().radians();
    front.launch(motion.maxSpeed(FrontEnd.fraction(speed)));
  }
}
