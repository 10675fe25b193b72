package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathPoint;

/** The rows of one path in a text format. */
final class Rows {
  private static final double GHOST_SLACK_METERS = inches(0.02).meters();
  private static final double SAME_POINT_METERS = 1e-6;
  private static final double MAX_SPEED = 10_000;
  private static final int MAX_HEADERS = 10;
  private static final List<String> COLUMNS = List.of("x", "y", "speed", "heading");
  private static final Pattern AXIS_NAME = Pattern.compile("(?i)[xy](?![a-z])");

  private record Row(int line, Vector2 position, double speed, OptionalDouble heading) {}

  private final Source source;
  private final RowUnits units;
  private final String name;
  private final int firstLine;
  private final List<Row> rows = new ArrayList<>();
  private int headers;

  Rows(Source source, RowUnits units, String name, int firstLine) {
    this.source = source;
    this.units = units;
    this.name = name;
    this.firstLine = firstLine;
  }

  String name() {
    return name;
  }

  int firstLine() {
    return firstLine;
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  boolean endsAtRest() {
    return rows.isEmpty() || last(0).speed() == 0;
  }

  boolean hasHeadings() {
    return rows.stream().anyMatch(row -> row.heading().isPresent());
  }

  void add(TextLine line) {
    if (rows.isEmpty() && headers < MAX_HEADERS && line.isWords()) {
      skipHeader(line);
      headers++;
      return;
    }
    double[] values = line.numbers();
    if (values.length < 3 || values.length > (units == RowUnits.JERRYIO ? 4 : 3)) {
      throw source.fault(line.number(), whatIsWrongWith(line));
    }
    if (values[2] < 0) {
      throw source.fault(
          line.number(),
          "the speed is negative, as in a recorded driving log; a path's speeds are 0 or more, and its direction is chosen when it is driven");
    }
    if (values[2] > MAX_SPEED) {
      throw source.fault(
          line.number(),
          "the speed "
              + Excerpt.of(line.cells().get(2))
              + " is far too high; use 0 to "
              + Decimals.of(units.fullSpeed()));
    }
    if (Math.max(Math.abs(values[0]), Math.abs(values[1])) * units.meters()
        > PathPoint.MAX_COORDINATE_METERS) {
      throw source.fault(
          line.number(),
          "the point in "
              + Excerpt.of(line.text())
              + " is over 100 m from the origin; check its units");
    }
    if (values.length == 4 && Math.abs(values[3]) > 720) {
      throw source.fault(
          line.number(),
          "the heading " + Excerpt.of(line.cells().get(3)) + " is out of range; use 0 to 360");
    }
    rows.add(
        new Row(
            line.number(),
            units.point(values[0], values[1]),
            values[2],
            values.length == 4 ? OptionalDouble.of(values[3]) : OptionalDouble.empty()));
  }

  /**
   * Returns the real path, without the ghost and the repeats of its end.
   *
   * @param facesHeadings whether the headings are meant; most files leave them all at 0
   */
  Path toPath(String pathName, boolean facesHeadings) {
    if (units == RowUnits.LEMLIB) {
      dropGhost();
    }
    while (rows.size() > 1 && lastStep() < SAME_POINT_METERS) {
      rows.remove(rows.size() - 1);
    }
    Source.Points points = source.points();
    for (Row row : rows) {
      points.add(
          row.line(), row.position(), true, Math.min(1, Math.abs(row.speed()) / units.fullSpeed()));
    }
    Path path = source.at(firstLine, () -> Path.ofSamples(points.list())).named(pathName);
    return facesHeadings && hasHeadings() ? path.withFacing(facingOn(path)) : path;
  }

  private void dropGhost() {
    if (rows.size() > 1 && Math.abs(lastStep() - RowUnits.GHOST.meters()) <= GHOST_SLACK_METERS) {
      Row ghost = rows.remove(rows.size() - 1);
      if (ghost.speed() < last(0).speed()) {
        source.note(
            ghost.line(),
            "the last row is 20 in from the one before, so it counts as the editor's ghost point and is not driven; write it twice if it is the real end");
      }
    }
  }

  private Facing facingOn(Path path) {
    return new Facing.Interpolated(
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).heading().isPresent())
            .mapToObj(
                i ->
                    new Facing.Target(
                        path.distanceAt(i), compass(rows.get(i).heading().orElseThrow())))
            .toList());
  }

  private void skipHeader(TextLine line) {
    List<String> cells = line.cells();
    boolean namesBothAxes =
        cells.stream().filter(cell -> AXIS_NAME.matcher(cell).lookingAt()).count() == 2;
    if (namesBothAxes
        && !IntStream.range(0, 2)
            .allMatch(i -> cells.get(i).toLowerCase(Locale.ROOT).startsWith(COLUMNS.get(i)))) {
      throw source.fault(
          line.number(),
          "the header "
              + Excerpt.of(line.text())
              + " has its columns in another order; put them as x, y, speed");
    }
    source.note(line.number(), Excerpt.of(line.text()) + " is taken as a header");
  }

  private String whatIsWrongWith(TextLine line) {
    List<String> cells = line.cells();
    String wanted = units == RowUnits.JERRYIO ? "x, y, speed and perhaps a heading" : "x, y, speed";
    if (cells.size() >= 3 && cells.size() <= 4) {
      for (int i = 0; i < cells.size(); i++) {
        if (!TextLine.isNumber(cells.get(i))) {
          return COLUMNS.get(i)
              + " is "
              + Excerpt.of(cells.get(i))
              + ", which is not a finite number; a row is "
              + wanted;
        }
      }
    }
    return "a row is " + wanted + ", but this is " + Excerpt.of(line.text());
  }

  private Row last(int stepsBack) {
    return rows.get(rows.size() - 1 - stepsBack);
  }

  private double lastStep() {
    return last(0).position().minus(last(1).position()).norm();
  }
}
