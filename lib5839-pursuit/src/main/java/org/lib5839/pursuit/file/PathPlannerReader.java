package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.degreesPerSecond;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.metersPerSecond;
import static org.lib5839.core.units.Units.metersPerSecondSquared;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.LinearAcceleration;
import org.lib5839.core.units.LinearVelocity;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.PathPoint;
import org.lib5839.pursuit.SpeedLimits;

/** Reads a PathPlanner 2025 path. It keeps its own frame, whose origin is a corner of the field. */
final class PathPlannerReader {
  private static final double MAX_NUMBER = 1e6;

  private final Source source;
  private final Path line;

  private PathPlannerReader(Source source, Path line) {
    this.source = source;
    this.line = line;
  }

  static PathFile read(Source source, Json root) {
    Json version = root.get("version");
    if (!version.text().equals("2025") && !version.text().startsWith("2025.")) {
      throw version.fault(
          "is "
              + Excerpt.of(version.text())
              + ", but only PathPlanner's 2025 format is read; open and save the path in PathPlanner 2025");
    }
    Json waypoints = root.get("waypoints");
    PathEntry entry = PathEntry.empty("");
    if (!waypoints.items().isEmpty()) {
      Path line = waypoints.build(() -> Path.of(pointsOf(source, waypoints.items())));
      entry =
          new PathEntry(
              "",
              Optional.of(new PathPlannerReader(source, line).complete(root)),
              Optional.empty());
    }
    source.add(root.line(), entry);
    return source.finish(PathFormat.PATHPLANNER);
  }

  private static List<PathPoint> pointsOf(Source source, List<Json> waypoints) {
    Source.Points points = source.points();
    for (int i = 0; i < waypoints.size(); i++) {
      List<String> keys =
          List.of("prevControl", "anchor", "nextControl")
              .subList(i == 0 ? 1 : 0, i == waypoints.size() - 1 ? 2 : 3);
      for (String key : keys) {
        Json point = waypoints.get(i).get(key);
        points.add(point.line(), pointOf(point), key.equals("anchor"), 1);
      }
    }
    return points.list();
  }

  private Path complete(Json root) {
    Json global = root.get("globalConstraints");
    List<PathMark> marks = new ArrayList<>();
    // Where zones overlap, PathPlanner obeys the first and a Path the last.
    for (Json zone : Lists.reverse(root.items("constraintZones"))) {
      if (applies(zone)) {
        marks.add(
            new PathMark.SpeedZone(startOf(zone), endOf(zone), limitsOf(zone.get("constraints"))));
      }
    }
    for (Json zone : Lists.reverse(root.items("pointTowardsZones"))) {
      if (applies(zone)) {
        Facing facing =
            new Facing.Toward(
                pointOf(zone.get("fieldPosition")), angleOf(zone.get("rotationOffset")));
        marks.add(new PathMark.FacingZone(startOf(zone), endOf(zone), facing));
      }
    }
    root.items("eventMarkers").forEach(marker -> marks.addAll(eventsOf(marker)));
    return line.named(source.baseName())
        .withBackwards(root.flag("reversed"))
        .withLimits(global.flag("unlimited") ? SpeedLimits.NONE : limitsOf(global))
        .withFacing(facingOf(root))
        .withMarks(marks);
  }

  private Facing facingOf(Json root) {
    List<Facing.Target> targets = new ArrayList<>();
    root.find("idealStartingState").ifPresent(state -> targets.add(targetOf(state, Length.ZERO)));
    for (Json target : root.items("rotationTargets")) {
      targets.add(
          new Facing.Target(
              placeOf(target.get("waypointRelativePos")),
              Rotation.of(angleOf(target.get("rotationDegrees")))));
    }
    root.find("goalEndState").ifPresent(state -> targets.add(targetOf(state, line.length())));
    return targets.isEmpty() ? Facing.TANGENT : new Facing.Interpolated(targets);
  }

  private Facing.Target targetOf(Json state, Length at) {
    state
        .find("velocity")
        .filter(velocity -> velocity.number(-MAX_NUMBER, MAX_NUMBER) != 0)
        .ifPresent(
            velocity ->
                source.note(
                    velocity.line(),
                    "the velocity of "
                        + velocity.text()
                        + " m/s at this end is not kept; a path is planned from rest to rest"));
    return new Facing.Target(at, Rotation.of(angleOf(state.get("rotation"))));
  }

  /** A marker fires the trigger of its own name, and runs its named commands. */
  private List<PathMark> eventsOf(Json marker) {
    Set<String> names = new LinkedHashSet<>();
    marker.find("name").ifPresent(name -> names.add(name.text()));
    marker.find("command").ifPresent(command -> addCommandNames(command, names));
    names.remove("");
    if (names.isEmpty()) {
      source.note(marker.line(), "this marker has no name and no named command, so it is ignored");
    }
    Length at = placeOf(marker.get("waypointRelativePos"));
    Optional<Length> until =
        marker.find("endWaypointRelativePos").filter(end -> end.number() >= 0).map(this::placeOf);
    List<PathMark> events = new ArrayList<>();
    for (String name : names) {
      events.add(new PathMark.Event(at, name));
      until.ifPresent(
          end -> events.add(new PathMark.Event(end.isLessThan(at) ? at : end, name + " end")));
    }
    return events;
  }

  private void addCommandNames(Json command, Set<String> names) {
    Json data = command.get("data");
    String type = command.get("type").text();
    if (type.equals("named")) {
      data.find("name").ifPresent(name -> names.add(name.text()));
      return;
    }
    List<Json> parts = data.items("commands");
    if (type.equals("wait") || (parts.size() > 1 && !type.equals("parallel"))) {
      source.note(
          command.line(),
          "the timing of this "
              + Excerpt.of(type)
              + " command is not kept; a marker's named commands all become events at the marker");
    }
    parts.forEach(part -> addCommandNames(part, names));
  }

  private boolean applies(Json zone) {
    boolean inOrder =
        zone.get("minWaypointRelativePos").number() <= zone.get("maxWaypointRelativePos").number();
    if (!inOrder) {
      source.note(
          zone.line(),
          "this zone ends before it starts, so it is ignored, as PathPlanner ignores it");
    }
    return inOrder;
  }

  private Length startOf(Json zone) {
    return placeOf(zone.get("minWaypointRelativePos"));
  }

  private Length endOf(Json zone) {
    return placeOf(zone.get("maxWaypointRelativePos"));
  }

  private Length placeOf(Json position) {
    return line.distanceAt(position.number(-MAX_NUMBER, MAX_NUMBER));
  }

  private static SpeedLimits limitsOf(Json constraints) {
    // PathPlanner holds its one acceleration both along the path and across it.
    LinearAcceleration acceleration =
        metersPerSecondSquared(limitOf(constraints, "maxAcceleration"));
    return new SpeedLimits(
        LinearVelocity.ZERO,
        metersPerSecond(limitOf(constraints, "maxVelocity")),
        acceleration,
        acceleration,
        degreesPerSecond(limitOf(constraints, "maxAngularVelocity")));
  }

  private static double limitOf(Json constraints, String key) {
    return constraints.get(key).number(0.001, MAX_NUMBER);
  }

  private static Angle angleOf(Json angle) {
    return degrees(angle.number(-MAX_NUMBER, MAX_NUMBER));
  }

  private static Vector2 pointOf(Json point) {
    double most = PathPoint.MAX_COORDINATE_METERS;
    return meters(point.get("x").number(-most, most), point.get("y").number(-most, most));
  }
}
