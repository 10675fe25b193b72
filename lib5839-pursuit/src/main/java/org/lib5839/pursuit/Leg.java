package org.lib5839.pursuit;

import java.util.Arrays;
import org.lib5839.chassis.internal.Numbers;

/**
 * A smooth stretch of a path that is driven without stopping, as samples about an inch apart. All
 * values are SI.
 */
final class Leg {
  final int size;
  final double[] x;
  final double[] y;

  /** The distance along this leg, and along the path before it was smoothed. */
  final double[] along;

  final double[] pathDistance;

  /** The direction of travel, unwrapped, with its unit vector and its change for each metre. */
  final double[] direction;

  final double[] cos;
  final double[] sin;
  final double[] curvature;

  /** The robot's heading, unwrapped, with its first and second derivatives by distance. */
  final double[] heading;

  final double[] turn;
  final double[] turnChange;

  /** The fastest that the robot may pass each sample and still make every later bend and stop. */
  final double[] speedLimit;

  /** The limit on speeding up that the team set. */
  final double[] maxAcceleration;

  boolean backwards;
  double endBraking;
  double fastest;

  /** The seconds to wait at its end, or NaN if it ends only because the path turns too sharply. */
  double waitAfter = Double.NaN;

  /**
   * Makes a leg through the inner points of two arrays, whose first and last points only give its
   * ends a direction.
   */
  Leg(double[] paddedX, double[] paddedY, double from, double to) {
    size = paddedX.length - 2;
    x = Arrays.copyOfRange(paddedX, 1, size + 1);
    y = Arrays.copyOfRange(paddedY, 1, size + 1);
    along = new double[size];
    pathDistance = new double[size];
    direction = new double[size];
    cos = new double[size];
    sin = new double[size];
    curvature = new double[size];
    heading = new double[size];
    turn = new double[size];
    turnChange = new double[size];

    speedLimit = new double[size];
    maxAcceleration = new double[size];
    for (int i = 0; i < size; i++) {
      double dx = paddedX[i + 2] - paddedX[i];
      double dy = paddedY[i + 2] - paddedY[i];
      double norm = Numbers.norm(dx, dy);
      cos[i] = dx / norm;
      sin[i] = dy / norm;
      pathDistance[i] = i == size - 1 ? to : from + (to - from) * i / (size - 1);
      along[i] = i == 0 ? 0 : along[i - 1] + Numbers.norm(x[i] - x[i - 1], y[i] - y[i - 1]);
      direction[i] = i == 0 ? Math.atan2(dy, dx) : direction[i - 1] + turnInto(i);
    }
    differentiate(direction, curvature);
  }

  double length() {
    return along[size - 1];
  }

  /** Writes the rate of change of some values with distance. */
  void differentiate(double[] values, double[] into) {
    for (int i = 0; i < size; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(size - 1, i + 1);
      into[i] = (values[after] - values[before]) / (along[after] - along[before]);
    }
  }

  /** Returns the sample that begins the piece holding a distance, searching forward from one. */
  int pieceAfter(int piece, double distance) {
    int found = piece;
    while (found < size - 2 && along[found + 1] <= distance) {
      found++;
    }
    return found;
  }

  /** Returns how far through a piece a distance lies, from 0 to 1. */
  double fraction(int piece, double distance) {
    return Numbers.clamp((distance - along[piece]) / (along[piece + 1] - along[piece]), 0, 1);
  }

  static double between(double[] values, int piece, double fraction) {
    return values[piece] + fraction * (values[piece + 1] - values[piece]);
  }

  private double turnInto(int i) {
    double cross = cos[i - 1] * sin[i] - sin[i - 1] * cos[i];
    double dot = cos[i - 1] * cos[i] + sin[i - 1] * sin[i];
    // Java's atan2 is slow, and for the small turn between neighbours the series for asin is as
    // good.
    return dot > 0.99
        ? cross * (1 + cross * cross * (1.0 / 6 + cross * cross * 3 / 40))
        : Math.atan2(cross, dot);
  }
}
