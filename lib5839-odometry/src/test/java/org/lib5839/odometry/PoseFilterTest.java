package org.lib5839.odometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;

/** Checks the filter's sparse steps against the textbook's dense ones. */
class PoseFilterTest {
  private static final int SIZE = 6;

  @Test
  void matchesTheDenseEquations() {
    PoseFilter filter = new PoseFilter();
    int scale = filter.addUnknown(0.3);
    int first = filter.addUnknown(0.2);
    int second = filter.addUnknown(0.1);
    Random random = new Random(3);
    for (int i = 0; i < 20; i++) {
      filter.addMotionNoise(0.02, 0.01, 0.03);
      DMatrixRMaj before = covariance(filter);
      Pose from = filter.pose.toPose();
      DMatrixRMaj f = CommonOps_DDRM.identity(SIZE);
      filter.clearTerms();
      for (int unknown : new int[] {first, second}) {
        f.set(2, unknown, random.nextGaussian());
        filter.term(unknown, f.get(2, unknown));
      }
      filter.predict(random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), scale);
      Vector2 moved = filter.pose.toPose().position().minus(from.position());
      f.set(0, 2, -moved.y());
      f.set(1, 2, moved.x());
      f.set(0, scale, moved.x());
      f.set(1, scale, moved.y());
      DMatrixRMaj predicted = CommonOps_DDRM.multTransB(Matrices.times(f, before), f, null);
      assertThat(covariance(filter).data).containsExactly(predicted.data, within(1e-9));

      DMatrixRMaj h = new DMatrixRMaj(SIZE, 1);
      filter.clearTerms();
      for (int state : new int[] {i % 2, 2, second}) {
        h.set(state, random.nextGaussian());
        filter.term(state, h.get(state));
      }
      DMatrixRMaj ph = Matrices.times(predicted, h);
      double spread = CommonOps_DDRM.dot(h, ph) + 0.5;
      double x = filter.pose.x;
      filter.correct(0.7, 0.5);
      CommonOps_DDRM.multAddTransB(-1 / spread, ph, ph, predicted);
      assertThat(covariance(filter).data).containsExactly(predicted.data, within(1e-9));
      assertThat(filter.pose.x - x).isCloseTo(0.7 * ph.get(0) / spread, within(1e-9));
    }
  }

  private static DMatrixRMaj covariance(PoseFilter filter) {
    DMatrixRMaj matrix = new DMatrixRMaj(SIZE, SIZE);
    Arrays.setAll(matrix.data, i -> filter.covariance(i / SIZE, i % SIZE));
    return matrix;
  }
}
