package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.metersPerSecond;
import static org.lib5839.core.units.Units.metersPerSecondSquared;
import static org.lib5839.core.units.Units.radians;
import static org.lib5839.core.units.Units.radiansPerSecond;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.pursuit.file.NativeUnit.COMPASS;
import static org.lib5839.pursuit.file.NativeUnit.DEGREES;
import static org.lib5839.pursuit.file.NativeUnit.INCHES;
import static org.lib5839.pursuit.file.NativeUnit.PLAIN;

import java.util.Optional;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.SpeedLimits;

/** Reads the native format. Every later release must still read each version that it knows. */
final class NativeReader {
  static final String FORMAT = "lib5839-paths";
  static final int VERSION = 1;

  private final Source source;

  private NativeReader(Source source) {
    this.source = source;
  }

  static PathFile read(Source source, Json root) {
    Json version = root.get("version");
    if (version.number() != VERSION) {
      throw version.fault(
          "is "
              + Excerpt.of(version.text())
              + ", but this release reads version "
              + VERSION
              + "; update lib5839");
    }
    root.allowOnly("format", "version", "paths");
    NativeReader reader = new NativeReader(source);
    for (Json path : root.get("paths").items()) {
      source.add(path.line(), reader.entryOf(path));
    }
    return source.finish(PathFormat.NATIVE);
  }

  private PathEntry entryOf(Json json) {
    if (json.get("points").items().isEmpty()) {
      return PathEntry.empty(nameOf(json));
    }
    return new PathEntry(
        nameOf(json), Optional.of(pathOf(json)), json.find("curve").map(this::pathOf));
  }

  private Path pathOf(Json json) {
    json.allowOnly(
        "name", "backwards", "smoothing", "limits", "facing", "marks", "points", "curve");
    Source.Points points = source.points();
    Json list = json.get("points");
    for (Json point : list.items()) {
      point.allowOnly("x", "y", "soft", "throttle");
      points.add(
          point.line(), pointOf(point), !point.flag("soft"), optional(point, "throttle", PLAIN, 1));
    }
    Path line = list.build(() -> Path.of(points.list()));
    return json.find("smoothing")
        .map(smoothing -> smoothing.build(() -> line.withSmoothing(lengthOf(smoothing))))
        .orElse(line)
        .named(nameOf(json))
        .withBackwards(json.flag("backwards"))
        .withLimits(json.find("limits").map(NativeReader::limitsOf).orElse(SpeedLimits.NONE))
        .withFacing(json.find("facing").map(NativeReader::facingOf).orElse(Facing.TANGENT))
        .withMarks(
            json.items("marks").stream().map(mark -> mark.build(() -> markOf(mark))).toList());
  }

  private static PathMark markOf(Json mark) {
    Length at = lengthOf(mark.get("at"));
    Json type = mark.get("type");
    return switch (type.text()) {
      case "event" -> {
        mark.allowOnly("type", "at", "name");
        yield new PathMark.Event(at, mark.get("name").text());
      }
      case "stop" -> {
        mark.allowOnly("type", "at", "seconds");
        yield new PathMark.Stop(at, seconds(optional(mark, "seconds", PLAIN, 0)));
      }
      case "speedZone" -> {
        mark.allowOnly("type", "at", "until", "limits");
        yield new PathMark.SpeedZone(at, lengthOf(mark.get("until")), limitsOf(mark.get("limits")));
      }
      case "facingZone" -> {
        mark.allowOnly("type", "at", "until", "facing");
        yield new PathMark.FacingZone(
            at, lengthOf(mark.get("until")), facingOf(mark.get("facing")));
      }
      default ->
          throw type.fault(
              "is " + Excerpt.of(type.text()) + "; use event, stop, speedZone or facingZone");
    };
  }

  private static Facing facingOf(Json facing) {
    Json type = facing.get("type");
    return switch (type.text()) {
      case "tangent" -> {
        facing.allowOnly("type");
        yield Facing.TANGENT;
      }
      case "fixed" -> {
        facing.allowOnly("type", "heading");
        yield new Facing.Fixed(headingOf(facing));
      }
      case "toward" -> {
        facing.allowOnly("type", "x", "y", "offset");
        yield new Facing.Toward(pointOf(facing), radians(optional(facing, "offset", DEGREES, 0)));
      }
      case "interpolated" -> {
        facing.allowOnly("type", "targets");
        yield facing.build(
            () ->
                new Facing.Interpolated(
                    facing.get("targets").items().stream().map(NativeReader::targetOf).toList()));
      }
      default ->
          throw type.fault(
              "is " + Excerpt.of(type.text()) + "; use tangent, fixed, toward or interpolated");
    };
  }

  private static Facing.Target targetOf(Json target) {
    target.allowOnly("at", "heading");
    return target.build(() -> new Facing.Target(lengthOf(target.get("at")), headingOf(target)));
  }

  private static SpeedLimits limitsOf(Json limits) {
    limits.allowOnly(
        "minSpeed", "maxSpeed", "maxAcceleration", "maxLateralAcceleration", "maxTurnRate");
    double none = Double.POSITIVE_INFINITY;
    return limits.build(
        () ->
            new SpeedLimits(
                metersPerSecond(optional(limits, "minSpeed", INCHES, 0)),
                metersPerSecond(optional(limits, "maxSpeed", INCHES, none)),
                metersPerSecondSquared(optional(limits, "maxAcceleration", INCHES, none)),
                metersPerSecondSquared(optional(limits, "maxLateralAcceleration", INCHES, none)),
                radiansPerSecond(optional(limits, "maxTurnRate", DEGREES, none))));
  }

  private static String nameOf(Json json) {
    return json.find("name").map(Json::text).orElse("");
  }

  private static Vector2 pointOf(Json json) {
    return meters(INCHES.read(json.get("x")), INCHES.read(json.get("y")));
  }

  private static Length lengthOf(Json json) {
    return meters(INCHES.read(json));
  }

  private static Rotation headingOf(Json json) {
    return Rotation.ofRadians(COMPASS.read(json.get("heading")));
  }

  private static double optional(Json json, String key, NativeUnit unit, double absent) {
    return json.find(key).map(unit::read).orElse(absent);
  }
}
