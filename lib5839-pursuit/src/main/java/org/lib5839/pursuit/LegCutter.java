package org.lib5839.pursuit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.lib5839.chassis.internal.Numbers;

/**
 * Cuts a path into smooth legs: at its stops, at its hard corners, and wherever it turns too
 * sharply to smooth.
 */
final class LegCutter {
  // Even an exact path is smoothed a little, since no robot can change its bend in an instant.
  private static final double LEAST_SMOOTHING = 0.018;
  private static final double LEAST_SPACING = 0.015;
  private static final double HARD_CORNER = Math.toRadians(10);
  // Smoothing shortens a corner by the cosine of half its angle. This is a corner of about 80°.
  private static final double MOST_SHRINKAGE = 0.77;
  // A leg shorter than this is not worth turning for.
  private static final double SHORTEST_LEG = 0.01;
  private static final double SAME_PLACE = 1e-6;

  private final Polyline line;
  private final double smoothing;
  private final List<Leg> legs = new ArrayList<>();

  private LegCutter(Path path) {
    line = path.line();
    smoothing = Math.max(LEAST_SMOOTHING, path.smoothing().meters());
  }

  /** Returns the legs in order. There are none for a path too short to drive. */
  static List<Leg> cut(Path path) {
    LegCutter cutter = new LegCutter(path);
    Polyline line = path.line();
    TreeMap<Double, Double> waits = new TreeMap<>();
    for (PathMark.Stop stop : path.marks(PathMark.Stop.class)) {
      waits.merge(
          Math.min(stop.at().meters(), line.length()), stop.duration().seconds(), Double::sum);
    }
    for (int vertex = 1; path.smoothing().meters() == 0 && vertex < line.size() - 1; vertex++) {
      if (line.isHard(vertex) && line.turnAt(vertex) > HARD_CORNER) {
        waits.putIfAbsent(line.distance(vertex), Double.NaN);
      }
    }
    waits.putIfAbsent(line.length(), Double.NaN);
    double from = 0;
    for (Map.Entry<Double, Double> end : waits.entrySet()) {
      cutter.add(from, end.getKey());
      from = end.getKey();
      if (!end.getValue().isNaN() && !cutter.legs.isEmpty()) {
        Leg latest = cutter.legs.get(cutter.legs.size() - 1);
        latest.waitAfter = end.getValue() + (Double.isNaN(latest.waitAfter) ? 0 : latest.waitAfter);
      }
    }
    return cutter.legs;
  }

  /** Returns the seconds of a path's stops that come before any leg. */
  static double waitBefore(Path path, List<Leg> legs) {
    double all =
        path.marks(PathMark.Stop.class).stream()
            .mapToDouble(stop -> stop.duration().seconds())
            .sum();
    return Math.max(
        0, all - legs.stream().mapToDouble(leg -> leg.waitAfter).filter(Double::isFinite).sum());
  }

  private void add(double start, double end) {
    Deque<double[]> stretches = new ArrayDeque<>();
    stretches.push(new double[] {start, end});
    while (!stretches.isEmpty()) {
      double[] stretch = stretches.pop();
      if (stretch[1] - stretch[0] >= SHORTEST_LEG) {
        List<Double> cuts = addOrCut(stretch[0], stretch[1]);
        for (int i = cuts.size() - 1; i > 0; i--) {
          stretches.push(new double[] {cuts.get(i - 1), cuts.get(i)});
        }
      }
    }
  }

  /**
   * Adds a stretch as one leg and returns nothing, or returns the places that cut it, with both its
   * ends.
   */
  private List<Double> addOrCut(double from, double to) {
    double scale = Math.min(smoothing, (to - from) / 3);
    int pieces =
        Math.max(
            6,
            (int)
                Math.ceil(
                    (to - from) / Math.max(LEAST_SPACING, Math.min(scale / 2, 2 * LEAST_SPACING))));
    double spacing = (to - from) / pieces;
    double[] x = new double[pieces + 1];
    double[] y = new double[pieces + 1];
    for (int i = 0, piece = line.pieceAt(from); i <= pieces; i++) {
      double distance = i == pieces ? to : from + i * spacing;
      piece = line.pieceAfter(piece, distance);
      x[i] = line.x(piece, distance);
      y[i] = line.y(piece, distance);
    }
    double[] smoothX = Smoothing.padded(x, scale / spacing);
    double[] smoothY = Smoothing.padded(y, scale / spacing);
    double[] kept = new double[pieces + 1];
    for (int i = 0; i <= pieces; i++) {
      kept[i] =
          Numbers.norm(smoothX[i + 2] - smoothX[i], smoothY[i + 2] - smoothY[i]) / (2 * spacing);
    }
    List<Double> cuts = new ArrayList<>(List.of(from));
    for (int i = 0; i <= pieces; i++) {
      if (kept[i] < MOST_SHRINKAGE
          && kept[i] <= kept[Math.max(0, i - 1)]
          && kept[i] <= kept[Math.min(pieces, i + 1)]) {
        double corner =
            sharpestNear(from + i * spacing, scale + spacing, cuts.get(cuts.size() - 1), to);
        if (!Double.isNaN(corner)) {
          cuts.add(corner);
        }
      }
    }
    if (cuts.size() == 1) {
      legs.add(new Leg(smoothX, smoothY, from, to));
      return List.of();
    }
    cuts.add(to);
    return cuts;
  }

  /**
   * Returns the distance of the vertex that best stands for a corner, strictly between two
   * distances; NaN if there is none.
   */
  private double sharpestNear(double place, double scale, double after, double before) {
    double best = Double.NaN;
    double bestScore = 0;
    for (int vertex = line.pieceAt(place - 3 * scale) + 1;
        vertex < line.size() - 1 && line.distance(vertex) < place + 3 * scale;
        vertex++) {
      double distance = line.distance(vertex);
      double offset = (distance - place) / scale;
      double score = line.turnAt(vertex) / (1 + offset * offset);
      if (distance > after + SAME_PLACE && distance < before - SAME_PLACE && score > bestScore) {
        best = distance;
        bestScore = score;
      }
    }
    return best;
  }
}
