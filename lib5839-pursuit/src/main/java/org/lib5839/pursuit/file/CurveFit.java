package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.PathPoint;

/**
 * Finds a few smooth curves that follow a path's rows, so that a person can edit it. Unlike {@link
 * CubicFit} it keeps the direction through each join, since a kink would make the robot stop.
 */
final class CurveFit {
  private static final double TOLERANCE = inches(0.25).meters();
  private static final double SPACING = inches(0.25).meters();
  // Directions are taken over this many samples either way, so that rounded rows do not show.
  private static final int REACH = 6;
  private static final double CORNER = Math.toRadians(60);
  private static final int MOST_SAMPLES_A_CURVE = 2000;
  private static final int REFINEMENTS = 12;

  private final List<Vector2> samples;
  private final List<PathPoint> points;
  private final double throttle;

  private CurveFit(List<Vector2> samples, List<PathPoint> points, double throttle) {
    this.samples = samples;
    this.points = points;
    this.throttle = throttle;
  }

  /** Returns the curves, with the rows' settings, their marks and their top speed. */
  static Path of(Path rows) {
    double throttle = rows.points().stream().mapToDouble(PathPoint::throttle).max().orElseThrow();
    List<PathPoint> points = new ArrayList<>(List.of(new PathPoint(rows.start(), true, throttle)));
    List<Double> ends = cornersOf(rows);
    for (int i = 1; i < ends.size(); i++) {
      double from = ends.get(i - 1);
      double length = ends.get(i) - from;
      int steps = Math.max(1, (int) Math.ceil(length / SPACING));
      List<Vector2> samples =
          IntStream.rangeClosed(0, steps)
              .mapToObj(step -> rows.pointAt(meters(from + length * step / steps)))
              .toList();
      new CurveFit(samples, points, throttle).addCurves();
    }
    Path curve = Path.of(points);
    double stretch =
        rows.length().meters() > 0 ? curve.length().meters() / rows.length().meters() : 1;
    return curve
        .named(rows.name())
        .withBackwards(rows.isBackwards())
        .withLimits(rows.limits())
        .withFacing(stretched(rows.facing(), stretch))
        .withMarks(rows.marks().stream().map(mark -> stretched(mark, stretch)).toList());
  }

  /** Returns the distances of both ends, and between them of each row that is a sharp corner. */
  private static List<Double> cornersOf(Path rows) {
    double length = rows.length().meters();
    List<Double> ends = new ArrayList<>(List.of(0.0));
    double sharpest = 0;
    for (int row = 1; row < rows.points().size(); row++) {
      double at = rows.distanceAt(row).meters();
      Vector2 here = rows.pointAt(meters(at));
      Vector2 in = here.minus(rows.pointAt(meters(at - REACH * SPACING)));
      Vector2 out = rows.pointAt(meters(at + REACH * SPACING)).minus(here);
      double turn = Math.abs(Math.atan2(in.cross(out), in.dot(out)));
      if (turn < CORNER || Math.min(at, length - at) < SPACING) {
        continue;
      }
      if (ends.size() == 1 || at - ends.get(ends.size() - 1) > REACH * SPACING) {
        ends.add(at);
        sharpest = turn;
      } else if (turn > sharpest) {
        ends.set(ends.size() - 1, at);
        sharpest = turn;
      }
    }
    ends.add(length);
    return ends;
  }

  /** Makes each curve as long as will fit. A longer one may fit where a shorter did not. */
  private void addCurves() {
    int last = samples.size() - 1;
    for (int from = 0; from < last; ) {
      int span = Math.min(last - from, MOST_SAMPLES_A_CURVE);
      Optional<List<Vector2>> handles = fit(from, from + span);
      while (handles.isEmpty()) {
        span = span * 7 / 8;
        handles = fit(from, from + span);
      }
      from += span;
      handles.get().forEach(handle -> points.add(PathPoint.soft(handle)));
      points.add(new PathPoint(samples.get(from), true, throttle));
    }
  }

  /** Returns the soft points of the curve between two samples, if one is near all in between. */
  private Optional<List<Vector2>> fit(int from, int to) {
    Vector2 start = samples.get(from);
    Vector2 chord = samples.get(to).minus(start);
    Vector2 leaving = directionAt(from);
    Vector2 arriving = directionAt(to);
    int count = Math.min(to - from, 64);
    List<Vector2> targets =
        IntStream.rangeClosed(0, count)
            .mapToObj(i -> samples.get(from + (to - from) * i / count).minus(start))
            .toList();
    double[] places =
        IntStream.rangeClosed(0, count).mapToDouble(i -> (double) i / count).toArray();
    double length = (to - from) * samples.get(1).minus(samples.get(0)).norm();
    for (int round = 0; round < REFINEMENTS; round++) {
      Cubic cubic = Cubic.nearest(targets, places, chord, leaving, arriving, length);
      double worst = 0;
      for (int i = 0; i <= count; i++) {
        places[i] = cubic.placeNearer(targets.get(i), places[i]);
        worst = Math.max(worst, cubic.at(places[i]).minus(targets.get(i)).norm());
      }
      // Between the targets it may stray a little more than at them.
      if (count == 1 || (worst <= 0.8 * TOLERANCE && passes(cubic, places, from, to))) {
        return Optional.of(
            cubic.isStraight()
                ? List.of()
                : List.of(start.plus(cubic.first), start.plus(cubic.second)));
      }
      if (worst > 30 * TOLERANCE) {
        break;
      }
    }
    return Optional.empty();
  }

