package org.lib5839.benchmarks;

import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.odometry.Odometry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Dead reckoning from three pods: recording their readings, and one update. */
public class OdometryBenchmark extends Defaults {
  private final LapSensors sensors = new LapSensors();
  private final Odometry odometry = Odometry.of(sensors.left, sensors.right, sensors.side);

  /** Tells the odometry where the robot is. */
  @Setup(Level.Iteration)
  public void place() {
    sensors.advance();
    odometry.setPose(Lap.pose(sensors.tick()));
  }

  /** Its result stays in the odometry, where {@link #checkPose} finds it. */
  @Benchmark
  public void update() {
    sensors.advance();
    odometry.update(Backend.TICK);
  }

  /** Also makes the immutable pose. */
  @Benchmark
  public Pose updateAndRead() {
    update();
    return odometry.pose();
  }

  /** Checks that the pose has kept up. Over millions of laps rounding may move it a little. */
  @TearDown(Level.Iteration)
  public void checkPose() {
    check(sensors.isNear(odometry.pose()), "the odometry lost the robot");
  }
}
