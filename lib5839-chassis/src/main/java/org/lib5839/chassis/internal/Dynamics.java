package org.lib5839.chassis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.units.Units;

/**
 * A drivetrain as forces at its wheels' rims: what a motion needs of each wheel, and what each can
 * give.
 */
public final class Dynamics {
  private static final double MOTOR_AMPS = 2.5;
  // Below this rim speed, rolling drag fades to zero rather than flipping.
  private static final double CREEP = 0.02;

  private final DriveModel model;
  private final boolean swerve;
  private final double gripShare;
  private final Wheel[] wheels;
  private final double dragPerWheel;

  /** One wheel. A swerve module's rows change as it is steered. */
  private static final class Wheel {
    Vector2 position = Vector2.ZERO;
    // The force at zero speed and full voltage were current no limit, and what each m/s takes from
    // it.
    double stallForce;
    double forcePerSpeed;
    double motorForce;
    double gripForce;
    double maxSpeed;
    double cos = 1;
    double sin;
    WheelRow speed = new WheelRow(1, 0, 0);
    WheelRow speedAcross = new WheelRow(0, 0, 0);
    WheelRow force = speed;
    WheelRow forceAcross = speedAcross;
  }

  public Dynamics(DriveModel model) {
    this(model, Set.of(), 1);
  }

  /**
   * Models the drivetrain without the named motors, which a PTO has taken, and with a share of its
   * grip.
   */
  public Dynamics(DriveModel model, Set<String> releasedMotors, double gripShare) {
    this.gripShare = gripShare;
    this.model = model;
    List<WheelSpec> specs = model.drivetrain().wheels();
    swerve = model.drivetrain().kind() == Drivetrain.Kind.SWERVE;
    wheels = new Wheel[specs.size()];
    List<WheelRow> rows = new ArrayList<>();
    int rowsPerWheel = swerve ? 2 : 1;
    double[] weights = new double[wheels.length * rowsPerWheel];
    double forwardPush = 0;
    for (int i = 0; i < wheels.length; i++) {
      Wheel wheel = describe(specs.get(i), releasedMotors);
      wheels[i] = wheel;
      rows.addAll(swerve ? List.of(wheel.speed, wheel.speedAcross) : List.of(wheel.speed));
      Arrays.fill(
          weights,
          i * rowsPerWheel,
          (i + 1) * rowsPerWheel,
          Math.min(wheel.motorForce, wheel.gripForce));
      forwardPush += wheel.motorForce > 0 ? Math.abs(wheel.speed.perVx()) : 0;
    }
    dragPerWheel = model.body().rollingDrag() / forwardPush;
    List<WheelRow> shares = LeastSquares.invert(rows, weights, isHolonomic());
    for (int i = 0; i < wheels.length; i++) {
      wheels[i].force = perAcceleration(shares.get(i * rowsPerWheel));
      if (swerve) {
        wheels[i].forceAcross = perAcceleration(shares.get(2 * i + 1));
      }
    }
  }

  public DriveModel model() {
    return model;
  }

  public int wheelCount() {
    return wheels.length;
  }

  public boolean isHolonomic() {
    return model.drivetrain().isHolonomic();
  }

  public boolean isSwerve() {
    return swerve;
  }

  /** Returns whether a wheel still has a motor. */
  public boolean isPowered(int wheel) {
    return wheels[wheel].motorForce > 0;
  }

  /**
   * Says which way a swerve module points. It holds for the wheel methods below until it is steered
   * again.
   */
  public void steer(int wheel, double cos, double sin) {
    wheels[wheel].cos = cos;
    wheels[wheel].sin = sin;
  }

  /** Points every swerve module the way that a velocity moves it. Other wheels stay as they are. */
  public void steerFor(double vx, double vy, double omega) {
    for (int i = 0; swerve && i < wheels.length; i++) {
      double x = vx - omega * wheels[i].position.y();
      double y = vy + omega * wheels[i].position.x();
      double norm = Math.sqrt(x * x + y * y);
      steer(i, norm > 0 ? x / norm : 1, norm > 0 ? y / norm : 0);
    }
  }

  /** Returns a wheel's rim speed at a velocity. */
  public double speed(int wheel, double vx, double vy, double omega) {
    Wheel it = wheels[wheel];
    double along = it.speed.dot(vx, vy, omega);
    return swerve ? it.cos * along + it.sin * it.speedAcross.dot(vx, vy, omega) : along;
  }

  /** Returns a wheel's share of the force that gives an acceleration, before drag. */
  public double force(int wheel, double ax, double ay, double alpha) {
    Wheel it = wheels[wheel];
    double along = it.force.dot(ax, ay, alpha);
    return swerve ? it.cos * along + it.sin * it.forceAcross.dot(ax, ay, alpha) : along;
  }

  /** Returns the force that a wheel spends on rolling at a rim speed. */
  public double drag(double speed) {
    return dragPerWheel * Numbers.clamp(speed / CREEP, 1);
  }

