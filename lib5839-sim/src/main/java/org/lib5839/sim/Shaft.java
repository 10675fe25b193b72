package org.lib5839.sim;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.stream.Stream;
import org.lib5839.core.Require;

/**
 * Something that turns, with the motors that are geared to it. A {@link MechanismModel} gets one
 * from {@link Rig#newShaft} and sets its load before each step. Everything here is in SI units:
 * radians, radians per second, newton metres and kg·m².
 */
public final class Shaft {
  private static final int MOST_ITERATIONS = 60;
  private static final double SPEED_TOLERANCE = 1e-9;

  private MotorModel[] motors = {};
  private double inertia;
  private double rotorInertia;
  private double load;
  private double friction;
  private double damping;
  private double minAngle = Double.NEGATIVE_INFINITY;
  private double maxAngle = Double.POSITIVE_INFINITY;
  private double angle;
  private double speed;
  private double nextSpeed;
  private double torqueSlope;

  Shaft(double inertia) {
    this.inertia = Require.positive("a shaft's inertia", inertia);
  }

  /** Returns how far it has turned. */
  public double angle() {
    return angle;
  }

  /** Returns how fast it turns. */
  public double speed() {
    return speed;
  }

  /** Places it, as at the start of a run. Its motors' encoders do not see this. */
  public void setAngle(double radians) {
    angle = Require.finite("a shaft's angle", radians);
  }

  /** Changes its speed at once, as a blow does. */
  public void setSpeed(double radiansPerSecond) {
    speed = Require.finite("a shaft's speed", radiansPerSecond);
    nextSpeed = speed;
  }

  /** Sets its inertia, to which its motors add their rotors'. */
  public void setInertia(double value) {
    inertia = Require.positive("a shaft's inertia", value);
  }

  /** Sets the torque from outside, such as gravity's or a spring's, signed like its angle. */
  public void setLoad(double torque) {
    load = Require.finite("a shaft's load", torque);
  }

  /** Sets its dry friction, which holds it still against any smaller torque. */
  public void setFriction(double torque) {
    friction = Require.notNegative("a shaft's friction", torque);
  }

  /** Sets the torque that resists each radian per second. */
  public void setDamping(double torquePerSpeed) {
    damping = Require.notNegative("a shaft's damping", torquePerSpeed);
  }

  /** Sets hard stops, at which it halts without bouncing. An infinite one is no stop. */
  public void setStops(double minRadians, double maxRadians) {
    Require.between("a shaft's lower stop", minRadians, Double.NEGATIVE_INFINITY, maxRadians);
    minAngle = minRadians;
    maxAngle = maxRadians;
  }

  void add(MotorModel motor) {
    setMotors(Stream.concat(Arrays.stream(motors), Stream.of(motor)));
  }

  void remove(MotorModel motor) {
    setMotors(Arrays.stream(motors).filter(other -> other != motor));
  }

  /** Moves a shaft that touches nothing else. */
  void step(double seconds) {
    solve(seconds, 0, 0);
    advance(seconds);
  }

  /**
   * Finds the speed at the end of a step, taking every torque at that speed so that a light shaft
   * on a strong motor stays stable.
   *
   * @param addedInertia that of whatever it is locked to for this step
   * @param addedMomentum the angular momentum that this brings, or any other impulse
   */
  @CanIgnoreReturnValue
  double solve(double seconds, double addedInertia, double addedMomentum) {
    double resistance = inertia + rotorInertia + addedInertia + seconds * damping;
    double momentum = (inertia + rotorInertia) * speed + addedMomentum + seconds * load;
    double rub = seconds * friction;
    double way = Math.signum(nextSpeed);
    if (way != 0) {
      nextSpeed = balance(seconds, resistance, momentum - way * rub);
    }
    if (nextSpeed * way <= 0) {
      double breakaway = momentum + seconds * motorTorque(0);
      nextSpeed =
          Math.abs(breakaway) <= rub
              ? 0
              : balance(seconds, resistance, momentum - Math.copySign(rub, breakaway));
    }
    return nextSpeed;
  }

  /** Returns the speed that one more unit of impulse would have added in the latest solve. */
  double compliance(double seconds) {
    return nextSpeed == 0 ? 0 : 1 / (inertia + rotorInertia + seconds * (damping + torqueSlope));
  }

  /** Ends the step at the speed that was last solved for. */
  void advance(double seconds) {
    double turn = seconds * (speed + nextSpeed) / 2;
    if (turn > 0 ? angle + turn >= maxAngle : turn < 0 && angle + turn <= minAngle) {
      turn = turn > 0 ? Math.max(0, maxAngle - angle) : Math.min(0, minAngle - angle);
      nextSpeed = 0;
    }
    speed = nextSpeed;
    turn(turn);
  }

  /** Turns it, and its motors with it. */
  void turn(double radians) {
    angle += radians;
    for (MotorModel motor : motors) {
      motor.turnWithShaft(radians);
    }
  }

  /**
   * Newton's method within a bracket: motor torque is piecewise linear and never rises with speed.
   */
  private double balance(double seconds, double resistance, double momentum) {
    double guess = nextSpeed;
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MOST_ITERATIONS; i++) {
      double surplus = momentum + seconds * motorTorque(guess) - resistance * guess;
      double change = surplus / (resistance + seconds * torqueSlope);
      if (Math.abs(change) < SPEED_TOLERANCE) {
        return guess + change;
      }
      if (surplus > 0) {
        low = guess + SPEED_TOLERANCE / 2;
      } else {
        high = guess - SPEED_TOLERANCE / 2;
      }
      guess += change;
      if (guess <= low || guess >= high) {
        guess = (low + high) / 2;
      }
    }
    return guess;
  }

  private double motorTorque(double atSpeed) {
    double torque = 0;
    double slope = 0;
    for (MotorModel motor : motors) {
      torque += motor.shaftTorque(atSpeed);
      slope += motor.shaftSlope();
    }
    torqueSlope = slope;
    return torque;
  }

  private void setMotors(Stream<MotorModel> coupled) {
    motors = coupled.toArray(MotorModel[]::new);
    rotorInertia = Arrays.stream(motors).mapToDouble(MotorModel::shaftInertia).sum();
  }
}
