package org.lib5839.benchmarks;

import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.radians;

import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.core.units.Time;
import org.lib5839.odometry.Fix;
import org.lib5839.odometry.Fusion;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** Three pods and a gyro, with a noisy fix of the pose, 30 ms old, on every tenth update. */
public class FusionBenchmark extends Defaults {
  private static final int AGE_TICKS = 3;
  private static final Time AGE = Backend.TICK.times(AGE_TICKS);

  private final Pose[] sightings = Lap.sightings();
  private final LapSensors sensors = new LapSensors();
  private final Fusion fusion = Fusion.of(sensors.left, sensors.right, sensors.side, sensors.gyro);
  private long offered;
  private long used;

  /** Tells the filter where the robot is. */
  @Setup
  public void place() {
    sensors.advance();
    sensors.recordGyro();
    fusion.setPose(Lap.pose(sensors.tick()));
  }

  /** Its result stays in the filter, where {@link #checkPose} finds it. */
  @Benchmark
  public void update() {
    sensors.advance();
    sensors.recordGyro();
    fusion.update(Backend.TICK);
    if (sensors.tick() % 10 == AGE_TICKS) {
      Fix fix = Fix.of(sightings[sensors.tick() - AGE_TICKS], meters(0.01), radians(0.01));
      offered++;
      used += fusion.addFix(fix, AGE) ? 1 : 0;
    }
  }

  /** Also makes the immutable pose. */
  @Benchmark
  public Pose updateAndRead() {
    update();
    return fusion.pose();
  }

  /** Checks that the filter did its whole job, for a rejected fix costs less. */
  @TearDown(Level.Iteration)
  public void checkPose() {
    check(sensors.isNear(fusion.pose()), "the filter lost the robot");
    check(used > 0.95 * offered, "the filter used only " + used + " fixes of " + offered);
  }
}
