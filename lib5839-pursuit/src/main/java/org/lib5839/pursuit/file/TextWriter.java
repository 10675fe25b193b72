package org.lib5839.pursuit.file;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.SpeedLimits;
import org.lib5839.pursuit.file.ExportedPath.Row;

/** Writes the three text formats, strictly enough for LemLib's reader and for the editor. */
final class TextWriter {
  // The editor's default braking rate, the top of the speed range, and a number it never reads.
  private static final String TRAILER_SETTINGS = "127\n127\n200\n";

  private final PathFormat format;
  private final RowUnits units;
  private final DriveModel robot;
  private final StringBuilder text = new StringBuilder();
  private final List<String> losses = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  private TextWriter(PathFormat format, DriveModel robot) {
    this.format = format;
    this.robot = robot;
    units = format == PathFormat.JERRYIO ? RowUnits.JERRYIO : RowUnits.LEMLIB;
  }

  static Export write(List<PathEntry> entries, PathFormat format, DriveModel robot) {
    long paths = entries.stream().filter(entry -> entry.path().isPresent()).count();
    if (paths == 0) {
      throw new IllegalArgumentException("there is no path with any points to write");
    }
    if (paths > 1 && format == PathFormat.LEMLIB) {
      throw new IllegalArgumentException(
          "a LemLib file holds one path, not " + paths + "; pick one, or write a tarball");
    }
    TextWriter writer = new TextWriter(format, robot);
    writer.writeAll(entries);
    return new Export(writer.text.toString(), writer.losses);
  }

  private void writeAll(List<PathEntry> entries) {
    boolean holonomic =
        robot.drivetrain().isHolonomic()
            && entries.stream()
                .flatMap(entry -> entry.path().stream())
                .anyMatch(TextWriter::hasFacing);
    EditorProject project =
        new EditorProject(
            format == PathFormat.JERRYIO ? "path.jerryio v0.1" : "LemLib Tarball v0.5",
            units,
            holonomic);
    for (int i = 0; i < entries.size(); i++) {
      PathEntry entry = entries.get(i);
      if (entry.path().isEmpty() && format != PathFormat.JERRYIO) {
        lose(entry.label(), "it has no points, and is left out");
        continue;
      }
      String name = format == PathFormat.LEMLIB ? entry.label() : writeName(entry.label(), i + 1);
      if (entry.path().isEmpty()) {
        project.add(name, List.of(), List.of());
      } else {
        writePath(ExportedPath.of(name, entry, units, robot), project);
      }
    }
    if (format != PathFormat.LEMLIB) {
      text.append(project.line());
    }
  }

  private String writeName(String wanted, int number) {
    String plain =
        CharMatcher.javaIsoControl().or(CharMatcher.anyOf("\u2028\u2029")).replaceFrom(wanted, ' ');
    if (format == PathFormat.TARBALL) {
      plain = CharMatcher.ascii().negate().replaceFrom(plain, '_');
    }
    plain = TextLine.of(0, TextLine.START + " " + plain).after(TextLine.START);
    String base = plain.isEmpty() ? "Path " + number : plain;
    String name = base;
    // A robot finds a tarball's path by name, and would only ever get the first.
    for (int copy = 2; format == PathFormat.TARBALL && !names.add(name); copy++) {
      name = base + " (" + copy + ")";
    }
    if (!name.equals(wanted)) {
      lose(wanted, "this name cannot be used, so it is written as " + Excerpt.of(name));
    }
    text.append(TextLine.START).append(' ').append(name).append('\n');
    return name;
  }

  private void writePath(ExportedPath path, EditorProject project) {
    List<Integer> joins = new ArrayList<>(List.of(0));
    for (List<Vector2> segment : path.segments().subList(0, path.segments().size() - 1)) {
      joins.add(
          path.rowNear(
              segment.get(segment.size() - 1), joins.get(joins.size() - 1), 2 * units.meters()));
    }
    joins.add(path.rows().size() - 1);
    if (format == PathFormat.JERRYIO) {
      writeJerryioRows(path, Set.copyOf(joins));
    } else {
      writeLemLibRows(path);
    }
    if (format == PathFormat.LEMLIB) {
      writeTrailer(path.segments());
    }
    project.add(
        path.name(),
        path.segments(),
        joins.stream().map(row -> path.rows().get(row).facing()).toList());
    listLosses(path.name(), path.path());
  }

