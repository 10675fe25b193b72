package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.List;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathPoint;
import org.lib5839.pursuit.Trajectory;

/**
 * A path as rows with planned speeds, and as the lines and cubics that the editor can show.
 *
 * @param rows from its start to its end, each place once
 * @param segments two or four control points each
 */
record ExportedPath(String name, Path path, List<Row> rows, List<List<Vector2>> segments) {
  // The editor's own spacing, with room for its uneven last step so that its rows are kept as is.
  private static final double SPACING_UNITS = 2;
  private static final double KEPT_SPACING_UNITS = 3.1;
  private static final double MOST_CUT_METERS = inches(0.002).meters();
  private static final double SAME_PLACE_METERS = inches(0.002).meters();

  /**
   * A row, with its speed in the format's unit.
   *
   * @param facing the way the robot is planned to face there
   */
  record Row(Vector2 position, double speed, Rotation facing) {}

  static ExportedPath of(String name, PathEntry entry, RowUnits units, DriveModel robot) {
    Path path = entry.path().orElseThrow();
    Trajectory plan = Trajectory.plan(path, robot);
    double perMeterPerSecond = units.fullSpeed() / robot.topSpeed().si();
    double peak =
        plan.states().stream().mapToDouble(state -> Math.abs(state.speed().si())).max().orElse(0)
            * perMeterPerSecond;
    // A plan starts at rest, but LemLib gives up at speed 0 and hardly moves just above it.
    double least = Math.max(units.leastSpeed() / 2, Math.min(units.leastSpeed(), peak));
    List<Row> rows = new ArrayList<>();
    for (double along : distancesOf(path, units)) {
      Trajectory.State state = plan.stateAt(meters(along));
      double speed = Math.min(units.fullSpeed(), Math.abs(state.speed().si()) * perMeterPerSecond);
      rows.add(
          new Row(path.pointAt(meters(along)), Math.max(least, speed), state.pose().heading()));
    }
    return new ExportedPath(name, path, rows, CubicFit.segmentsOf(entry.editable().orElseThrow()));
  }

  Row lastRow() {
    return rows.get(rows.size() - 1);
  }

  /** Returns the row nearest a place, searching forward from a row. */
  int rowNear(Vector2 place, int from, double reachMeters) {
    int found = from;
    while (found < rows.size() - 1
        && (gap(found, place) > reachMeters || gap(found + 1, place) < gap(found, place))) {
      found++;
    }
    return found;
  }

  private double gap(int row, Vector2 place) {
    return rows.get(row).position().minus(place).norm();
  }

  /** Puts a row on every hard point, so that corners and the length survive. */
  private static List<Double> distancesOf(Path path, RowUnits units) {
    List<Double> distances = new ArrayList<>(List.of(0.0));
    long curves = path.points().stream().filter(PathPoint::hard).count() - 1;
    boolean sampled = path.smoothing().meters() > 0;
    for (int curve = 1; curve <= curves; curve++) {
      double from = distances.get(distances.size() - 1);
      double span = path.distanceAt(curve).meters() - from;
      if (span > SAME_PLACE_METERS) {
        boolean kept = sampled && span <= KEPT_SPACING_UNITS * units.meters();
        int steps = kept ? 1 : (int) Math.ceil(span / (SPACING_UNITS * units.meters()) - 1e-9);
        for (int step = 0; step < steps; step++) {
          addUntil(path, from + span * (step + 1) / steps, distances);
        }
      }
    }
    return distances;
  }

  /** Adds a row, and more before it wherever one chord would cut a bend. */
  private static void addUntil(Path path, double to, List<Double> distances) {
    double from = distances.get(distances.size() - 1);
    double chord = path.pointAt(meters(to)).minus(path.pointAt(meters(from))).norm();
    if (to - from - chord > MOST_CUT_METERS && to - from > 20 * SAME_PLACE_METERS) {
      addUntil(path, (from + to) / 2, distances);
      addUntil(path, to, distances);
    } else {
      distances.add(to);
    }
  }
}
