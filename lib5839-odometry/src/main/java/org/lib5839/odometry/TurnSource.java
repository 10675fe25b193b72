package org.lib5839.odometry;

import org.lib5839.odometry.MotionSensor.Role;

/**
 * One way to measure turning: a gyro, the pods or the drive wheels. The filter learns its scale and
 * its drift, which is per second for a gyro and per metre forward for wheels of unequal size.
 */
final class TurnSource {
  static final double GYRO_DRIFT = Math.toRadians(0.6) / 60;

  // Variances in square radians: per second, per radian, and per metre that one wheel rolls.
  private static final double GYRO_NOISE_PER_SECOND = 1e-8;
  private static final double GYRO_NOISE_PER_RADIAN = 5e-7;
  private static final double POD_NOISE = 3e-7;
  private static final double WHEEL_NOISE = 3e-4;
  // What one count of an encoder, and the play in its gears, may hide, in metres.
  private static final double POD_PLAY = 1e-4;
  private static final double WHEEL_PLAY = 1e-3;

  final long members;
  final Role role;
  final int scale;
  final int drift;

  // This tick's.
  boolean available;
  double raw;
  double exposure;
  double variance;

  // The sums since the sources were last compared.
  boolean wholeWindow;
  double windowRaw;
  double windowExposure;
  double windowVariance;

  private final Layout layout;
  private final PoseFilter filter;
  private Weights weights;
  private long mask;

  TurnSource(Layout layout, long members, Role role, PoseFilter filter) {
    this.layout = layout;
    this.members = members;
    this.role = role;
    this.filter = filter;
    weights = layout.weights(0);
    double leverage = leverage(layout.weights(members));
    scale = filter.addUnknown(role == Role.GYRO ? 0.003 : role == Role.POD ? 0.02 : 0.1);
    drift =
        filter.addUnknown(
            role == Role.GYRO ? GYRO_DRIFT : leverage * (role == Role.POD ? 0.003 : 0.01));
  }

  void measure(long usable, double[] steps, double forward, double seconds) {
    if ((usable & members) != mask) {
      mask = usable & members;
      weights = layout.weights(mask);
      wholeWindow = false;
    }
    available = weights.seesTurn;
    raw = 0;
    double rolled = 0;
    for (long rest = mask; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      double part = weights.turn[i] * steps[i];
      raw += part;
      rolled += Math.abs(weights.turn[i] * part);
    }
    if (role == Role.GYRO) {
      exposure = seconds;
      variance = GYRO_NOISE_PER_SECOND * seconds + GYRO_NOISE_PER_RADIAN * rolled;
    } else {
      exposure = forward;
      variance = (role == Role.POD ? POD_NOISE : WHEEL_NOISE) * rolled;
    }
    windowRaw += raw;
    windowExposure += exposure;
    windowVariance += variance;
  }

  /** Returns the true turn behind one that it reported over so many seconds or metres. */
  double corrected(double turn, double over) {
    return turn * (1 + filter.value(scale)) - over * filter.value(drift);
  }

  /** Lists in the filter how a multiple of such a turn depends on this source's errors. */
  void addTerms(double multiple, double turn, double over) {
    filter.term(scale, multiple * turn);
    filter.term(drift, -multiple * over);
  }

  /** Returns the variance of the window's turn. Encoders that have not moved at all are exact. */
  double windowNoise() {
    if (role == Role.GYRO || windowVariance == 0) {
      return windowVariance;
    }
    double play = leverage(weights) * (role == Role.POD ? POD_PLAY : WHEEL_PLAY);
    return windowVariance + play * play;
  }

  void startWindow() {
    wholeWindow = available;
    windowRaw = 0;
    windowExposure = 0;
    windowVariance = 0;
  }

  private static double leverage(Weights weights) {
    return Math.sqrt(Weights.dot(weights.turn, weights.turn));
  }
}
