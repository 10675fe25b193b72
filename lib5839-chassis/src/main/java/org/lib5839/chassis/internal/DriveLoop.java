package org.lib5839.chassis.internal;

import java.util.Arrays;
import java.util.Set;
import org.lib5839.chassis.DriveGains;
import org.lib5839.chassis.DriveModel;
import org.lib5839.chassis.WheelPowers;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.Localizer;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/**
 * The one place that commands the drivetrain's motors. It brakes them when commands stop coming.
 */
public final class DriveLoop {
  private static final int TICKS_WITHOUT_COMMAND = 3;
  // A swerve module steers for the speed that the robot will soon have, and for the bend a little
  // ahead.
  private static final double STEER_SPEED_STEP = 0.4;
  private static final double STEER_LEAD = 0.06;
  private static final double MODULES_IN_LINE = 0.25;
  // Without pods, a wheel that slips is an error in the pose for good.
  private static final double GRIP_SHARE_WITHOUT_PODS = 0.75;
  private static final String BAD_NUMBER = "drive/bad number";

  private final Devices devices;
  private final Localizer localizer;
  private final DriveMotors motors;
  private final double gripShare;
  private final SwerveModule[] modules;
  private final Predictor predictor = new Predictor();
  private final RobotState predicted = new RobotState();
  private Dynamics dynamics;
  private WheelSpeedControl control;
  private DriveGains gains;
  private MotorMode restMode = MotorMode.BRAKE;
  private int ticksLeft;
  // While modules are swivelling their tyres scrub, which is no lasting disturbance.
  private boolean modulesLag;

  public DriveLoop(Devices devices, Localizer localizer) {
    this.devices = devices;
    this.localizer = localizer;
    motors = new DriveMotors(devices);
    gripShare =
        devices.description().devices(PodSpec.class).isEmpty() ? GRIP_SHARE_WITHOUT_PODS : 1;
    dynamics = new Dynamics(DriveModel.of(devices.description()), Set.of(), gripShare);
    predictor.setDynamics(dynamics);
    control = new WheelSpeedControl(dynamics, predictor);
    gains = DriveGains.of(dynamics.model());
    modules =
        devices.description().drivetrain().wheels().stream()
            .filter(wheel -> dynamics.isSwerve())
            .map(wheel -> new SwerveModule(wheel, devices))
            .toArray(SwerveModule[]::new);
  }

  /** Takes in a tick's readings. */
  public void update() {
    double dt = devices.inputs().dt().seconds();
    predictor.measure(localizer.velocity(), dt, modulesLag ? 0 : gains.adaptation());
    for (SwerveModule module : modules) {
      module.update(dt, dynamics.model().delay().seconds());
    }
    if (ticksLeft > 0 && --ticksLeft == 0) {
      stop();
    }
  }

  /** Returns false while the link is known to be down. */
  public boolean isLinked() {
    return devices.inputs().get(Port.BRAIN, Reading.LINK_UP) != 0;
  }

  /** Writes where the robot will be when this tick's command acts, as seen in a mirror. */
  public void predict(Mirror mirror, RobotState into) {
    predictor.predict(localizer.pose(), into);
    if (mirror != Mirror.NONE) {
      into.setPose(mirror.apply(Pose.ofSi(into.x, into.y, into.heading)));
      into.setVelocity(into.vx, into.vy * mirror.handedness(), into.omega * mirror.handedness());
    }
  }

  /**
   * Drives towards a setpoint in closed loop. Returns false, having stopped, if any number was not
   * finite.
   */
  public boolean follow(Setpoint wanted) {
    predictor.predict(localizer.pose(), predicted);
    if (modules.length > 0) {
      steer(wanted);
    }
    double[] throttles = control.throttles(wanted, predicted, gains);
    if (apply(throttles)) {
      return true;
    }
    predictor.discard();
    return false;
  }

  /** Drives each wheel at a fraction of full voltage, in open loop. */
  public void power(WheelPowers powers) {
    double[] throttles = new double[powers.size()];
    for (int i = 0; i < throttles.length; i++) {
      throttles[i] = powers.power(i);
      if (modules.length > 0) {
        Rotation direction = powers.direction(i);
        modules[i].steerToward(
            throttles[i] * direction.cos(), throttles[i] * direction.sin(), gains);
        double alignment = Math.cos(direction.radians() - modules[i].angle());
        throttles[i] *= alignment * alignment * alignment;
      }
    }
    predictor.discard();
    apply(throttles);
  }