  private boolean passes(Cubic cubic, double[] places, int from, int to) {
    for (int i = from; i < to; i++) {
      double target = (double) (i - from) * (places.length - 1) / (to - from);
      int before = (int) target;
      Vector2 sample = samples.get(i).minus(samples.get(from));
      double guess = places[before] + (target - before) * (places[before + 1] - places[before]);
      if (cubic.at(cubic.placeNearer(sample, guess)).minus(sample).norm() > TOLERANCE) {
        return false;
      }
    }
    return true;
  }

  private Vector2 directionAt(int index) {
    int last = samples.size() - 1;
    int reach = Math.min(REACH, Math.min(index, last - index));
    Vector2 along = samples.get(index + reach).minus(samples.get(index - reach));
    if (reach == 0) {
      // At an end, a parabola through three samples tells where the line was heading.
      int step = Math.min(REACH, last / 2) * (index == 0 ? 1 : -1);
      Vector2 near = samples.get(index + step).minus(samples.get(index));
      Vector2 far = samples.get(index + 2 * step).minus(samples.get(index));
      along =
          step == 0
              ? samples.get(last).minus(samples.get(0))
              : near.times(4).minus(far).times(step);
    }
    return along.direction().times(meters(1));
  }

  private static PathMark stretched(PathMark mark, double factor) {
    Length at = mark.at().times(factor);
    if (mark instanceof PathMark.Event event) {
      return new PathMark.Event(at, event.name());
    }
    if (mark instanceof PathMark.Stop stop) {
      return new PathMark.Stop(at, stop.duration());
    }
    if (mark instanceof PathMark.SpeedZone zone) {
      return new PathMark.SpeedZone(at, zone.until().times(factor), zone.limits());
    }
    PathMark.FacingZone zone = (PathMark.FacingZone) mark;
    return new PathMark.FacingZone(
        at, zone.until().times(factor), stretched(zone.facing(), factor));
  }

  /** Returns a facing for the same line at another length. */
  static Facing stretched(Facing facing, double factor) {
    return facing instanceof Facing.Interpolated interpolated
        ? new Facing.Interpolated(
            interpolated.targets().stream()
                .map(target -> new Facing.Target(target.at().times(factor), target.heading()))
                .toList())
        : facing;
  }

  /** A cubic Bézier curve that starts at the origin. */
  private record Cubic(Vector2 first, Vector2 second, Vector2 end) {
    /** Solves by least squares for the lengths of the handles, whose directions are given. */
    static Cubic nearest(
        List<Vector2> targets,
        double[] places,
        Vector2 end,
        Vector2 leaving,
        Vector2 arriving,
        double length) {
      Cubic bare = new Cubic(Vector2.ZERO, end, end);
      double firstSquares = 0;
      double secondSquares = 0;
      double products = 0;
      double firstPull = 0;
      double secondPull = 0;
      for (int i = 0; i < places.length; i++) {
        double t = places[i];
        Vector2 byFirst = leaving.times(3 * t * (1 - t) * (1 - t));
        Vector2 bySecond = arriving.times(-3 * t * t * (1 - t));
        Vector2 rest = targets.get(i).minus(bare.at(t));
        firstSquares += byFirst.dot(byFirst);
        secondSquares += bySecond.dot(bySecond);
        products += byFirst.dot(bySecond);
        firstPull += byFirst.dot(rest);
        secondPull += bySecond.dot(rest);
      }
      double determinant = firstSquares * secondSquares - products * products;
      double out = (firstPull * secondSquares - secondPull * products) / determinant;
      double in = (secondPull * firstSquares - firstPull * products) / determinant;
      boolean sane = Math.min(out, in) > length / 20 && Math.max(out, in) < 2 * length;
      return new Cubic(
          leaving.times(sane ? out : length / 3),
          end.minus(arriving.times(sane ? in : length / 3)),
          end);
    }

    Vector2 at(double t) {
      double u = 1 - t;
      return first
          .times(3 * u * u * t)
          .plus(second.times(3 * u * t * t))
          .plus(end.times(t * t * t));
    }

    double placeNearer(Vector2 target, double t) {
      double u = 1 - t;
      Vector2 rate =
          first
              .times(3 * u * u)
              .plus(second.minus(first).times(6 * u * t))
              .plus(end.minus(second).times(3 * t * t));
      double step = target.minus(at(t)).dot(rate) / Math.max(rate.dot(rate), Double.MIN_NORMAL);
      return Math.max(0, Math.min(1, t + step));
    }

    boolean isStraight() {
      double bent = Math.abs(first.cross(end)) + Math.abs(second.cross(end));
      return bent < 1e-4 * end.dot(end) && first.dot(end) > 0 && end.minus(second).dot(end) > 0;
    }
  }
}
