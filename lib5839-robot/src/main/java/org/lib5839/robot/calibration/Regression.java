package org.lib5839.robot.calibration;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Weighted linear least squares, with the uncertainty of its answer. */
final class Regression {
  private final DMatrixRMaj information;
  private final DMatrixRMaj evidence;

  Regression(int unknowns) {
    information = new DMatrixRMaj(unknowns, unknowns);
    evidence = new DMatrixRMaj(unknowns, 1);
  }

  /**
   * Adds that coefficients times the unknowns give a value. Any further coefficients are unused.
   */
  void add(double[] coefficients, double value, double sigma) {
    double weight = 1 / (sigma * sigma);
    for (int i = 0; i < evidence.numRows; i++) {
      evidence.add(i, 0, weight * coefficients[i] * value);
      for (int j = 0; j < evidence.numRows; j++) {
        information.add(i, j, weight * coefficients[i] * coefficients[j]);
      }
    }
  }

  /** Returns the unknowns, which are NaN if the equations do not determine them. */
  double[] solve() {
    return CommonOps_DDRM.mult(covariance(), evidence, null).getData();
  }

  /** Returns the standard deviation of a sum of multiples of the unknowns. */
  double sigma(double... multiples) {
    DMatrixRMaj column = new DMatrixRMaj(multiples);
    return Math.sqrt(CommonOps_DDRM.dot(column, CommonOps_DDRM.mult(covariance(), column, null)));
  }

  double sigmaOf(int unknown) {
    return Math.sqrt(covariance().get(unknown, unknown));
  }

  /** Returns coefficients times unknowns. Any further coefficients are unused. */
  static double predict(double[] coefficients, double[] unknowns) {
    double sum = 0;
    for (int i = 0; i < unknowns.length; i++) {
      sum += coefficients[i] * unknowns[i];
    }
    return sum;
  }

  private DMatrixRMaj covariance() {
    DMatrixRMaj inverse = information.copy();
    if (!CommonOps_DDRM.invert(inverse)) {
      inverse.fill(Double.NaN);
    }
    return inverse;
  }
}
