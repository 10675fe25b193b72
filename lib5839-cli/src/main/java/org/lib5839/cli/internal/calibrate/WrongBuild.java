package org.lib5839.cli.internal.calibrate;

import static org.lib5839.core.units.Units.inches;

import java.util.List;
import java.util.SplittableRandom;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Vector2;

/**
 * Makes up the robot that was really built, of which a description is wrong. Each error is at its
 * full size, with a sign that the seed draws.
 */
final class WrongBuild {
  static final String SUMMARY =
      "wheel sizes are 3% out, pod offsets and track width 0.5 in, mass 30% and IMU scale 0.5%, and one pod is reversed";

  private static final double DIAMETER_ERROR = 0.03;
  private static final double OFFSET_ERROR = inches(0.5).si();
  private static final double MASS_ERROR = 0.3;
  private static final double IMU_ERROR = 0.005;

  private final SplittableRandom random;

  private WrongBuild(long seed) {
    random = new SplittableRandom(seed);
  }

  static RobotDescription of(RobotDescription described, long seed) {
    return new WrongBuild(seed).build(described);
  }

  private RobotDescription build(RobotDescription described) {
    List<PodSpec> pods = described.devices(PodSpec.class);
    String reversed = pods.isEmpty() ? "" : pods.get(random.nextInt(pods.size())).name();
    double diameterFactor = 1 + either(DIAMETER_ERROR);
    double sideError = either(OFFSET_ERROR) / 2;
    Drivetrain drivetrain = described.drivetrain();
    Body body = described.body();
    return described
        .withBody(body.withMass(body.mass().times(1 / (1 + either(MASS_ERROR)))))
        .withDrivetrain(
            new Drivetrain(
                drivetrain.kind(),
                drivetrain.wheels().stream()
                    .map(it -> wheel(it, diameterFactor, sideError))
                    .toList(),
                drivetrain.grip(),
                drivetrain.sideGrip()))
        .withAttachments(described.attachments().stream().map(it -> sensor(it, reversed)).toList());
  }

  private static WheelSpec wheel(WheelSpec wheel, double diameterFactor, double sideError) {
    Vector2 at = wheel.position();
    return new WheelSpec(
        wheel.name(),
        wheel.motors(),
        wheel.gearRatio(),
        wheel.diameter().times(1 / diameterFactor),
        new Vector2(at.x(), at.y() + Math.signum(at.y()) * sideError),
        wheel.direction(),
        wheel.tread(),
        wheel.steering());
  }

  private DeviceSpec sensor(DeviceSpec device, String reversed) {
    if (device instanceof PodSpec pod) {
      return new PodSpec(
          pod.name().equals(reversed) ? pod.encoder().flipped() : pod.encoder(),
          pod.wheelDiameter().times(1 / (1 + either(DIAMETER_ERROR))),
          pod.gearRatio(),
          pod.position().plus(new Vector2(either(OFFSET_ERROR), either(OFFSET_ERROR))),
          pod.direction());
    }
    return device instanceof ImuSpec imu
        ? imu.scaled(imu.scale() * (1 + either(IMU_ERROR)))
        : device;
  }

  private double either(double size) {
    return random.nextBoolean() ? size : -size;
  }
}
