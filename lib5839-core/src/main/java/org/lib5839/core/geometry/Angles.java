package org.lib5839.core.geometry;

/** Arithmetic on bare angles in radians, for code that runs on every tick. */
public final class Angles {
  /** One whole turn in radians. */
  public static final double TURN = 2 * Math.PI;

  // Below this the series are exact to the last bit, and the closed forms divide by almost nothing.
  private static final double SMALL = 1e-4;

  private Angles() {}

  /** Returns the same direction in (-π, π]. */
  public static double wrap(double radians) {
    double wrapped = radians - TURN * Math.rint(radians / TURN);
    return wrapped <= -Math.PI ? wrapped + TURN : wrapped > Math.PI ? wrapped - TURN : wrapped;
  }

  /** Returns {@code target} plus the whole turns that bring it nearest {@code current}. */
  public static double nearestCoterminal(double target, double current) {
    return current + wrap(target - current);
  }

  /** Returns sin(x) / x, which is 1 at zero: the chord of an arc that turns 2x, over its length. */
  public static double sinc(double x) {
    return Math.abs(x) < SMALL ? 1 - x * x / 6 : Math.sin(x) / x;
  }
}
