package org.lib5839.odometry;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.DrivetrainBuilder;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SteeringSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Localizer;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Reading;

/** A described robot whose readings are worked out from a motion, by each wheel's own geometry. */
final class Rig {
  static final PodSpec LEFT = PodSpec.forward(encoder("left pod", 11), inches(2), inches(-2, 3));
  static final PodSpec RIGHT =
      PodSpec.forward(encoder("right pod", -12), inches(2), inches(-2, -1.5));
  static final PodSpec SIDE =
      PodSpec.sideways(encoder("side pod", 13), inches(2), inches(-2, 0.75)).geared(0.5);
  static final ImuSpec IMU = ImuSpec.of("imu", 14).scaled(1.02);

  final Devices devices;
  Pose truth = Pose.ORIGIN;
  Mode mode = Mode.AUTONOMOUS;
  double motorAmps = 0.3;

  private final Map<String, Double> totals = new HashMap<>();
  private final Map<String, Double> gains = new HashMap<>();
  private final Map<String, Double> swivels = new HashMap<>();
  private final List<DeviceSpec> specs;
  private long micros;

  Rig(String drive, DeviceSpec... attachments) {
    Body body = Body.of(inches(15), inches(15), kilograms(7));
    devices = new Devices(RobotDescription.of("rig", body, drivetrain(drive)).with(attachments));
    specs = devices.description().devices();
    tick(0, 0, 0);
  }

  /** Makes a device count this many times its true motion: 0 sticks it and NaN unplugs it. */
  void setGain(String device, double gain) {
    gains.put(device, gain);
  }

  /** Adds radians to a device's count. */
  void bump(String device, double amount) {
    totals.merge(device, amount, Double::sum);
  }

  /** Moves for 10 ms at metres and radians per second, and stores the readings. */
  void tick(double forward, double left, double turn) {
    Twist twist = new Twist(forward, left, turn).times(0.01);
    truth = truth.exp(twist);
    devices.inputs().beginTick(micros += 10_000, mode);
    for (DeviceSpec spec : specs) {
      if (spec instanceof PodSpec pod) {
        double rolled = slide(twist, pod.position()).rotatedBy(pod.direction().inverse()).x();
        double turned = rolled / (pod.wheelDiameter().meters() / 2) / pod.gearRatio();
        count(pod, Reading.ENCODER_POSITION, pod.encoder().reversed() ? -turned : turned);
      } else if (spec instanceof ImuSpec imu) {
        count(imu, Reading.IMU_ROTATION, twist.dtheta() / imu.scale());
      }
    }
    devices.description().drivetrain().wheels().forEach(wheel -> roll(wheel, twist));
  }

  void drive(RobotLocalizer localizer, int ticks, double forward, double left, double turn) {
    for (int i = 0; i < ticks; i++) {
      tick(forward, left, turn);
      localizer.update();
    }
  }

  double errorInches(Localizer localizer) {
    return localizer.pose().position().distanceTo(truth.position()).inches();
  }

  double errorDegrees(Localizer localizer) {
    return Math.abs(localizer.pose().heading().minus(truth.heading()).degrees());
  }

  private void roll(WheelSpec wheel, Twist twist) {
    Vector2 slide = slide(twist, wheel.position()).rotatedBy(wheel.direction().inverse());
    double rolled =
        switch (wheel.tread()) {
          case MECANUM_LEFT -> slide.x() + slide.y();
          case MECANUM_RIGHT -> slide.x() - slide.y();
          case OMNI, TRACTION -> slide.x();
        };
    if (wheel.steering().isPresent()) {
      rolled = slide.norm();
      steer(wheel.steering().get(), slide.direction().radians());
    }
    for (MotorSpec motor : wheel.motors()) {
      double turned = rolled / wheel.metersPerMotorRadian();
      devices.inputs().set(motor.port(), Reading.MOTOR_CURRENT, motorAmps);
      count(motor, Reading.MOTOR_POSITION, motor.reversed() ? -turned : turned);
    }
  }

  private void steer(SteeringSpec steering, double angle) {
    MotorSpec motor = steering.motor();
    double turned = (angle - swivels.getOrDefault(motor.name(), 0.0)) / steering.gearRatio();
    swivels.put(motor.name(), angle);
    count(motor, Reading.MOTOR_POSITION, motor.reversed() ? -turned : turned);
    if (steering.sensor().isPresent()) {
      EncoderSpec sensor = steering.sensor().get();
      double raw = (sensor.reversed() ? -1 : 1) * (angle + steering.sensorZero().radians());
      double gain = gains.getOrDefault(sensor.name(), 1.0);
      devices
          .inputs()
          .set(sensor.port(), Reading.ENCODER_ANGLE, gain * (raw + 4 * Math.PI) % Angles.TURN);
    }
  }

  private void count(DeviceSpec device, Reading reading, double step) {
    double gain = gains.getOrDefault(device.name(), 1.0);
    bump(device.name(), Double.isNaN(gain) ? 0 : gain * step);
    // Each device starts from a count of its own.
    double total = totals.get(device.name()) + device.port().index();
    devices.inputs().set(device.port(), reading, Double.isNaN(gain) ? gain : total);
  }

  private static Vector2 slide(Twist twist, Vector2 at) {
    return new Vector2(twist.dx() - twist.dtheta() * at.y(), twist.dy() + twist.dtheta() * at.x());
  }

  private static EncoderSpec encoder(String name, int port) {
    return EncoderSpec.rotationSensor(name, port);
  }

  private static Drivetrain drivetrain(String drive) {
    DrivetrainBuilder builder =
        switch (drive) {
          case "tank" -> Drivetrain.tank(List.of(-1, -2, 3), List.of(4, 5, -6));
          case "mecanum" -> Drivetrain.mecanum(1, -2, 3, -4);
          case "boosted" -> Drivetrain.mecanum(1, -2, 3, -4).boost(5, -6);
          case "x" -> Drivetrain.xDrive(1, -2, 3, -4);
          default ->
              Drivetrain.swerve(1, -2, 3, -4)
                  .steering(Cartridge.SMALL_MOTOR, 5, -6, 7, 8)
                  .steeringGears(12, 36)
                  .steeringSensor("front left", -9, degrees(40));
        };
    return builder
        .cartridge(Cartridge.BLUE)
        .gears(36, 48)
        .wheelDiameter(inches(3.25))
        .trackWidth(inches(12))
        .wheelbase(inches(11))
        .build();
  }
}
