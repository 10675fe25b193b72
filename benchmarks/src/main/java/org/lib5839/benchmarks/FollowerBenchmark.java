package org.lib5839.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.io.Backend;
import org.lib5839.pursuit.Follower;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathFollower;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One step of a follower, averaged over whole runs of the course. Each run is given the poses and
 * velocities that a first run met in closed loop, so it takes the same steps.
 */
public class FollowerBenchmark extends Defaults {
  /** Enough steps between two readings of the meter to make its own cost negligible. */
  private static final int COURSES_IN_A_BATCH = 20;

  /** The share of the way to its commanded velocity that the robot goes in a tick. */
  private static final double RESPONSE = 0.3;

  @Param({"PURSUIT", "TRAJECTORY"})
  public Follower follower = Follower.PURSUIT;

  @Param({"1", "10"})
  public int length;

  private Path path;
  private Pose[] poses;
  private ChassisVelocity[] velocities;

  /** Drives the course once, with a robot that lags and whose turning is noisy. */
  @Setup
  public void drive() {
    path = Course.through(Course.waypoints(length));
    PathFollower run = new PathFollower(path, Course.ROBOT, follower);
    List<Pose> seenPoses = new ArrayList<>();
    List<ChassisVelocity> seenVelocities = new ArrayList<>();
    Random random = new Random(1);
    double dt = Backend.TICK.seconds();
    Pose pose = Pose.ORIGIN;
    ChassisVelocity velocity = ChassisVelocity.ZERO;
    while (!run.status().ended()) {
      seenPoses.add(pose);
      seenVelocities.add(velocity);
      ChassisVelocity command = run.step(pose, velocity, Backend.TICK);
      velocity =
          new ChassisVelocity(
              velocity.vx() + RESPONSE * (command.vx() - velocity.vx()),
              0,
              velocity.omega()
                  + RESPONSE * (command.omega() - velocity.omega())
                  + random.nextGaussian(0, 0.02));
      pose = pose.exp(new Twist(velocity.vx() * dt, 0, velocity.omega() * dt));
    }
    poses = seenPoses.toArray(Pose[]::new);
    velocities = seenVelocities.toArray(ChassisVelocity[]::new);
  }

  /** Counts every step but a run's first, which generates the trajectory. */
  @Benchmark
  public void step(Meter meter, Blackhole sink) {
    PathFollower[] runs = new PathFollower[COURSES_IN_A_BATCH / length];
    for (int i = 0; i < runs.length; i++) {
      runs[i] = new PathFollower(path, Course.ROBOT, follower);
      sink.consume(runs[i].step(poses[0], velocities[0], Backend.TICK));
    }
    meter.start();
    for (PathFollower run : runs) {
      finish(run, sink);
    }
    meter.stop(runs.length * (poses.length - 1L));
  }

  private void finish(PathFollower run, Blackhole sink) {
    for (int tick = 1; tick < poses.length; tick++) {
      sink.consume(run.step(poses[tick], velocities[tick], Backend.TICK));
    }
    check(run.status() == Status.ARRIVED, "the follower did not arrive");
  }
}
