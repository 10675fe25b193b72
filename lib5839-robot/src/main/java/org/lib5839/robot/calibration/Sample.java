package org.lib5839.robot.calibration;

import java.util.Arrays;

/** What the sensors counted over a tick or a whole move, in metres and radians as described. */
final class Sample {
  private final double seconds;
  private final double[] imus;
  private final double[] pods;
  private final double[] motors;
  private final double[] modules;

  /**
   * Keeps the arrays, which must not change afterwards.
   *
   * @param motors each drive motor's count as travel of its wheel's rim, wheel by wheel
   * @param modules the angle at which each swerve module stands, or none
   */
  Sample(double seconds, double[] imus, double[] pods, double[] motors, double[] modules) {
    this.seconds = seconds;
    this.imus = imus;
    this.pods = pods;
    this.motors = motors;
    this.modules = modules;
  }

  double seconds() {
    return seconds;
  }

  double imu(int index) {
    return imus[index];
  }

  double pod(int index) {
    return pods[index];
  }

  double motor(int index) {
    return motors[index];
  }

  double module(int wheel) {
    return modules[wheel];
  }

  /** Returns whether no wheel or pod has turned at all. */
  boolean isStill() {
    return Arrays.stream(pods).allMatch(travel -> travel == 0)
        && Arrays.stream(motors).allMatch(travel -> travel == 0);
  }

  /** Returns how far the pods have rolled between them, either way. */
  double podTravel() {
    return Arrays.stream(pods).map(Math::abs).sum();
  }

  Sample plus(Sample later) {
    return new Sample(
        seconds + later.seconds,
        sum(imus, later.imus),
        sum(pods, later.pods),
        sum(motors, later.motors),
        later.modules);
  }

  /** Returns this sample with each motor's count multiplied by its sign. */
  Sample withMotorSigns(double[] signs) {
    double[] signed = new double[motors.length];
    Arrays.setAll(signed, i -> signs[i] * motors[i]);
    return new Sample(seconds, imus, pods, signed, modules);
  }

  private static double[] sum(double[] first, double[] second) {
    double[] sum = new double[first.length];
    Arrays.setAll(sum, i -> first[i] + second[i]);
    return sum;
  }
}
