package org.lib5839.odometry;

/**
 * How much of each sensor's step goes into each part of the robot's motion, for one set of sensors.
 * A part that the set cannot see is taken as zero.
 */
final class Weights {
  final double[] forward;
  final double[] left;
  final double[] turn;
  final boolean seesTravel;
  final boolean seesTurn;

  Weights(double[] forward, double[] left, double[] turn, boolean seesTravel, boolean seesTurn) {
    this.forward = forward;
    this.left = left;
    this.turn = turn;
    this.seesTravel = seesTravel;
    this.seesTurn = seesTurn;
  }

  static double dot(double[] weights, double[] steps) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * steps[i];
    }
    return sum;
  }
}
