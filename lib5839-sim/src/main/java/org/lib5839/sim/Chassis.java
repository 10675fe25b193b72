package org.lib5839.sim;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.dyn4j.geometry.Geometry;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SteeringSpec;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Units;

/** The robot's body on its wheels, and the totals of its true motion that its sensors read. */
final class Chassis {
  /** So heavy that nothing moves it, yet finite for the solver. */
  private static final double PINNED_MASS = 1e6;

  /** Slower than this, in metres or radians a second, is the solver's rounding. */
  private static final double STILL = 2e-6;

  // Far beyond any robot. They keep a step short however long a push or a twist lasts.
  private static final double TOP_SPEED = 10;
  private static final double TOP_TURN_RATE = 40;

  private final Body spec;
  private final RigidBody body;
  private final Wheel[] wheels;
  private boolean pinned;
  private double forceX;
  private double forceY;
  private double forceSeconds;
  private double torque;
  private double torqueSeconds;
  private double endCos;
  private double endSin;
  // In the robot's own frame.
  private double forwardSpeed;
  private double leftSpeed;
  private double turnRate;
  private double forwardTotal;
  private double leftTotal;
  private double turnTotal;

  Chassis(RobotDescription robot) {
    spec = robot.body();
    body =
        new RigidBody(Geometry.createRectangle(spec.length().meters(), spec.width().meters()), 0);
    body.setMass(spec.mass().kilograms(), spec.inertia());
    Drivetrain drivetrain = robot.drivetrain();
    int count = drivetrain.wheels().size();
    double load = spec.mass().kilograms() * Units.GRAVITY / count;
    wheels =
        drivetrain.wheels().stream()
            .map(wheel -> new Wheel(wheel, drivetrain, body, load, spec.rollingDrag() / count))
            .toArray(Wheel[]::new);
  }

  RigidBody body() {
    return body;
  }

  List<Wheel> wheels() {
    return List.of(wheels);
  }

  /** Gears a motor to its wheel or swerve module, and returns whether it has one. */
  @CanIgnoreReturnValue
  boolean couple(MotorModel motor) {
    double sign = motor.spec().reversed() ? -1 : 1;
    for (Wheel wheel : wheels) {
      if (wheel.spec().motors().contains(motor.spec())) {
        motor.couple(wheel.shaft(), sign / wheel.spec().gearRatio(), spec.gearEfficiency());
        return true;
      }
      SteeringSpec steering = wheel.spec().steering().orElse(null);
      if (steering != null && steering.motor().equals(motor.spec())) {
        motor.couple(wheel.steering(), sign / steering.gearRatio(), spec.gearEfficiency());
        return true;
      }
    }
    return false;
  }

  void teleport(Pose pose) {
    body.place(pose.x(), pose.y(), pose.heading().radians());
    halt();
  }

  void setPinned(boolean value) {
    pinned = value;
    if (pinned) {
      halt();
    }
    body.setMass(
        pinned ? PINNED_MASS : spec.mass().kilograms(), pinned ? PINNED_MASS : spec.inertia());
  }

  void push(double newtonsX, double newtonsY, double seconds) {
    forceX = newtonsX;
    forceY = newtonsY;
    forceSeconds = seconds;
  }

  void twist(double newtonMeters, double seconds) {
    torque = newtonMeters;
    torqueSeconds = seconds;
  }

  void prepare(double seconds) {
    // The wheels must roll truly at the end of the step, by when the robot has turned a little.
    double turn = turnRate * seconds;
    endCos = turnedCos(turn);
    endSin = turnedSin(turn);
    double pushed = Math.min(seconds, forceSeconds);
    double twisted = Math.min(seconds, torqueSeconds);
    forceSeconds -= pushed;
    torqueSeconds -= twisted;
    body.strike(0, 0, forceX * pushed, forceY * pushed);
    body.omega += body.inverseInertia * torque * twisted;
    for (Wheel wheel : wheels) {
      wheel.prepare(seconds, endCos, endSin);
    }
  }

  /** Improves every wheel's impulse, and returns how much they changed in all. */
  double solve(double seconds) {
    double change = 0;
    for (Wheel wheel : wheels) {
      change += wheel.solve(seconds);
    }
    return change;
  }

  void advance(double seconds) {
    if (pinned || Math.abs(body.vx) + Math.abs(body.vy) + Math.abs(body.omega) < STILL) {
      body.halt();
    }
    body.vx = Math.max(-TOP_SPEED, Math.min(TOP_SPEED, body.vx));
    body.vy = Math.max(-TOP_SPEED, Math.min(TOP_SPEED, body.vy));
    body.omega = Math.max(-TOP_TURN_RATE, Math.min(TOP_TURN_RATE, body.omega));
    double forward = body.vx * endCos + body.vy * endSin;
    double left = body.vy * endCos - body.vx * endSin;
    double dx = seconds * (forwardSpeed + forward) / 2;
    double dy = seconds * (leftSpeed + left) / 2;
    double turn = seconds * (turnRate + body.omega) / 2;
    forwardSpeed = forward;
    leftSpeed = left;
    turnRate = body.omega;
    forwardTotal += dx;
    leftTotal += dy;
    turnTotal += turn;
    // The mean of the heading's unit vector over the step.
    double chord = 1 - turn * turn / 24;
    double cos = chord * turnedCos(turn / 2);
    double sin = chord * turnedSin(turn / 2);
    body.place(
        body.x + dx * cos - dy * sin + body.carriedX * seconds,
        body.y + dx * sin + dy * cos + body.carriedY * seconds,
        body.angle + turn);
    for (Wheel wheel : wheels) {
      wheel.shaft().advance(seconds);
    }
  }

  /** Returns the metres that a point on the robot has moved along a direction on the robot. */
  double travel(Vector2 point, Rotation direction) {
    return (forwardTotal - turnTotal * point.y()) * direction.cos()
        + (leftTotal + turnTotal * point.x()) * direction.sin();
  }

  /** Returns the radians that it has turned counter-clockwise. */
  double turnTotal() {
    return turnTotal;
  }

  ChassisVelocity velocity() {
    return new ChassisVelocity(
        forwardSpeed + body.carriedX * body.cos + body.carriedY * body.sin,
        leftSpeed + body.carriedY * body.cos - body.carriedX * body.sin,
        turnRate);
  }

  private void halt() {
    body.halt();
    forwardSpeed = 0;
    leftSpeed = 0;
    turnRate = 0;
    for (Wheel wheel : wheels) {
      wheel.halt();
    }
  }

  private double turnedCos(double small) {
    return body.cos * cosOfSmall(small) - body.sin * sinOfSmall(small);
  }

  private double turnedSin(double small) {
    return body.sin * cosOfSmall(small) + body.cos * sinOfSmall(small);
  }

  // A step turns less than 0.1 rad, for which these series are good to 1e-9.
  private static double cosOfSmall(double x) {
    return 1 - x * x * (1.0 / 2 - x * x * (1.0 / 24));
  }

  private static double sinOfSmall(double x) {
    return x * (1 - x * x * (1.0 / 6 - x * x * (1.0 / 120)));
  }
}
