package org.lib5839.odometry;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Inputs;

/**
 * {@link Odometry} laid out from a robot's description. It uses the IMUs for heading and the pods
 * for travel, and the drive motors' encoders for whatever those cannot see or while they are
 * unplugged.
 */
public final class RobotOdometry implements RobotLocalizer {
  private final Inputs inputs;
  private final RobotSensors sensors;
  private final Odometry odometry;

  private RobotOdometry(Devices devices) {
    inputs = devices.inputs();
    sensors = new RobotSensors(devices);
    odometry = new Odometry(sensors.layout);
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
    sensors.read();
    odometry.update(inputs.dt());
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
    sensors.read();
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
}