  public void stop() {
    ticksLeft = 0;
    predictor.discard();
    motors.stop(restMode);
    for (SwerveModule module : modules) {
      module.brake();
    }
  }

  public void setRestMode(MotorMode mode) {
    restMode = mode;
  }

  /** Returns whether swerve modules are still swivelling to where they were last sent. */
  public boolean modulesLag() {
    return modulesLag;
  }

  public boolean isHomed() {
    return Arrays.stream(modules).allMatch(SwerveModule::isHomed);
  }

  public DriveModel model() {
    return dynamics.model();
  }

  /**
   * Returns a model for a motion to plan with. It is the motion's own, since planning steers it.
   */
  public Dynamics newDynamics() {
    return new Dynamics(model(), motors.released(), gripShare);
  }

  public void setModel(DriveModel model) {
    if (model.drivetrain().kind() != model().drivetrain().kind()) {
      throw new IllegalArgumentException(
          "the model is of a "
              + model.drivetrain().kind()
              + " drive, but the robot is "
              + model().drivetrain().kind());
    }
    use(new Dynamics(model, motors.released(), gripShare));
  }

  public DriveGains gains() {
    return gains;
  }

  public void setGains(DriveGains newGains) {
    gains = newGains;
  }

  public void setReleased(String motor, boolean released) {
    Set<String> after = motors.releasedAfter(motor, released);
    use(new Dynamics(model(), after, gripShare));
    motors.setReleased(after);
  }

  private void use(Dynamics newDynamics) {
    dynamics = newDynamics;
    predictor.setDynamics(dynamics);
    control = new WheelSpeedControl(dynamics, predictor);
  }

  private void steer(Setpoint wanted) {
    double along = predicted.vx * wanted.travelX + predicted.vy * wanted.travelY;
    // While braking, the modules keep mostly to the way that the robot is going.
    double eagerness = Math.abs(wanted.speed) > Math.abs(along) ? 1 : 0.6;
    double step =
        Numbers.clamp(
            STEER_LEAD * wanted.maxAcceleration, MotionOptions.REST_SPEED, STEER_SPEED_STEP);
    double speed = along + eagerness * Numbers.clamp(wanted.speed - along, step);
    double vx =
        speed * wanted.travelX
            + wanted.steerVx
            + STEER_LEAD * (wanted.steerAx + predicted.omega * predicted.vy);
    double vy =
        speed * wanted.travelY
            + wanted.steerVy
            + STEER_LEAD * (wanted.steerAy - predicted.omega * predicted.vx);
    double omega =
        speed * wanted.travelTurn + wanted.steerOmega + STEER_LEAD * wanted.steerAlpha / 2;
    double worstError = 0;
    for (int i = 0; i < modules.length; i++) {
      modules[i].steerFor(vx, vy, omega, gains);
      dynamics.steer(i, Math.cos(modules[i].angle()), Math.sin(modules[i].angle()));
      worstError = Math.max(worstError, Math.abs(modules[i].error()));
    }
    // Speeding up on modules that point the wrong way would only drag the robot off its line.
    double readiness = Numbers.clamp(2 - worstError / MODULES_IN_LINE, 0, 1);
    modulesLag = worstError > MODULES_IN_LINE / 2;
    if (readiness < 1) {
      wanted.limitSpeed(Math.abs(along) * 0.9 + readiness * Math.abs(wanted.speed));
      wanted.steerOmega =
          Numbers.clamp(
              wanted.steerOmega,
              Math.abs(predicted.omega) + readiness * Math.abs(wanted.steerOmega));
    }
  }

  private boolean apply(double[] throttles) {
    double sum = 0;
    for (double throttle : throttles) {
      sum += throttle;
    }
    if (!Double.isFinite(sum)) {
      devices
          .alerts()
          .raise(BAD_NUMBER, "the drive was given a number that is not finite, and has stopped");
      stop();
      return false;
    }
    devices.alerts().clear(BAD_NUMBER);
    for (int i = 0; i < throttles.length; i++) {
      motors.setThrottle(i, throttles[i]);
    }
    ticksLeft = TICKS_WITHOUT_COMMAND;
    return true;
  }
}
