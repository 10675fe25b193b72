package org.lib5839.benchmarks;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.radians;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.units.Length;
import org.lib5839.odometry.Gyro;
import org.lib5839.odometry.TrackingPod;

/** The reference robot's three pods and its gyro, as it drives the {@link Lap}. */
final class LapSensors {
  private static final Length DIAMETER = inches(2);

  final TrackingPod left = TrackingPod.forward("left", DIAMETER, inches(-2, 3));
  final TrackingPod right = TrackingPod.forward("right", DIAMETER, inches(-2, -1.5));
  final TrackingPod side = TrackingPod.sideways("side", DIAMETER, inches(-2, 0.75));
  final Gyro gyro = Gyro.named("imu");

  private final double[] leftSteps = steps(left);
  private final double[] rightSteps = steps(right);
  private final double[] sideSteps = steps(side);
  private final double[] turns = perTick(Twist::dtheta);
  private double leftTotal;
  private double rightTotal;
  private double sideTotal;
  private double turned;
  private int tick;

  /** Returns the tick of the lap that the readings are from. */
  int tick() {
    return tick;
  }

  /** Moves on by a tick, and records the pods. */
  void advance() {
    leftTotal += leftSteps[tick];
    rightTotal += rightSteps[tick];
    sideTotal += sideSteps[tick];
    turned += turns[tick];
    tick = tick == Lap.TICKS - 1 ? 0 : tick + 1;
    left.record(radians(leftTotal));
    right.record(radians(rightTotal));
    side.record(radians(sideTotal));
  }

  void recordGyro() {
    gyro.record(radians(turned));
  }

  /** Returns whether an estimate is within 2 in of the robot. */
  boolean isNear(Pose estimate) {
    return estimate.position().distanceTo(Lap.pose(tick).position()).isLessThan(inches(2));
  }

  private static double[] steps(TrackingPod pod) {
    return perTick(
        move -> {
          double forward = move.dx() - move.dtheta() * pod.position().y();
          double leftward = move.dy() + move.dtheta() * pod.position().x();
          double rolled = forward * pod.direction().cos() + leftward * pod.direction().sin();
          return 2 * rolled / DIAMETER.meters();
        });
  }

  private static double[] perTick(ToDoubleFunction<Twist> part) {
    return IntStream.range(0, Lap.TICKS).mapToObj(Lap::move).mapToDouble(part).toArray();
  }
}
