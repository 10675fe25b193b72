package org.lib5839.odometry;

import java.util.Arrays;

/**
 * An extended Kalman filter over the pose and any number of slowly changing sensor errors. Each
 * step is sparse: list its few terms with {@link #term}, then predict or correct.
 */
final class PoseFilter {
  static final int X = 0;
  static final int Y = 1;
  static final int HEADING = 2;
  private static final int POSE = 3;

  final MovingPose pose = new MovingPose();

  private int size = POSE;
  private double[] values = new double[POSE];
  private double[][] covariance = new double[POSE][POSE];
  private double[] spread = new double[POSE];
  private int[] termStates = new int[POSE];
  private double[] termSlopes = new double[POSE];
  private int terms;

  /** Adds an unknown that is zero give or take {@code sigma}, and returns its index. */
  int addUnknown(double sigma) {
    size++;
    values = Arrays.copyOf(values, size);
    covariance = Arrays.copyOf(covariance, size);
    for (int i = 0; i < size; i++) {
      covariance[i] = i < size - 1 ? Arrays.copyOf(covariance[i], size) : new double[size];
    }
    spread = new double[size];
    termStates = new int[size];
    termSlopes = new double[size];
    forget(size - 1, sigma);
    return size - 1;
  }

  double value(int unknown) {
    return values[unknown];
  }

  double covariance(int a, int b) {
    return covariance[a][b];
  }

  void addVariance(int state, double variance) {
    covariance[state][state] += variance;
  }

  /** Drops what is known of a state. An unknown goes back to zero; the pose stays. */
  void forget(int state, double sigma) {
    for (int i = 0; i < size; i++) {
      covariance[state][i] = 0;
      covariance[i][state] = 0;
    }
    covariance[state][state] = sigma * sigma;
    values[state] = 0;
  }

  void clearTerms() {
    terms = 0;
  }

  /** Says how much the next turn, or the next measurement, grows with one state. */
  void term(int state, double slope) {
    termStates[terms] = state;
    termSlopes[terms++] = slope;
  }

  /**
   * Moves the pose along an arc. The listed terms are the turn's.
   *
   * @param scale the unknown by which the travel is out
   */
  void predict(double forward, double left, double turn, int scale) {
    double fromX = pose.x;
    double fromY = pose.y;
    pose.arc(forward, left, pose.heading + turn);
    double dx = pose.x - fromX;
    double dy = pose.y - fromY;
    double[] rowX = covariance[X];
    double[] rowY = covariance[Y];
    double[] rowHeading = covariance[HEADING];
    double[] rowScale = covariance[scale];
    // F P Fᵀ, where F differs from the identity only in the pose's three rows.
    for (int j = 0; j < size; j++) {
      rowX[j] += dx * rowScale[j] - dy * rowHeading[j];
      rowY[j] += dy * rowScale[j] + dx * rowHeading[j];
    }
    for (int t = 0; t < terms; t++) {
      double[] row = covariance[termStates[t]];
      double slope = termSlopes[t];
      for (int j = 0; j < size; j++) {
        rowHeading[j] += slope * row[j];
      }
    }
    rowX[X] += dx * rowX[scale] - dy * rowX[HEADING];
    rowX[Y] += dy * rowX[scale] + dx * rowX[HEADING];
    rowY[Y] += dy * rowY[scale] + dx * rowY[HEADING];
    rowX[HEADING] += alongTerms(rowX);
    rowY[HEADING] += alongTerms(rowY);
    rowHeading[HEADING] += alongTerms(rowHeading);
    rowY[X] = rowX[Y];
    rowHeading[X] = rowX[HEADING];
    rowHeading[Y] = rowY[HEADING];
    for (int j = POSE; j < size; j++) {
      double[] row = covariance[j];
      row[X] = rowX[j];
      row[Y] = rowY[j];
      row[HEADING] = rowHeading[j];
    }
  }

  /** Adds variance along the robot's own axes. */
  void addMotionNoise(double forward, double left, double turn) {
    double excess = forward - left;
    addPositionNoise(
        left + excess * pose.cos * pose.cos,
        left + excess * pose.sin * pose.sin,
        excess * pose.cos * pose.sin);
    covariance[HEADING][HEADING] += turn;
  }

  /** Adds covariance along the field's axes. */
  void addPositionNoise(double xx, double yy, double xy) {
    covariance[X][X] += xx;
    covariance[Y][Y] += yy;
    covariance[X][Y] += xy;
    covariance[Y][X] += xy;
  }

  /** Returns the variance of the listed measurement that comes from the state alone. */
  double termVariance() {
    double sum = 0;
    for (int t = 0; t < terms; t++) {
      sum += termSlopes[t] * alongTerms(covariance[termStates[t]]);
    }
    return Math.max(0, sum);
  }

  /** Applies the listed measurement, which came out {@code surprise} above what was expected. */
  void correct(double surprise, double noiseVariance) {
    double perSigma = 1 / Math.sqrt(termVariance() + noiseVariance);
    Arrays.fill(spread, 0);
    for (int t = 0; t < terms; t++) {
      double[] row = covariance[termStates[t]];
      double slope = termSlopes[t] * perSigma;
      for (int j = 0; j < size; j++) {
        spread[j] += slope * row[j];
      }
    }
    // Taking away the square of one vector keeps the covariance exactly symmetric.
    for (int i = 0; i < size; i++) {
      double[] row = covariance[i];
      double weight = spread[i];
      for (int j = 0; j < size; j++) {
        row[j] -= weight * spread[j];
      }
    }
    double sigmas = surprise * perSigma;
    for (int i = POSE; i < size; i++) {
      values[i] += spread[i] * sigmas;
    }
    pose.shift(spread[X] * sigmas, spread[Y] * sigmas, spread[HEADING] * sigmas);
  }

  private double alongTerms(double[] row) {
    double sum = 0;
    for (int t = 0; t < terms; t++) {
      sum += termSlopes[t] * row[termStates[t]];
    }
    return sum;
  }
}
