package org.lib5839.cli.internal.path;

import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.lib5839.chassis.Drive;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.units.Time;
import org.lib5839.hal.standin.BridgedBackend;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.Trajectory;
import org.lib5839.sim.Simulator;

/** Drives one path at a time, each with a fresh simulator, odometry and drive. */
record Trial(TunedRobot robot, Follower follower, long seed, boolean walls, boolean viaBridge) {
  private static final long AFTER_MICROS = 500_000;
  private static final Time LONGEST = seconds(3600);

  private record Truth(Pose pose, double speed) {
    static Truth of(Simulator simulator) {
      return new Truth(simulator.truePose(), simulator.trueVelocity().speed().si());
    }
  }

  /** Refuses a path on whose start the robot cannot be put, or that would all but never end. */
  void check(String fileName, int number, Path path) {
    if (Trajectory.plan(path, robot.model()).duration().isGreaterThan(LONGEST)) {
      throw new BadFileException(
          fileName,
          "path " + number + " would take over an hour; check its speed limits and waits");
    }
    Vector2 start = path.start();
    if (walls && !FieldMap.standard().contains(start)) {
      throw new BadFileException(
          fileName,
          "path "
              + number
              + " starts at "
              + start
              + ", outside the walls; leave out --walls, or pick another with --path");
    }
  }

  Run drive(int number, Path path) throws IOException {
    Simulator simulator =
        Simulator.builder(robot.description())
            .seed(seed)
            .walls(walls)
            .startAt(path.startPose())
            .build();
    Run direct = drive(number, path, simulator, () -> Truth.of(simulator));
    if (!viaBridge) {
      return direct;
    }
    // That run has warmed the code up, as a robot's is before a match; cold, it would miss ticks.
    simulator.reset(seed);
    try (BridgedBackend bridge = BridgedBackend.start(robot.description(), simulator)) {
      return drive(number, path, bridge, () -> bridge.standIn().observe(() -> Truth.of(simulator)));
    }
  }

  /** The truth goes only into the samples: the drive sees nothing but its devices. */
  private Run drive(int number, Path path, Backend backend, Supplier<Truth> truth) {
    Devices devices = new Devices(robot.description());
    RobotLocalizer odometry = RobotOdometry.of(devices);
    Drive drive = new Drive(devices, odometry);
    drive.setModel(robot.model());
    drive.setGains(robot.gains());
    Action motion = drive.follow(path).using(follower);
    Inputs inputs = devices.inputs();
    List<Run.Sample> samples = new ArrayList<>();
    Set<String> alerts = new LinkedHashSet<>();
    Status status = Status.RUNNING;
    long startMicros = 0;
    long endMicros = 0;
    while (status == Status.RUNNING || inputs.timeMicros() - endMicros < AFTER_MICROS) {
      if (!backend.read(inputs)) {
        throw new IllegalStateException("the stand-in Brain stopped on path " + number);
      }
      Truth now = truth.get();
      odometry.update();
      drive.update();
      if (samples.isEmpty()) {
        startMicros = inputs.timeMicros();
        drive.startAt(path.startPose());
        motion.start();
      }
      if (status == Status.RUNNING) {
        if (inputs.mode() == Mode.AUTONOMOUS) {
          status = motion.step(inputs.dt());
        } else {
          motion.cancel();
          status = Status.CANCELLED;
          alerts.add(
              "the link was down for so long that the robot was disabled; is this computer busy?");
        }
        endMicros = inputs.timeMicros();
      }
      backend.write(devices.outputs());
      devices.outputs().clearRequests();
      alerts.addAll(devices.alerts().active().values());
      samples.add(
          new Run.Sample(
              (inputs.timeMicros() - startMicros) / 1e6,
              status.arrived(),
              now.pose(),
              now.speed(),
              drive.pose()));
    }
    Stray stray =
        Stray.measure(
            path,
            samples.stream().map(sample -> sample.truth().position()).toList(),
            status.arrived());
    return new Run(
        number, path, status, (endMicros - startMicros) / 1e6, samples, stray, List.copyOf(alerts));
  }
}
