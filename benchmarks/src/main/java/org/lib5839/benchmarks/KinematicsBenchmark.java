package org.lib5839.benchmarks;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.metersPerSecond;

import org.lib5839.chassis.Kinematics;
import org.lib5839.chassis.WheelSpeeds;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.units.LinearVelocity;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.infra.Blackhole;

/** From the robot's velocity to four wheel speeds that the motors can reach. */
public class KinematicsBenchmark extends Defaults {
  private final Kinematics kinematics = Kinematics.mecanum(inches(12), inches(11));
  private final LinearVelocity limit = metersPerSecond(1.6);
  private final ChassisVelocity[] velocities = Lap.velocities();
  private int tick;

  /** Reads each speed, and also returns them all, so that the object is really made. */
  @Benchmark
  public WheelSpeeds mecanum(Blackhole sink) {
    tick = tick == Lap.TICKS - 1 ? 0 : tick + 1;
    WheelSpeeds wheels = kinematics.toWheels(velocities[tick]).desaturated(limit);
    for (int wheel = 0; wheel < 4; wheel++) {
      sink.consume(wheels.speed(wheel).si());
    }
    return wheels;
  }
}
