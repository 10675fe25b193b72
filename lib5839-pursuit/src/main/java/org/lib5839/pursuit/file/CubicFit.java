package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathPoint;

/** Turns a path into the straight and cubic segments that are all path.jerryio can edit. */
final class CubicFit {
  private static final double TOLERANCE_METERS = inches(0.1).meters();
  private static final double SPACING_METERS = inches(0.1).meters();
  private static final int MOST_SAMPLES = 2000;

  private final Path path;
  private final List<List<Vector2>> segments = new ArrayList<>();

  private CubicFit(Path path) {
    this.path = path;
  }

  /** Returns two or four control points a segment: exact up to cubics, and fitted otherwise. */
  static List<List<Vector2>> segmentsOf(Path path) {
    CubicFit fit = new CubicFit(path);
    if (path.smoothing().meters() > 0 || path.points().size() == 1) {
      fit.addFitted(0, path.length().meters());
    } else {
      fit.addCurves();
    }
    return fit.segments;
  }

  private void addCurves() {
    List<PathPoint> points = path.points();
    for (int from = 0, to = 1, curve = 0; to < points.size(); to++) {
      if (!points.get(to).hard()) {
        continue;
      }
      List<Vector2> controls =
          points.subList(from, to + 1).stream().map(PathPoint::position).toList();
      switch (controls.size()) {
        case 2, 4 -> segments.add(controls);
        case 3 ->
            segments.add(
                List.of(
                    controls.get(0),
                    controls.get(0).interpolate(controls.get(1), 2.0 / 3),
                    controls.get(2).interpolate(controls.get(1), 2.0 / 3),
                    controls.get(2)));
        default -> addFitted(path.distanceAt(curve).meters(), path.distanceAt(curve + 1).meters());
      }
      from = to;
      curve++;
    }
  }

  private void addFitted(double from, double to) {
    int steps = (int) Math.max(8, Math.ceil((to - from) / SPACING_METERS));
    if (steps > MOST_SAMPLES) {
      split(from, (from + to) / 2, to);
      return;
    }
    List<Vector2> samples =
        IntStream.rangeClosed(0, steps)
            .mapToObj(i -> path.pointAt(meters(from + (to - from) * i / steps)))
            .toList();
    Vector2 start = samples.get(0);
    Vector2 end = samples.get(steps);
    if (fits(
        samples,
        List.of(start, start.interpolate(end, 1.0 / 3), start.interpolate(end, 2.0 / 3), end))) {
      segments.add(List.of(start, end));
      return;
    }
    List<Vector2> cubic = leastSquares(samples);
    if (fits(samples, cubic)) {
      segments.add(cubic);
    } else {
      split(from, from + (to - from) * farthestFromChord(samples) / steps, to);
    }
  }

  private void split(double from, double middle, double to) {
    addFitted(from, middle);
    addFitted(middle, to);
  }

  /** Solves for the two inner control points, taking the curve's parameter to be distance. */
  private static List<Vector2> leastSquares(List<Vector2> samples) {
    Vector2 start = samples.get(0);
    Vector2 end = samples.get(samples.size() - 1);
    List<Vector2> endsOnly = List.of(start, Vector2.ZERO, Vector2.ZERO, end);
    // The samples are symmetric in t, so both weights have the same sum of squares.
    double squares = 0;
    double products = 0;
    Vector2 first = Vector2.ZERO;
    Vector2 second = Vector2.ZERO;
    for (int i = 0; i < samples.size(); i++) {
      double t = (double) i / (samples.size() - 1);
      Vector2 rest = samples.get(i).minus(pointOn(endsOnly, t));
      squares += innerWeight(t) * innerWeight(t);
      products += innerWeight(t) * innerWeight(1 - t);
      first = first.plus(rest.times(innerWeight(t)));
      second = second.plus(rest.times(innerWeight(1 - t)));
    }
    double scale = 1 / (squares * squares - products * products);
    return List.of(
        start,
        first.times(squares).minus(second.times(products)).times(scale),
        second.times(squares).minus(first.times(products)).times(scale),
        end);
  }

  private static boolean fits(List<Vector2> samples, List<Vector2> cubic) {
    return IntStream.range(0, samples.size())
        .allMatch(
            i ->
                pointOn(cubic, (double) i / (samples.size() - 1)).minus(samples.get(i)).norm()
                    <= TOLERANCE_METERS);
  }

  /** A corner is usually the place farthest from the chord, and is where a join belongs. */
  private static int farthestFromChord(List<Vector2> samples) {
    Vector2 start = samples.get(0);
    Vector2 chord = samples.get(samples.size() - 1).minus(start);
    double squared = Math.max(chord.dot(chord), Double.MIN_NORMAL);
    Comparator<Integer> byOffset =
        Comparator.comparingDouble(
            i -> {
              Vector2 offset = samples.get(i).minus(start);
              return offset
                  .minus(chord.times(Math.max(0, Math.min(1, offset.dot(chord) / squared))))
                  .norm();
            });
    return IntStream.range(1, samples.size() - 1).boxed().max(byOffset).orElseThrow();
  }

  private static Vector2 pointOn(List<Vector2> cubic, double t) {
    return cubic
        .get(0)
        .times(Math.pow(1 - t, 3))
        .plus(cubic.get(1).times(innerWeight(t)))
        .plus(cubic.get(2).times(innerWeight(1 - t)))
        .plus(cubic.get(3).times(t * t * t));
  }

  private static double innerWeight(double t) {
    return 3 * t * (1 - t) * (1 - t);
  }
}
