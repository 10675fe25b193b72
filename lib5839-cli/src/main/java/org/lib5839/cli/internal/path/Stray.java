package org.lib5839.cli.internal.path;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Path;

/**
 * How far a driven line was from a path, in metres.
 *
 * @param worst the Fréchet distance: the shortest leash that lets two walkers go along the two
 *     lines, neither turning back. A skipped loop therefore counts in full.
 * @param byTick each driven point's distance from the part of the path that it had reached
 */
record Stray(double worst, List<Double> byTick) {
  private static final double STEP = inches(0.05).meters();

  // Pairings whose leash is this much longer than the best are dropped, which keeps the cost
  // linear.
  private static final double BAND = inches(12).meters();

  /**
   * Measures a driven line.
   *
   * @param finished whether it claims to cover the whole path; if not, it is judged as far as it
   *     got
   */
  static Stray measure(Path path, List<Vector2> driven, boolean finished) {
    Stray quick = measure(path, driven, finished, BAND);
    // Past the band the best pairing may have been dropped. A band as wide as the result holds it.
    return quick.worst <= BAND
        ? quick
        : new Stray(measure(path, driven, finished, quick.worst).worst, quick.byTick);
  }

  private static Stray measure(Path path, List<Vector2> driven, boolean finished, double band) {
    Leashes leashes = new Leashes(path, band);
    List<Double> byTick = new ArrayList<>();
    Vector2 from = driven.get(0);
    for (Vector2 to : driven) {
      int steps = (int) Math.max(1, Math.ceil(to.minus(from).norm() / STEP));
      for (int step = 1; step <= steps; step++) {
        leashes.advanceTo(from.interpolate(to, (double) step / steps));
      }
      byTick.add(leashes.distanceFrom(to));
      from = to;
    }
    return new Stray(finished ? leashes.toTheEnd(from) : leashes.shortest, byTick);
  }

  /** For each point of the path in a band, the leash needed to be there with the driven line. */
  private static final class Leashes {
    private final Vector2[] points;
    private final double[] leash;
    private final double band;
    private int first;
    private int last;
    private double shortest;

    Leashes(Path path, double band) {
      this.band = band;
      int steps = (int) Math.ceil(path.length().meters() / STEP);
      points =
          IntStream.rangeClosed(0, steps)
              .mapToObj(i -> path.pointAt(meters(i * STEP)))
              .toArray(Vector2[]::new);
      leash = new double[points.length];
    }

    void advanceTo(Vector2 place) {
      double diagonal = Double.POSITIVE_INFINITY;
      double behind = Double.POSITIVE_INFINITY;
      shortest = Double.POSITIVE_INFINITY;
      int i = first;
      for (; i < points.length && (i <= last + 1 || behind <= shortest + band); i++) {
        double before = i <= last ? leash[i] : Double.POSITIVE_INFINITY;
        behind =
            Math.max(points[i].minus(place).norm(), Math.min(before, Math.min(diagonal, behind)));
        leash[i] = behind;
        diagonal = before;
        shortest = Math.min(shortest, behind);
      }
      last = i - 1;
      while (leash[first] > shortest + band) {
        first++;
      }
      while (leash[last] > shortest + band) {
        last--;
      }
    }

    double distanceFrom(Vector2 place) {
      double nearest = points[first].minus(place).norm();
      for (int i = first; i < last; i++) {
        Vector2 piece = points[i + 1].minus(points[i]);
        double along =
            place.minus(points[i]).dot(piece) / Math.max(piece.dot(piece), Double.MIN_NORMAL);
        nearest =
            Math.min(
                nearest,
                points[i]
                    .interpolate(points[i + 1], Math.max(0, Math.min(1, along)))
                    .minus(place)
                    .norm());
      }
      return nearest;
    }

    /** Returns the leash once the path's walker has gone on to its end. */
    double toTheEnd(Vector2 place) {
      return IntStream.range(last + 1, points.length)
          .mapToDouble(i -> points[i].minus(place).norm())
          .reduce(leash[last], Math::max);
    }
  }
}
