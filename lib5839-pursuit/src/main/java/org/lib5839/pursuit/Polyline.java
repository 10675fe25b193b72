package org.lib5839.pursuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lib5839.core.geometry.Vector2;

/**
 * A path's curves as short straight pieces, looked up by distance. Distance strictly increases. In
 * metres.
 */
final class Polyline {
  static final double MAX_LENGTH = 1000;
  static final int MAX_SOFT_POINTS = 30;

  private static final double PIECE = 0.01;
  private static final int MIN_PIECES = 32;
  private static final double SAME_POINT = 1e-4;

  private double[] x = new double[64];
  private double[] y = new double[64];
  private double[] distance = new double[64];
  private final BitSet hard = new BitSet();
  // For each curve, the distance at even steps of its Bézier parameter.
  private final List<double[]> curveDistances = new ArrayList<>();
  private int size;

  Polyline(List<PathPoint> points) {
    add(points.get(0).position().x(), points.get(0).position().y());
    for (int from = 0, to = 1; to < points.size(); to++) {
      if (points.get(to).hard()) {
        addCurve(points.subList(from, to + 1));
        from = to;
      }
    }
  }

  int size() {
    return size;
  }

  double length() {
    return distance[size - 1];
  }

  double distance(int vertex) {
    return distance[vertex];
  }

  /** Returns the vertex that begins the piece holding a distance. */
  int pieceAt(double along) {
    int found = Arrays.binarySearch(distance, 0, size, along);
    return Math.max(0, Math.min(size - 2, found >= 0 ? found : -found - 2));
  }

  /** Like {@link #pieceAt}, but searches forward from a piece, for callers that walk the line. */
  int pieceAfter(int piece, double along) {
    int found = piece;
    while (found < size - 2 && distance[found + 1] <= along) {
      found++;
    }
    return found;
  }

  double x(int piece, double along) {
    return between(x, piece, along);
  }

  double y(int piece, double along) {
    return between(y, piece, along);
  }

  Vector2 pointAt(double along) {
    int piece = pieceAt(along);
    return new Vector2(x(piece, along), y(piece, along));
  }

  double distanceAtParameter(double value) {
    if (value <= 0 || value >= curveDistances.size()) {
      return value <= 0 ? 0 : length();
    }
    double[] steps = curveDistances.get((int) value);
    double place = (value - Math.floor(value)) * (steps.length - 1);
    int step = Math.min(steps.length - 2, (int) place);
    return steps[step] + (place - step) * (steps[step + 1] - steps[step]);
  }

  /** Returns the radians, without sign, through which the line turns at an inner vertex. */
  double turnAt(int vertex) {
    double inX = x[vertex] - x[vertex - 1];
    double inY = y[vertex] - y[vertex - 1];
    double outX = x[vertex + 1] - x[vertex];
    double outY = y[vertex + 1] - y[vertex];
    return Math.abs(Math.atan2(inX * outY - inY * outX, inX * outX + inY * outY));
  }

  /** Returns whether a vertex is one of the path's hard points. */
  boolean isHard(int vertex) {
    return hard.get(vertex);
  }

  private double between(double[] values, int piece, double along) {
    if (size == 1) {
      return values[0];
    }
    double fraction = (along - distance[piece]) / (distance[piece + 1] - distance[piece]);
    return fraction >= 1
        ? values[piece + 1]
        : values[piece] + Math.max(0, fraction) * (values[piece + 1] - values[piece]);
  }

  private void addCurve(List<PathPoint> controls) {
    int count = controls.size();
    if (count - 2 > MAX_SOFT_POINTS) {
      throw new IllegalArgumentException(
          "a curve has "
              + (count - 2)
              + " soft points; the most is "
              + MAX_SOFT_POINTS
              + ", so add a hard point among them");
    }
    double[] controlX = new double[count];
    double[] controlY = new double[count];
    double hull = 0;
    for (int i = 0; i < count; i++) {
      controlX[i] = controls.get(i).position().x();
      controlY[i] = controls.get(i).position().y();
      hull += i == 0 ? 0 : controls.get(i).position().minus(controls.get(i - 1).position()).norm();
    }
    int pieces = count == 2 ? 1 : Math.max(MIN_PIECES, (int) Math.ceil(hull / PIECE));
    double[] scratch = new double[count];
    double[] steps = new double[pieces + 1];
    steps[0] = length();
    for (int piece = 1; piece <= pieces; piece++) {
      double t = (double) piece / pieces;
      add(bezier(controlX, t, scratch), bezier(controlY, t, scratch));
      steps[piece] = length();
    }
    hard.set(size - 1);
    curveDistances.add(steps);
  }

  /** De Casteljau's construction, which stays accurate at any degree. */
  private static double bezier(double[] controls, double t, double[] scratch) {
    double[] from = controls;
    for (int count = controls.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        scratch[i] = (1 - t) * from[i] + t * from[i + 1];
      }
      from = scratch;
    }
    return scratch[0];
  }

  private void add(double pointX, double pointY) {
    double along = 0;
    if (size > 0) {
      double dx = pointX - x[size - 1];
      double dy = pointY - y[size - 1];
      double step = Math.sqrt(dx * dx + dy * dy);
      if (step < SAME_POINT) {
        return;
      }
      along = distance[size - 1] + step;
    }
    if (along > MAX_LENGTH) {
      throw new IllegalArgumentException("the path is over 1 km long; check its units");
    }
    if (size == x.length) {
      x = Arrays.copyOf(x, size * 2);
      y = Arrays.copyOf(y, size * 2);
      distance = Arrays.copyOf(distance, size * 2);
    }
    x[size] = pointX;
    y[size] = pointY;
    distance[size++] = along;
  }
}
