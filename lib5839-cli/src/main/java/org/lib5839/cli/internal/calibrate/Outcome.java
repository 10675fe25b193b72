package org.lib5839.cli.internal.calibrate;

import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lib5839.chassis.Drive;
import org.lib5839.cli.internal.path.Strays;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.core.units.Length;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.Robot;
import org.lib5839.robot.calibration.CalibrationResult;
import org.lib5839.robot.calibration.ClearArea;
import org.lib5839.sim.SensorErrors;
import org.lib5839.sim.Simulator;

/**
 * How a simulated calibration went, against the truth.
 *
 * @param restarted the program, started afresh with the tuning that was saved
 * @param hidden the sensors' own errors, on top of the true description
 * @param floorUsed the least lane that held the robot's corners
 */
record Outcome(
    CalibrationResult result,
    TuningFile tuning,
    Robot restarted,
    RobotDescription truth,
    SensorErrors hidden,
    long seed,
    ClearArea floorUsed) {

  private static final int TICKS_AFTER_A_PATH = 50;

  /** Returns the worst error of any pod's or driven wheel's diameter, as a fraction. */
  double diameterError() {
    double worst = 0;
    for (PodSpec pod : saved().devices(PodSpec.class)) {
      worst =
          Math.max(worst, Math.abs(pod.wheelDiameter().si() / real(pod).wheelDiameter().si() - 1));
    }
    List<WheelSpec> wheels = saved().drivetrain().wheels();
    for (int i = 0; i < wheels.size(); i++) {
      double real = truth.drivetrain().wheels().get(i).diameter().si();
      worst = Math.max(worst, Math.abs(wheels.get(i).diameter().si() / real - 1));
    }
    return worst;
  }

  /** Returns the worst error of any pod's offset across its rolling, which is all that counts. */
  Length offsetError() {
    double worst = 0;
    for (PodSpec pod : saved().devices(PodSpec.class)) {
      Vector2 error = pod.position().minus(real(pod).position());
      worst = Math.max(worst, Math.abs(error.rotatedBy(pod.direction().inverse()).y()));
    }
    return meters(worst);
  }

  Length trackError() {
    double worst = 0;
    List<WheelSpec> wheels = saved().drivetrain().wheels();
    for (int i = 0; i < wheels.size(); i++) {
      double real = truth.drivetrain().wheels().get(i).position().y();
      worst = Math.max(worst, 2 * Math.abs(wheels.get(i).position().y() - real));
    }
    return meters(worst);
  }

  /** Returns the worst error of any IMU's scale, as a fraction. */
  double imuError() {
    double worst = 0;
    List<ImuSpec> imus = saved().devices(ImuSpec.class);
    for (int i = 0; i < imus.size(); i++) {
      ImuSpec real = truth.devices(ImuSpec.class).get(i);
      double gain = Objects.requireNonNull(hidden.imus().get(real.name())).scale() / real.scale();
      worst = Math.max(worst, Math.abs(imus.get(i).scale() * gain - 1));
    }
    return worst;
  }

  /**
   * Drives a path on the true robot, with the restarted program's constants and dead reckoning.
   *
   * @return the stray, or nothing if the robot did not arrive
   */
  Optional<Length> strayOn(Path path) {
    Simulator simulator =
        Simulator.builder(saved())
            .trueRobot(truth)
            .seed(seed)
            .walls(false)
            .startAt(path.startPose())
            .build();
    Devices devices = new Devices(saved());
    RobotLocalizer odometry = RobotOdometry.of(devices);
    Drive drive = new Drive(devices, odometry);
    drive.setModel(restarted.drive().model());
    drive.setGains(restarted.drive().gains());
    Action motion = drive.follow(path);
    List<Vector2> driven = new ArrayList<>();
    Status status = Status.RUNNING;
    for (int left = TICKS_AFTER_A_PATH; left > 0; left -= status.ended() ? 1 : 0) {
      simulator.read(devices.inputs());
      odometry.update();
      drive.update();
      if (driven.isEmpty()) {
        drive.startAt(path.startPose());
        motion.start();
      }
      status = status.ended() ? status : motion.step(devices.inputs().dt());
      simulator.write(devices.outputs());
      devices.outputs().clearRequests();
      driven.add(simulator.truePose().position());
    }
    return status.arrived() ? Optional.of(Strays.between(path, driven)) : Optional.empty();
  }

  private RobotDescription saved() {
    return restarted.devices().description();
  }

  /** Pods are matched by port, since a calibration measures each as it is plugged in. */
  private PodSpec real(PodSpec pod) {
    return hidden.pods().values().stream()
        .filter(other -> other.port().equals(pod.port()))
        .findFirst()
        .orElseThrow();
  }
}
