package org.lib5839.odometry;

import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;
import org.lib5839.odometry.MotionSensor.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How far each sensor has counted since the previous update, and which of them can be believed. */
final class Steps {
  private static final Logger LOG = LoggerFactory.getLogger(Odometry.class);

  // Well beyond any VEX robot. The slack lets a reading be a few ticks late.
  private static final double MAX_SPEED = 5;
  private static final double SLACK_METERS = 0.08;
  private static final double MAX_TURN_RATE = 25;
  private static final double SLACK_RADIANS = 0.5;
  // How long to wait for a sensor that cannot be done without, so that its total carries the
  // motion.
  private static final double PATIENCE_SECONDS = 0.1;

  /** Each sensor's step, or zero if it has none. */
  final double[] step;

  /** Each sensor's total at the latest step. */
  final double[] total;

  /** The sensors that have a step. */
  long usable;

  /** The time that the latest step spans. */
  double seconds;

  private final Layout layout;
  private final long[] jumps;
  private long known;
  private double waited;

  Steps(Layout layout) {
    this.layout = layout;
    step = new double[layout.sensors.length];
    total = new double[step.length];
    jumps = new long[step.length];
    rebase();
  }

  static double farthestTravel(double seconds) {
    return SLACK_METERS + MAX_SPEED * seconds;
  }

  /** Takes the next step, or returns false in a gap, whose motion a later step will hold. */
  boolean advance(double dt) {
    waited += dt;
    long present = present();
    if (present == 0 || ((known & ~present) != 0 && isWorthWaiting(known & present))) {
      return false;
    }
    long believed = known & present;
    double farthest = farthestTravel(waited);
    double farthestTurn = SLACK_RADIANS + MAX_TURN_RATE * waited;
    for (int i = 0; i < step.length; i++) {
      double now = layout.sensors[i].total;
      double moved = now - total[i];
      if (!(Math.abs(moved) <= (Layout.has(layout.gyros, i) ? farthestTurn : farthest))) {
        if (Layout.has(believed, i)) {
          logJump(i, moved);
          believed &= ~(1L << i);
        }
        moved = 0;
      }
      step[i] = moved;
      total[i] = now;
    }
    usable = believed;
    known = present;
    seconds = waited;
    waited = 0;
    return true;
  }

  /** Makes the sensors' present totals the start of the next step. */
  void rebase() {
    for (int i = 0; i < step.length; i++) {
      total[i] = layout.sensors[i].total;
    }
    known = present();
    waited = 0;
  }

  private long present() {
    long present = 0;
    for (int i = 0; i < step.length; i++) {
      present |= layout.sensors[i].hasReading() ? 1L << i : 0;
    }
    return present;
  }

  private boolean isWorthWaiting(long remaining) {
    Weights weights = layout.weights(remaining);
    return waited < PATIENCE_SECONDS && !(weights.seesTurn && weights.seesTravel);
  }

  private void logJump(int sensor, double moved) {
    // The 1st, 2nd, 4th and so on, so that a broken sensor cannot flood the log.
    if (Long.bitCount(++jumps[sensor]) == 1) {
      LOG.warn(
          "{} jumped by {} in {}, which no robot can do; the step is dropped ({} so far)",
          layout.sensors[sensor].label(),
          layout.sensors[sensor].role == Role.GYRO ? new Angle(moved) : new Length(moved),
          new Time(waited),
          jumps[sensor]);
    }
  }
}
