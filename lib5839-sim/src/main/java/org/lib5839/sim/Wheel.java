package org.lib5839.sim;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.Tread;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;

/** A driven wheel and the impulse that the floor gives it in one step. */
final class Wheel {
  /** The mass that its spin adds at its rim, in kilograms. */
  private static final double RIM_MASS = 0.02;

  private static final double MODULE_INERTIA = 6e-4;

  /** The radius in metres at which a tyre's friction resists being steered. */
  private static final double SCRUB_RADIUS = 0.004;

  private static final int MOST_SLIP_ITERATIONS = 8;

  private final WheelSpec spec;
  private final RigidBody body;
  private final Shaft shaft;
  private final @Nullable Shaft steering;
  private final boolean hasRollers;
  private final Rotation push;

  /** The metres that the floor moves along the push for each radian of spin. */
  private final double lever;

  private final double maxPush;
  private final double maxSideForce;
  private final double rollerDrag;

  private double armX;
  private double armY;
  private double pushX;
  private double pushY;
  private double pushCompliance;
  private double sideCompliance;
  private double pushImpulse;
  private double sideImpulse;
  private double dragX;
  private double dragY;

  /**
   * Makes a wheel with no motors.
   *
   * @param load the newtons of the robot's weight that it carries
   * @param drag its newtons of the robot's rolling drag
   */
  Wheel(WheelSpec spec, Drivetrain drivetrain, RigidBody body, double load, double drag) {
    this.spec = spec;
    this.body = body;
    double radius = spec.diameter().meters() / 2;
    hasRollers = spec.tread() != Tread.TRACTION;
    push = spec.direction().plus(spec.tread().pushAngle());
    lever = radius * Math.cos(spec.tread().pushAngle().radians());
    maxPush = drivetrain.grip() * load;
    maxSideForce = drivetrain.sideGrip() * load;
    shaft = new Shaft(RIM_MASS * radius * radius);
    // Rollers drag whichever way the wheel moves over the floor; a tyre drags only as it turns.
    rollerDrag = hasRollers ? drag : 0;
    shaft.setFriction(hasRollers ? 0 : drag * radius);
    steering = spec.steering().isPresent() ? new Shaft(MODULE_INERTIA) : null;
    if (steering != null) {
      steering.setFriction(maxPush * SCRUB_RADIUS);
    }
  }

  WheelSpec spec() {
    return spec;
  }

  Shaft shaft() {
    return shaft;
  }

  /** Returns a swerve module's swivel, whose angle is zero when it points forward. */
  Shaft steering() {
    return Objects.requireNonNull(steering);
  }

  /** Starts a step that will end at this heading, from the previous step's impulses. */
  void prepare(double seconds, double cos, double sin) {
    double forward = push.cos();
    double left = push.sin();
    if (steering != null) {
      steering.step(seconds);
      forward = Math.cos(push.radians() + steering.angle());
      left = Math.sin(push.radians() + steering.angle());
    }
    Vector2 position = spec.position();
    armX = position.x() * cos - position.y() * sin;
    armY = position.x() * sin + position.y() * cos;
    pushX = forward * cos - left * sin;
    pushY = forward * sin + left * cos;
    pushCompliance = body.compliance(armX, armY, pushX, pushY);
    sideCompliance = body.compliance(armX, armY, -pushY, pushX);
    strike(pushImpulse, sideImpulse);
    body.strike(armX, armY, dragX, dragY);
  }

  /** Improves its impulses, given everything else's, and returns how much they changed. */
  double solve(double seconds) {
    double oldPush = pushImpulse;
    double oldSide = sideImpulse;
    double along = body.speedAlong(armX, armY, pushX, pushY) - pushCompliance * oldPush;
    if (hasRollers) {
      solveRollers(seconds, along);
    } else {
      solveTire(
          seconds, along, body.speedAlong(armX, armY, -pushY, pushX) - sideCompliance * oldSide);
    }
    strike(pushImpulse - oldPush, sideImpulse - oldSide);
    double change = Math.abs(pushImpulse - oldPush) + Math.abs(sideImpulse - oldSide);
    return hasRollers ? change + solveDrag(seconds) : change;
  }

  void halt() {
    shaft.setSpeed(0);
    pushImpulse = 0;
    sideImpulse = 0;
    dragX = 0;
    dragY = 0;
  }

  private void solveRollers(double seconds, double along) {
    pushImpulse = impulseToRoll(seconds, along, pushCompliance);
    if (Math.abs(pushImpulse) > maxPush * seconds) {
      pushImpulse = Math.copySign(maxPush * seconds, pushImpulse);
      shaft.solve(seconds, 0, -lever * pushImpulse);
    }
  }

  /**
   * Sliding friction opposes the slip, so the impulse is the slip over some "give". That is zero
   * while the tyre grips; otherwise Newton's method finds the give that puts the impulse on the
   * friction ellipse.
   */
  private void solveTire(double seconds, double along, double across) {
    double stretch = (maxPush * maxPush) / (maxSideForce * maxSideForce);
    double give = 0;
    double used = 1;
    for (int i = 0; i < MOST_SLIP_ITERATIONS; i++) {
      pushImpulse = impulseToRoll(seconds, along, pushCompliance + give);
      sideImpulse = -across / (sideCompliance + stretch * give);
      double pushUsed = pushImpulse / (maxPush * seconds);
      double sideUsed = sideImpulse / (maxSideForce * seconds);
      double squared = pushUsed * pushUsed + sideUsed * sideUsed;
      if (give == 0 && squared <= 1) {
        return;
      }
      used = Math.sqrt(squared);
      if (Math.abs(used - 1) < 1e-6) {
        break;
      }
      double fall =
          pushUsed * pushUsed / (pushCompliance + give + lever * lever * shaft.compliance(seconds))
              + sideUsed * sideUsed * stretch / (sideCompliance + stretch * give);
      give = Math.max(give / 4, give + (used - 1) * squared / fall);
    }
    pushImpulse /= used;
    sideImpulse /= used;
    shaft.solve(seconds, 0, -lever * pushImpulse);
  }

  /** Returns the impulse that brings the rim and the floor to one speed, with the motors' help. */
  private double impulseToRoll(double seconds, double along, double compliance) {
    double mass = 1 / compliance;
    return (lever * shaft.solve(seconds, mass * lever * lever, mass * lever * along) - along)
        * mass;
  }

  private double solveDrag(double seconds) {
    double mass = 1 / (pushCompliance + sideCompliance - body.inverseMass);
    double x = dragX - mass * body.speedAlong(armX, armY, 1, 0);
    double y = dragY - mass * body.speedAlong(armX, armY, 0, 1);
    double size = Math.sqrt(x * x + y * y);
    double scale = size > rollerDrag * seconds ? rollerDrag * seconds / size : 1;
    double changeX = scale * x - dragX;
    double changeY = scale * y - dragY;
    body.strike(armX, armY, changeX, changeY);
    dragX += changeX;
    dragY += changeY;
    return Math.abs(changeX) + Math.abs(changeY);
  }

  private void strike(double along, double across) {
    body.strike(armX, armY, along * pushX - across * pushY, along * pushY + across * pushX);
  }
}
