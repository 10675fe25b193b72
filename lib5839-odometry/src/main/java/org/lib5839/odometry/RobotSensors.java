package org.lib5839.odometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Units;

/** A described robot's IMUs, pods and drive motors as motion sensors, filled from its inputs. */
final class RobotSensors {
  final Layout layout;
  final List<TrackingPod> pods;
  final Gyro[] gyros;

  private final Inputs inputs;

  private final Port[] gyroPorts;
  private final TrackingPod[] podArray;
  private final Port[] podPorts;
  private final DriveEncoder[] motors;
  private final double gripPerWheel;

  RobotSensors(Devices devices) {
    inputs = devices.inputs();
    RobotDescription robot = devices.description();
    List<ImuSpec> imuSpecs = robot.devices(ImuSpec.class);
    List<PodSpec> podSpecs = robot.devices(PodSpec.class);
    gyros =
        imuSpecs.stream()
            .map(imu -> Gyro.named(imu.name()).scaled(imu.scale()))
            .toArray(Gyro[]::new);
    gyroPorts = imuSpecs.stream().map(ImuSpec::port).toArray(Port[]::new);
    pods = podSpecs.stream().map(RobotSensors::podOf).toList();
    podArray = pods.toArray(new TrackingPod[0]);
    podPorts = podSpecs.stream().map(PodSpec::port).toArray(Port[]::new);
    motors =
        robot.drivetrain().wheels().stream()
            .flatMap(wheel -> wheel.motors().stream().map(motor -> DriveEncoder.of(wheel, motor)))
            .toArray(DriveEncoder[]::new);

    for (int i = 0; i < gyros.length; i++) {
      gyros[i].port = gyroPorts[i];
    }
    for (int i = 0; i < podArray.length; i++) {
      podArray[i].port = podPorts[i];
    }
    gripPerWheel =
        robot.drivetrain().grip()
            * robot.body().mass().si()
            * Units.GRAVITY
            / robot.drivetrain().wheels().size();

    List<MotionSensor> all = new ArrayList<>(List.of(gyros));
    all.addAll(pods);
    for (DriveEncoder motor : motors) {
      all.addAll(motor.sensors());
    }
    layout = new Layout(all);
  }

  /** Returns whether the inputs are fresh. While the link is down they may be old ones. */
  static boolean isFresh(Inputs inputs) {
    return inputs.get(Port.BRAIN, Reading.LINK_UP) != 0;
  }

  void read() {
    if (!isFresh(inputs)) {
      for (MotionSensor sensor : layout.sensors) {
        sensor.recordMissing();
      }
      return;
    }
    for (int i = 0; i < gyros.length; i++) {
      boolean calibrating = inputs.isSet(gyroPorts[i], Reading.IMU_CALIBRATING);
      gyros[i].calibrating = calibrating;
      gyros[i].recordRadians(
          calibrating ? Double.NaN : inputs.get(gyroPorts[i], Reading.IMU_ROTATION));
    }
    for (int i = 0; i < podArray.length; i++) {
      podArray[i].recordRadians(inputs.get(podPorts[i], Reading.ENCODER_POSITION));
    }
    for (DriveEncoder motor : motors) {
      motor.read(inputs);
    }
  }

  /** Returns the hardest push of any wheel as a share of its grip; NaN if no motor says. */
  double strain() {
    double most = Double.NaN;
    for (DriveEncoder motor : motors) {
      double push = motor.wheelNewtons(inputs);
      most = push > most || Double.isNaN(most) ? push : most;
    }
    return most / gripPerWheel;
  }

  void setReleased(String name, boolean released) {
    for (DriveEncoder motor : motors) {
      if (motor.spec.name().equals(name)) {
        motor.released = released;
        return;
      }
    }
    throw new IllegalArgumentException(
        "there is no drive motor named '"
            + name
            + "'; use one of "
            + Arrays.stream(motors).map(motor -> motor.spec.name()).toList());
  }

  private static TrackingPod podOf(PodSpec spec) {
    TrackingPod pod =
        TrackingPod.angled(spec.name(), spec.wheelDiameter(), spec.position(), spec.direction())
            .geared(spec.gearRatio());
    return spec.encoder().reversed() ? pod.reversed() : pod;
  }
}
