package org.lib5839.odometry;

/** What one sensor counted over a run of steps, beside what the others say that it should have. */
final class Testimony {
  int steps;

  /** Its own count, with a step of exactly zero whenever its reading did not change. */
  double counted;

  /** The count that the estimate was given, which for a gyro has its drift taken out. */
  double used;

  /** The count by the most trusted of the other sensors. */
  double expected;

  /** The sum of the sizes of their parts in that, which bounds how far out it may be. */
  double witnessTravel;

  double byWheels;

  /** The part of that in which the wheels pushed too gently to slip. */
  double byGrippingWheels;

  void add(Testimony step) {
    steps++;
    counted += step.counted;
    used += step.used;
    expected += step.expected;
    witnessTravel += step.witnessTravel;
    byWheels += step.byWheels;
    byGrippingWheels += step.byGrippingWheels;
  }

  void clear() {
    steps = 0;
    counted = 0;
    used = 0;
    expected = 0;
    witnessTravel = 0;
    byWheels = 0;
    byGrippingWheels = 0;
  }
}
