package org.lib5839.odometry;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * How much of each sensor's step goes into each part of the robot's motion, for one set of sensors.
 * A part that the set cannot see is taken as zero.
 */
final class Weights {
  private static final double MOST = 0.9;

  final double[] forward;
  final double[] left;
  final double[] turn;
  final boolean seesTravel;
  final boolean seesTurn;

  /** Whether sideways travel is measured, and not taken to be zero. */
  final boolean seesLeft;

  final boolean forwardByPods;
  final boolean leftByPods;

  /** Takes the weights of the turn, and of forward and sideways travel as the rows of a matrix. */
  Weights(Layout layout, double[] turn, DMatrixRMaj travel, boolean seesTravel, boolean seesTurn) {
    int count = turn.length;
    forward = Arrays.copyOfRange(travel.data, 0, count);
    left = Arrays.copyOfRange(travel.data, count, 2 * count);
    this.turn = turn;
    this.seesTravel = seesTravel;
    this.seesTurn = seesTurn;
    double leftSeen = 0;
    double forwardOfPods = 0;
    double leftOfPods = 0;
    for (int i = 0; i < count; i++) {
      MotionSensor.Response response = layout.sensors[i].response;
      leftSeen += left[i] * response.left();
      if (Layout.has(layout.pods, i)) {
        forwardOfPods += forward[i] * response.forward();
        leftOfPods += left[i] * response.left();
      }
    }
    seesLeft = leftSeen > MOST;
    forwardByPods = forwardOfPods > MOST;
    leftByPods = leftOfPods > MOST;
  }

  static double dot(double[] weights, double[] steps) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * steps[i];
    }
    return sum;
  }
}
