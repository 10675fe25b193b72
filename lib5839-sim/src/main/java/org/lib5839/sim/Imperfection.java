package org.lib5839.sim;

import java.util.SplittableRandom;

/** One device's own stream of random errors, all of which are zero with perfect sensors. */
final class Imperfection {
  private final SplittableRandom random;
  private final boolean perfect;

  Imperfection(SplittableRandom random, boolean perfect) {
    this.random = random;
    this.perfect = perfect;
  }

  double gaussian(double sigma) {
    return perfect ? 0 : sigma * random.nextGaussian();
  }

  double uniform(double bound) {
    return perfect ? 0 : random.nextDouble(bound);
  }

  /** Returns the size of a flaw that every such device has, such as its resolution. */
  double unlessPerfect(double size) {
    return perfect ? 0 : size;
  }
}
