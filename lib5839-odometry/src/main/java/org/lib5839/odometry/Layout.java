package org.lib5839.odometry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.lib5839.odometry.MotionSensor.Response;
import org.lib5839.odometry.MotionSensor.Role;

/**
 * Works out from the sensors' places how to turn their steps into the robot's motion. A set of
 * sensors is a mask with one bit for each. The turn comes from the most trusted kind that can see
 * it; travel comes from the pods, and from the drive wheels along any direction that pods miss.
 */
final class Layout {
  // Turns are weighed as travel at this radius, so that one threshold serves the whole matrix.
  private static final double LEVER_METERS = 0.15;
  // Parallel pods less than about half an inch apart do not see a turn.
  private static final double WEAKEST_TURN = 0.05;
  // Pods within about 15° of parallel do not see travel across themselves.
  private static final double WEAKEST_TRAVEL = 0.18;
  private static final double UNSEEN = 0.01;
  private static final int MAX_CACHED = 256;

  final MotionSensor[] sensors;
  final long gyros;
  final long pods;
  final long wheels;
  private final Map<Long, Weights> cache = new HashMap<>();

  /** Refuses sensors that cannot observe the motion, with the reason. */
  Layout(List<? extends MotionSensor> list) {
    if (list.size() > Long.SIZE) {
      throw new IllegalArgumentException("odometry takes at most 64 sensors, not " + list.size());
    }
    sensors = list.toArray(new MotionSensor[0]);
    List<String> names = list.stream().map(MotionSensor::name).toList();
    if (Set.copyOf(names).size() < names.size()) {
      throw new IllegalArgumentException("give each sensor once, with its own name: " + names);
    }
    gyros = maskOf(Role.GYRO);
    pods = maskOf(Role.POD);
    wheels = maskOf(Role.WHEEL);
    Weights all = weights(gyros | pods | wheels);
    if (!all.seesTurn) {
      throw new IllegalArgumentException(
          "the sensors "
              + names
              + " cannot tell turning from travel; add a gyro, or have two parallel pods at least"
              + " an inch apart across the way they roll");
    }
    if (!all.seesTravel) {
      throw new IllegalArgumentException(
          "the sensors " + names + " cannot see forward travel; add a pod that rolls forward");
    }
  }

  static boolean has(long mask, int sensor) {
    return (mask >>> sensor & 1) != 0;
  }

  Weights weights(long mask) {
    if (cache.size() > MAX_CACHED) {
      cache.clear();
    }
    return cache.computeIfAbsent(mask, this::solve);
  }

  private Weights solve(long mask) {
    double[] turn = new double[sensors.length];
    boolean seesTurn =
        solveTurn(mask & gyros, turn)
            || solveTurn(mask & pods, turn)
            || solveTurn(mask & wheels, turn)
            || solveTurn(mask & (pods | wheels), turn);
    DMatrixRMaj travel = new DMatrixRMaj(2, sensors.length);
    DMatrixRMaj unseen = CommonOps_DDRM.identity(2);
    solveTravel(mask & pods, turn, travel, unseen);
    solveTravel(mask & wheels, turn, travel, unseen);
    // Whatever is still unseen is settled by supposing that the robot does not slide sideways.
    DMatrixRMaj sideways = new DMatrixRMaj(new double[][] {{0, 1}});
    fit(sideways, new DMatrixRMaj(1, sensors.length), travel, unseen);
    return new Weights(this, turn, travel, CommonOps_DDRM.trace(unseen) < UNSEEN, seesTurn);
  }

  private boolean solveTurn(long mask, double[] turn) {
    if (mask == 0) {
      return false;
    }
    DMatrixRMaj responses = new DMatrixRMaj(sensors.length, 3);
    for (int i = 0; i < sensors.length; i++) {
      if (has(mask, i)) {
        Response response = sensors[i].response;
        responses.set(i, 0, response.forward());
        responses.set(i, 1, response.left());
        responses.set(i, 2, response.turn() / LEVER_METERS);
      }
    }
    DMatrixRMaj inverse = Matrices.pseudoInverse(responses, WEAKEST_TURN);
    double seen = Matrices.times(inverse, responses).get(2, 2);
    if (seen < 1 - UNSEEN) {
      return false;
    }
    for (int i = 0; i < sensors.length; i++) {
      turn[i] = has(mask, i) ? inverse.get(2, i) / LEVER_METERS / seen : 0;
    }
    return true;
  }

  private void solveTravel(long mask, double[] turn, DMatrixRMaj travel, DMatrixRMaj unseen) {
    if (mask == 0) {
      return;
    }
    DMatrixRMaj directions = new DMatrixRMaj(Long.bitCount(mask), 2);
    DMatrixRMaj stepsLessTurn = new DMatrixRMaj(Long.bitCount(mask), sensors.length);
    int row = 0;
    for (int i = 0; i < sensors.length; i++) {
      if (has(mask, i)) {
        Response response = sensors[i].response;
        directions.set(row, 0, response.forward());
        directions.set(row, 1, response.left());
        for (int j = 0; j < sensors.length; j++) {
          stepsLessTurn.set(row, j, (i == j ? 1 : 0) - response.turn() * turn[j]);
        }
        row++;
      }
    }
    fit(directions, stepsLessTurn, travel, unseen);
  }

  // Least squares along the directions that are still unseen, which leaves earlier fits alone.
  private static void fit(
      DMatrixRMaj directions, DMatrixRMaj measured, DMatrixRMaj travel, DMatrixRMaj unseen) {
    DMatrixRMaj fresh = Matrices.times(directions, unseen);
    DMatrixRMaj inverse = Matrices.pseudoInverse(fresh, WEAKEST_TRAVEL);
    CommonOps_DDRM.multAdd(-1, directions, travel, measured);
    CommonOps_DDRM.multAdd(inverse, measured, travel);
    CommonOps_DDRM.multAdd(-1, inverse, fresh, unseen);
  }

  private long maskOf(Role role) {
    long mask = 0;
    for (int i = 0; i < sensors.length; i++) {
      mask |= sensors[i].role == role ? 1L << i : 0;
    }
    return mask;
  }
}
