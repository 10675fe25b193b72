package org.lib5839.pursuit;

import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;

/**
 * Where a robot is along a leg. It only moves forward, a few samples a tick, so a path that crosses
 * itself is driven in full and a step costs the same on any path.
 */
final class Progress {
  private static final int MOST_SAMPLES_A_TICK = 12;

  final Leg leg;
  int piece;
  double fraction;

  /**
   * The distance of the robot along the leg, which is negative before it and may fall back within a
   * piece.
   */
  double along;

  /** The nearest point of the leg, and its unit direction. */
  double x;

  double y;
  double cos;
  double sin;

  /** How far the robot is to the left of the leg, and how far from the nearest point in all. */
  double offset;

  double gap;

  Progress(Leg leg) {
    this.leg = leg;
  }

  void update(RobotState state) {
    advance(state, MOST_SAMPLES_A_TICK);
  }

  /**
   * Finds a robot that may be well along the leg, at the first place where the leg stops coming
   * nearer.
   */
  void join(RobotState state) {
    advance(state, leg.size);
  }

  private void advance(RobotState state, int mostSamples) {
    for (int step = 0;
        step < mostSamples && piece < leg.size - 2 && past(state, piece + 1) >= 0;
        step++) {
      piece++;
    }
    along = leg.along[piece] + past(state, piece);
    fraction = leg.fraction(piece, along);
    x = at(leg.x);
    y = at(leg.y);
    double norm = Numbers.norm(at(leg.cos), at(leg.sin));
    cos = at(leg.cos) / norm;
    sin = at(leg.sin) / norm;
    offset = (state.y - y) * cos - (state.x - x) * sin;
    gap = Numbers.norm(state.x - x, state.y - y);
  }

  double at(double[] values) {
    return Leg.between(values, piece, fraction);
  }

  /** Returns the distance to the leg's end, which is negative past it. */
  double remaining() {
    return piece < leg.size - 2
        ? Math.max(leg.length() - along, leg.length() - leg.along[piece + 1])
        : leg.length() - along;
  }

  private double past(RobotState state, int sample) {
    return (state.x - leg.x[sample]) * leg.cos[sample]
        + (state.y - leg.y[sample]) * leg.sin[sample];
  }
}
