package org.lib5839.odometry;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Matrix algebra that allocates, for use when the set of sensors changes. */
final class Matrices {
  private Matrices() {}

  static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, null);
  }

  /** Returns the pseudo-inverse, with singular values below {@code weakest} taken as zero. */
  static DMatrixRMaj pseudoInverse(DMatrixRMaj matrix, double weakest) {
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(true, true, true);
    if (!svd.decompose(matrix.copy())) {
      return new DMatrixRMaj(matrix.numCols, matrix.numRows);
    }
    DMatrixRMaj inverted = svd.getW(null);
    for (int i = 0; i < inverted.numRows; i++) {
      double value = inverted.get(i, i);
      inverted.set(i, i, value < weakest ? 0 : 1 / value);
    }
    return times(times(svd.getV(null, false), inverted), svd.getU(null, true));
  }
}
