package org.lib5839.chassis;

import static org.lib5839.core.units.Units.compass;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Outputs;

/**
 * Drives from sticks that read from -1 to 1. Call one of the driving methods on every tick. As on a
 * controller, forward and right are positive, and so a positive turn is clockwise. A tank drive
 * ignores strafing.
 */
public final class DriverControl {
  private static final double HOLD_BELOW_TURN_RATE = 0.5;
  private static final double MOST_HOLD_EFFORT = 0.5;

  private final Drive drive;
  private final RobotState state = new RobotState();
  private StickCurve travelCurve = StickCurve.DEFAULT;
  private StickCurve turnCurve = StickCurve.DEFAULT;
  private Rotation fieldForward = compass(0);
  private @Nullable Feedforward holdFeedforward;
  // Summed from the rate of turn, so that resetting the heading does not spin the robot.
  private double turnedSinceHeld = Double.NaN;
  private long latestTick = Long.MIN_VALUE;

  /** Makes driver control of a drive, with a 5% deadband and no heading hold. */
  public DriverControl(Drive drive) {
    this.drive = drive;
  }

  /** Sets the curves of the sticks that move the robot and of the one that turns it. */
  @CanIgnoreReturnValue
  public DriverControl curves(StickCurve travel, StickCurve turn) {
    travelCurve = travel;
    turnCurve = turn;
    return this;
  }

  /** Sets whether the robot keeps its heading while it is driven with no turn asked for. */
  @CanIgnoreReturnValue
  public DriverControl holdHeading(boolean hold) {
    holdFeedforward = hold ? drive.model().turnFeedforward() : null;
    return this;
  }

  /**
   * Sets the way on the field that the driver faces, for {@link #fieldCentric}. Default: compass 0.
   */
  @CanIgnoreReturnValue
  public DriverControl fieldForward(Rotation direction) {
    fieldForward = direction;
    return this;
  }

  /** Drives each side from its own stick. */
  public void tank(double left, double right) {
    double leftEffort = travelCurve.apply(left);
    double rightEffort = travelCurve.apply(right);
    mix((leftEffort + rightEffort) / 2, 0, (leftEffort - rightEffort) / 2);
  }

  /** Drives from one stick for speed and one for turning. */
  public void arcade(double forward, double turn) {
    mix(travelCurve.apply(forward), 0, turnCurve.apply(turn));
  }

  /**
   * Drives like a car: the turn stick sets the bend, whatever the speed. With no throttle it turns
   * on the spot.
   */
  public void curvature(double forward, double turn) {
    double throttle = travelCurve.apply(forward);
    mix(throttle, 0, turnCurve.apply(turn) * (throttle == 0 ? 1 : Math.abs(throttle)));
  }

  /** Drives a holonomic robot in its own frame. */
  public void robotCentric(double forward, double strafe, double turn) {
    translate(forward, strafe, turn, Rotation.ZERO);
  }

  /** Drives a holonomic robot in the driver's frame, whichever way the robot faces. */
  public void fieldCentric(double forward, double strafe, double turn) {
    drive.loop().predict(Mirror.NONE, state);
    translate(forward, strafe, turn, Rotation.ofRadians(fieldForward.radians() - state.heading));
  }

  private void translate(double forward, double strafe, double turn, Rotation frame) {
    // The curve shapes the stick's distance from its centre, so that it never bends the direction.
    double push = Numbers.norm(forward, strafe);
    double shaped = travelCurve.apply(push);
    Vector2 effort =
        shaped == 0
            ? Vector2.ZERO
            : new Vector2(forward, -strafe).times(shaped / push).rotatedBy(frame);
    mix(effort.x(), -effort.y(), turnCurve.apply(turn));
  }

  private void mix(double forward, double strafe, double turn) {
    boolean steady = turn == 0 && (forward != 0 || strafe != 0) && drive.ticks() == latestTick + 1;
    latestTick = drive.ticks();
    if (!steady) {
      turnedSinceHeld = Double.NaN;
    }
    if (forward == 0 && strafe == 0 && turn == 0) {
      drive.stop();
    } else {
      drive.setPower(
          drive
              .kinematics()
              .mix(
                  forward,
                  strafe,
                  steady && holdFeedforward != null ? holdingTurn(holdFeedforward) : turn));
    }
  }

  private double holdingTurn(Feedforward feedforward) {
    drive.loop().predict(Mirror.NONE, state);
    double stillToCome = state.heading - drive.pose().heading().radians();
    turnedSinceHeld += drive.velocity().omega() * drive.dt().seconds();
    // The heading is taken once the driver's turn has died away, so that the robot does not swing
    // back.
    if (Double.isNaN(turnedSinceHeld) && Math.abs(state.omega) < HOLD_BELOW_TURN_RATE) {
      turnedSinceHeld = -stillToCome;
    }
    double error = Double.isNaN(turnedSinceHeld) ? 0 : -Angles.wrap(turnedSinceHeld + stillToCome);
    double rate = drive.gains().heading() * error;
    double volts =
        feedforward.kV() * rate
            + feedforward.kA() * drive.gains().turnRate() * (rate - state.omega);
    return -Numbers.clamp(volts / Outputs.MAX_VOLTS, MOST_HOLD_EFFORT);
  }
}