  private void writeLemLibRows(ExportedPath path) {
    List<Row> before = path.rows().subList(0, path.rows().size() - 1);
    Vector2 end = path.lastRow().position();
    before.forEach(row -> writeLemLibRow(row.position(), row.speed()));
    Rotation onward =
        before.isEmpty()
            ? Rotation.ZERO
            : end.minus(before.get(before.size() - 1).position()).direction();
    writeLemLibRow(end, 0);
    writeLemLibRow(end, 0);
    writeLemLibRow(end.plus(onward.times(RowUnits.GHOST)), 0);
    text.append(TextLine.END).append('\n');
  }

  private void writeLemLibRow(Vector2 position, double speed) {
    text.append(units.format(position, ", ")).append(", ").append(Decimals.of(speed)).append('\n');
  }

  private void writeTrailer(List<List<Vector2>> segments) {
    text.append(TRAILER_SETTINGS);
    String join = units.format(segments.get(0).get(0), ", ");
    for (List<Vector2> controls : segments) {
      Vector2 end = controls.get(controls.size() - 1);
      Vector2 middle = controls.get(0).interpolate(end, 0.5);
      // The editor wants each curve to start on exactly the numbers that ended the one before.
      text.append(join);
      for (Vector2 inner :
          controls.size() == 2 ? List.of(middle, middle) : controls.subList(1, 3)) {
        text.append(", ").append(units.format(inner, ", "));
      }
      join = units.format(end, ", ");
      text.append(", ").append(join).append('\n');
    }
  }

  private void writeJerryioRows(ExportedPath path, Set<Integer> joins) {
    for (int i = 0; i < path.rows().size(); i++) {
      writeJerryioRow(path.rows().get(i), path.rows().get(i).speed(), joins.contains(i));
    }
    writeJerryioRow(path.lastRow(), 0, /* withHeading= */ true);
  }

  private void writeJerryioRow(Row row, double speed, boolean withHeading) {
    text.append(units.format(row.position(), ",")).append(',').append(Decimals.of(speed));
    text.append(withHeading ? "," + Decimals.of(EditorProject.degreesOf(row.facing())) : "")
        .append('\n');
  }

  private void listLosses(String name, Path path) {
    if (path.isBackwards()) {
      lose(name, "the file cannot say that it is driven backwards; say so where you follow it");
    }
    List<PathMark.Event> events = path.marks(PathMark.Event.class);
    if (!events.isEmpty()) {
      lose(
          name,
          events.stream()
              .map(event -> Excerpt.of(event.name()) + " at " + event.at())
              .collect(Collectors.joining(", ", "its events are left out: ", "")));
    }
    List<PathMark.Stop> stops = path.marks(PathMark.Stop.class);
    if (!stops.isEmpty()) {
      lose(
          name,
          stops.stream()
              .map(stop -> stop.at().toString())
              .collect(
                  Collectors.joining(", ", "it only slows, and does not stop or wait, at ", "")));
    }
    if (hasFacing(path)) {
      lose(
          name,
          format == PathFormat.JERRYIO && robot.drivetrain().isHolonomic()
              ? "its facing is kept only at its ends and joins"
              : "its facing is left out, so the robot faces along it");
    }
    if (!path.limits().equals(SpeedLimits.NONE)
        || !path.marks(PathMark.SpeedZone.class).isEmpty()) {
      lose(name, "its limits and speed zones remain only as the rows' speeds");
    }
  }

  private static boolean hasFacing(Path path) {
    return !path.facing().equals(Facing.TANGENT)
        || !path.marks(PathMark.FacingZone.class).isEmpty();
  }

  private void lose(String name, String what) {
    losses.add("path " + Excerpt.of(name) + ": " + what);
  }
}
