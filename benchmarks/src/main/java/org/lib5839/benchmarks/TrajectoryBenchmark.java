package org.lib5839.benchmarks;

import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Trajectory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** From waypoints to a timed trajectory: the spline, its smoothing, and the speeds. */
public class TrajectoryBenchmark extends Defaults {
  @Param({"1", "10"})
  public int length;

  private Pose[] waypoints;

  /** Lays the course out. */
  @Setup
  public void layOut() {
    waypoints = Course.waypoints(length);
  }

  /** Makes all that a follower needs. */
  @Benchmark
  public Trajectory generate() {
    return Trajectory.plan(Course.through(waypoints), Course.ROBOT);
  }
}
