package org.lib5839.odometry;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.List;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Inputs;

/**
 * {@link Odometry} laid out from a robot's description. It uses the IMUs for heading and the pods
 * for travel, and the drive motors' encoders for whatever those cannot see or while they are
 * unplugged. An IMU that calibrated while the robot turned is left out, with an alert, until it has
 * calibrated at rest.
 */
public final class RobotOdometry implements RobotLocalizer {
  private final Inputs inputs;
  private final RobotSensors sensors;
  private final Odometry odometry;
  private final ImuGate[] gates;

  private RobotOdometry(Devices devices) {
    inputs = devices.inputs();
    sensors = new RobotSensors(devices);
    odometry = new Odometry(sensors.layout);
    gates =
        Arrays.stream(sensors.gyros)
            .map(gyro -> new ImuGate(gyro, devices))
            .toArray(ImuGate[]::new);
  }

  /** Makes odometry for any drivetrain and any pods, which starts at {@link Pose#ORIGIN}. */
  public static RobotOdometry of(Devices devices) {
    return new RobotOdometry(devices);
  }

  /** Chooses the integrator, which is {@link Integrator#ARC} until this is called. */
  @CanIgnoreReturnValue
  public RobotOdometry using(Integrator integrator) {
    odometry.using(integrator);
    return this;
  }

  @Override
  public void update() {
    read();
    odometry.update(inputs.dt());
    for (ImuGate gate : gates) {
      if (gate.isWatching()) {
        gate.observe(odometry.velocity(), inputs.dt().seconds());
      }
    }
  }

  @Override
  public Pose pose() {
    return odometry.pose();
  }

  @Override
  public ChassisVelocity velocity() {
    return odometry.velocity();
  }

  @Override
  public void setPose(Pose pose) {
    read();
    odometry.setPose(pose);
  }

  @Override
  public void releaseMotor(String name) {
    sensors.setReleased(name, true);
  }

  @Override
  public void reclaimMotor(String name) {
    sensors.setReleased(name, false);
  }

  @Override
  public List<TrackingPod> pods() {
    return sensors.pods;
  }

  private void read() {
    sensors.read();
    for (ImuGate gate : gates) {
      gate.screen();
    }
  }
}