  /** Returns the rim speed at which a wheel's motors are capped. */
  public double speedCap(int wheel) {
    return wheels[wheel].maxSpeed;
  }

  /**
   * Returns the most force that a wheel gives either way at low speed, with a fraction of its grip
   * to use.
   */
  public double forceCap(int wheel, double gripLeft) {
    return Math.min(wheels[wheel].motorForce, wheels[wheel].gripForce * gripLeft);
  }

  /**
   * Returns the most forward force that a wheel gives at a rim speed. The most backward force is
   * that at minus the speed.
   */
  public double mostForce(int wheel, double speed, double gripLeft) {
    return Math.min(
        forceCap(wheel, gripLeft), wheels[wheel].stallForce - wheels[wheel].forcePerSpeed * speed);
  }

  /** Returns the fraction of full voltage at which a wheel gives a force at a rim speed. */
  public double throttle(int wheel, double speed, double force) {
    return (force + wheels[wheel].forcePerSpeed * speed) / wheels[wheel].stallForce;
  }

  /**
   * Returns the most acceleration that traction wheels hold across their rolling; infinite where
   * motors supply it instead.
   */
  public double sideGripAcceleration() {
    return isHolonomic() && !swerve
        ? Double.POSITIVE_INFINITY
        : gripShare * model.drivetrain().sideGrip() * Units.GRAVITY;
  }

  /**
   * Returns the fraction of grip left for pushing, by the friction circle, in a bend with this
   * lateral acceleration.
   */
  public double gripLeft(double lateralAcceleration) {
    double used = lateralAcceleration / sideGripAcceleration();
    return Math.sqrt(Math.max(0, 1 - used * used));
  }

  /**
   * Returns the largest multiple of a velocity that no wheel's cap forbids. It steers the modules
   * for it.
   */
  public double maxSpeed(double vx, double vy, double omega) {
    steerFor(vx, vy, omega);
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < wheels.length; i++) {
      if (isPowered(i)) {
        most = Math.min(most, speedCap(i) / Math.abs(speed(i, vx, vy, omega)));
      }
    }
    return most;
  }

  /**
   * Returns the largest multiple of an acceleration from rest that current and grip allow. It
   * steers the modules for it.
   */
  public double maxAcceleration(double ax, double ay, double alpha) {
    steerFor(ax, ay, alpha);
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < wheels.length; i++) {
      if (isPowered(i)) {
        most = Math.min(most, forceCap(i, 1) / Math.abs(force(i, ax, ay, alpha)));
      }
    }
    return most;
  }

  /**
   * Returns the equivalent feedforward for driving straight or turning, with one voltage on all
   * motors.
   */
  public Feedforward feedforward(boolean turning) {
    double vx = turning ? 0 : 1;
    double omega = turning ? 1 : 0;
    steerFor(vx, 0, omega);
    double pushPerVolt = 0;
    double backEmf = 0;
    double drag = 0;
    for (int i = 0; i < wheels.length; i++) {
      double lever = Math.abs(speed(i, vx, 0, omega));
      pushPerVolt += lever * wheels[i].stallForce / Outputs.MAX_VOLTS;
      backEmf += lever * lever * wheels[i].forcePerSpeed;
      drag += lever * dragPerWheel;
    }
    double inertia = turning ? model.body().inertia() : model.body().mass().si();
    return new Feedforward(drag / pushPerVolt, backEmf / pushPerVolt, inertia / pushPerVolt);
  }

  private Wheel describe(WheelSpec spec, Set<String> releasedMotors) {
    Wheel wheel = new Wheel();
    double radius = spec.metersPerMotorRadian();
    double forcePerTorque = model.body().gearEfficiency() / radius;
    for (MotorSpec motor : spec.motors()) {
      if (releasedMotors.contains(motor.name())) {
        continue;
      }
      Cartridge cartridge = motor.cartridge();
      double forcePerVolt = forcePerTorque / cartridge.voltsPerTorque();
      wheel.stallForce += forcePerVolt * cartridge.fullVoltage().volts();
      wheel.forcePerSpeed +=
          forcePerVolt * cartridge.voltsPerSpeed() * model.backEmfScale() / radius;
      wheel.motorForce +=
          forcePerTorque
              * cartridge.maxTorque()
              * Math.min(1, model.currentLimit().amps() / MOTOR_AMPS);
    }
    double load = model.body().mass().si() * Units.GRAVITY / wheels.length;
    wheel.gripForce =
        gripShare * model.drivetrain().grip() * load * Math.cos(spec.tread().pushAngle().radians());
    wheel.maxSpeed = spec.maxSpeed().si();
    wheel.position = spec.position();
    wheel.speed = swerve ? WheelRow.at(spec.position(), 1, 0) : WheelRow.of(spec);
    wheel.speedAcross = WheelRow.at(spec.position(), 0, 1);
    return wheel;
  }

  private WheelRow perAcceleration(WheelRow share) {
    double mass = model.body().mass().si();
    return new WheelRow(
        share.perVx() * mass, share.perVy() * mass, share.perOmega() * model.body().inertia());
  }
}
