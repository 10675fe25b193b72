package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathPoint;

/**
 * The control points in a text file's trailer and embedded JSON. People edit rows and leave these
 * behind, so they are offered only where they agree with the rows, and damage to them is only
 * noted.
 */
final class EditorCurves {
  private static final double TOLERANCE_METERS = inches(0.25).meters();
  private static final double STRIDE_METERS = TOLERANCE_METERS / 2;
  private static final double ROUNDING_METERS = inches(0.003).meters();
  private static final int MOST_TRIED = 8;

  // Editor 0.1 stored the unit's position in this list, where later ones store its centimetres.
  private static final List<Double> CENTIMETERS_BY_CODE = List.of(0.1, 1.0, 100.0, 2.54, 30.48);

  private final Source source;
  private final List<List<PathPoint>> candidates = new ArrayList<>();
  private int projectPaths;
  private boolean holonomic;

  EditorCurves(Source source) {
    this.source = source;
  }

  int projectPaths() {
    return projectPaths;
  }

  boolean isHolonomic() {
    return holonomic;
  }

  void addProject(TextLine line) {
    try {
      Json project = Json.parseEmbedded(source, line.number(), line.after(TextLine.PROJECT));
      holonomic = project.get("gc").flag("robotIsHolonomic");
      double meters = centimetersPerUnit(project) / 100;
      projectPaths = project.items("paths").size();
      for (Json path : project.items("paths")) {
        addCandidate(
            line.number(),
            path.items("segments").stream().map(segment -> controlsOf(segment, meters)).toList());
      }
    } catch (BadFileException e) {
      source.note(line.number(), "the editor's data is ignored, because " + e.reason());
    }
  }

  void addTrailer(List<TextLine> trailer) {
    List<List<Vector2>> segments =
        trailer.stream()
            .map(TextLine::numbers)
            .filter(numbers -> numbers.length == 8)
            .map(EditorCurves::controlsOf)
            .toList();
    try {
      addCandidate(trailer.isEmpty() ? 1 : trailer.get(0).number(), segments);
    } catch (BadFileException e) {
      source.note(
          e.line().orElse(1), "the curves after endData are ignored, because " + e.reason());
    }
  }

  /** Returns the curve that the rows were sampled from, with their name, facing and top speed. */
  Optional<Path> matching(Path rows, int line) {
    double throttle = rows.points().stream().mapToDouble(PathPoint::throttle).max().orElseThrow();
    Optional<Path> found =
        candidates.stream()
            .filter(
                points ->
                    isNear(points.get(0).position(), rows.start())
                        && isNear(points.get(points.size() - 1).position(), rows.end()))
            .filter(
                points -> polygonMeters(points) < Math.min(1000, 10 * rows.length().meters() + 1))
            .limit(MOST_TRIED)
            .map(
                points ->
                    Path.of(
                        points.stream()
                            .map(
                                point ->
                                    point.hard()
                                        ? new PathPoint(point.position(), true, throttle)
                                        : point)
                            .toList()))
            .filter(curve -> passesThrough(curve, rows))
            .findFirst();
    if (found.isEmpty() && !candidates.isEmpty()) {
      source.note(
          line,
          "the rows of "
              + Excerpt.of(rows.name())
              + " differ from the editor's control points; the rows are what is driven");
    }
    return found.map(curve -> curve.named(rows.name()).withFacing(facingOn(curve, rows)));
  }

  private static double centimetersPerUnit(Json project) {
    Json unit = project.get("gc").get("uol");
    boolean coded =
        project.find("appVersion").map(version -> version.text().startsWith("0.1.")).orElse(false);
    return coded ? CENTIMETERS_BY_CODE.get((int) unit.number(1, 5) - 1) : unit.number(0.1, 100);
  }

  private static List<Vector2> controlsOf(Json segment, double meters) {
    List<Json> controls = segment.items("controls");
    if (controls.size() != 2 && controls.size() != 4) {
      throw segment.fault("must have 2 or 4 controls each");
    }
    return controls.stream()
        .map(
            control ->
                new Vector2(control.get("x").number(), control.get("y").number()).times(meters))
        .toList();
  }

  private static List<Vector2> controlsOf(double[] numbers) {
    List<Vector2> controls =
        IntStream.range(0, 4).mapToObj(i -> inches(numbers[2 * i], numbers[2 * i + 1])).toList();
    Vector2 middle = controls.get(0).interpolate(controls.get(3), 0.5);
    boolean straight =
        controls.subList(1, 3).stream()
            .allMatch(control -> control.minus(middle).norm() < ROUNDING_METERS);
    return straight ? List.of(controls.get(0), controls.get(3)) : controls;
  }

  private void addCandidate(int line, List<List<Vector2>> segments) {
    List<PathPoint> points = new ArrayList<>();
    for (List<Vector2> controls : segments) {
      for (int i = points.isEmpty() ? 0 : 1; i < controls.size(); i++) {
        Vector2 position = controls.get(i);
        boolean hard = i == 0 || i == controls.size() - 1;
        points.add(source.at(line, () -> new PathPoint(position, hard, 1)));
      }
    }
    if (!points.isEmpty()) {
      candidates.add(points);
    }
  }

  /** Walks the curve once: it must meet each row in turn, and do little in between. */
  private static boolean passesThrough(Path curve, Path rows) {
    double length = curve.length().meters();
    List<PathPoint> points = rows.points();
    double longestStep =
        IntStream.range(1, points.size())
            .mapToDouble(i -> polygonMeters(points.subList(i - 1, i + 1)))
            .max()
            .orElse(0);
    // Rows cut corners, so the curve between two of them can be well over their distance.
    double reach = 2.5 * longestStep + 4 * TOLERANCE_METERS;
    double along = 0;
    for (PathPoint row : points) {
      double limit = Math.min(along + reach, length + STRIDE_METERS);
      while (!isNear(curve.pointAt(meters(along)), row.position())) {
        along += STRIDE_METERS;
        if (along > limit) {
          return false;
        }
      }
    }
    return length - along <= reach && length <= 1.2 * rows.length().meters() + 4 * TOLERANCE_METERS;
  }

  private static Facing facingOn(Path curve, Path rows) {
    return rows.length().meters() == 0
        ? rows.facing()
        : CurveFit.stretched(rows.facing(), curve.length().meters() / rows.length().meters());
  }

  private static double polygonMeters(List<PathPoint> points) {
    return IntStream.range(1, points.size())
        .mapToDouble(i -> points.get(i).position().minus(points.get(i - 1).position()).norm())
        .sum();
  }

  private static boolean isNear(Vector2 a, Vector2 b) {
    return a.minus(b).norm() <= TOLERANCE_METERS;
  }
}
