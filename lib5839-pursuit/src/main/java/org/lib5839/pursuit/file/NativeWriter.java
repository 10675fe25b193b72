package org.lib5839.pursuit.file;

import static org.lib5839.pursuit.file.NativeUnit.COMPASS;
import static org.lib5839.pursuit.file.NativeUnit.DEGREES;
import static org.lib5839.pursuit.file.NativeUnit.INCHES;
import static org.lib5839.pursuit.file.NativeUnit.PLAIN;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.pursuit.Facing;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMark;
import org.lib5839.pursuit.PathPoint;
import org.lib5839.pursuit.SpeedLimits;

/** Writes the native format: defaults left out, and one point a line so that changes diff well. */
final class NativeWriter {
  private NativeWriter() {}

  static String write(List<PathEntry> entries) {
    ObjectNode root =
        object().put("format", NativeReader.FORMAT).put("version", NativeReader.VERSION);
    ArrayNode paths = root.putArray("paths");
    for (PathEntry entry : entries) {
      ObjectNode json =
          entry.path().map(NativeWriter::jsonOf).orElseGet(() -> emptyPath(entry.name()));
      entry.curve().ifPresent(curve -> json.set("curve", jsonOf(curve)));
      paths.add(json);
    }
    return layOut(root, "") + "\n";
  }

  private static ObjectNode emptyPath(String name) {
    ObjectNode json = object().put("name", name);
    json.putArray("points");
    return json;
  }

  private static ObjectNode jsonOf(Path path) {
    ObjectNode json = object().put("name", path.name());
    if (path.isBackwards()) {
      json.put("backwards", true);
    }
    putUnless(0, json, "smoothing", INCHES, path.smoothing().si());
    if (!path.limits().equals(SpeedLimits.NONE)) {
      json.set("limits", jsonOf(path.limits()));
    }
    if (!path.facing().equals(Facing.TANGENT)) {
      json.set("facing", jsonOf(path.facing()));
    }
    path.marks().forEach(mark -> json.withArrayProperty("marks").add(jsonOf(mark)));
    ArrayNode points = json.putArray("points");
    for (PathPoint point : path.points()) {
      ObjectNode item = points.addObject();
      putPoint(item, point.position());
      if (!point.hard()) {
        item.put("soft", true);
      }
      putUnless(1, item, "throttle", PLAIN, point.throttle());
    }
    return json;
  }

  private static ObjectNode jsonOf(PathMark mark) {
    ObjectNode json = object().putNull("type"); // Holds the first place for it.
    put(json, "at", INCHES, mark.at().si());
    if (mark instanceof PathMark.Event event) {
      json.put("type", "event").put("name", event.name());
    } else if (mark instanceof PathMark.Stop stop) {
      put(json.put("type", "stop"), "seconds", PLAIN, stop.duration().si());
    } else if (mark instanceof PathMark.SpeedZone zone) {
      put(json.put("type", "speedZone"), "until", INCHES, zone.until().si());
      json.set("limits", jsonOf(zone.limits()));
    } else {
      PathMark.FacingZone zone = (PathMark.FacingZone) mark;
      put(json.put("type", "facingZone"), "until", INCHES, zone.until().si());
      json.set("facing", jsonOf(zone.facing()));
    }
    return json;
  }

  private static ObjectNode jsonOf(Facing facing) {
    ObjectNode json = object().put("type", "tangent");
    if (facing instanceof Facing.Fixed fixed) {
      put(json.put("type", "fixed"), "heading", COMPASS, fixed.heading().radians());
    } else if (facing instanceof Facing.Toward toward) {
      putPoint(json.put("type", "toward"), toward.point());
      putUnless(0, json, "offset", DEGREES, toward.offset().si());
    } else if (facing instanceof Facing.Interpolated interpolated) {
      ArrayNode targets = json.put("type", "interpolated").putArray("targets");
      for (Facing.Target target : interpolated.targets()) {
        ObjectNode item = targets.addObject();
        put(item, "at", INCHES, target.at().si());
        put(item, "heading", COMPASS, target.heading().radians());
      }
    }
    return json;
  }

  private static ObjectNode jsonOf(SpeedLimits limits) {
    double none = Double.POSITIVE_INFINITY;
    ObjectNode json = object();
    putUnless(0, json, "minSpeed", INCHES, limits.minSpeed().si());
    putUnless(none, json, "maxSpeed", INCHES, limits.maxSpeed().si());
    putUnless(none, json, "maxAcceleration", INCHES, limits.maxAcceleration().si());
    putUnless(none, json, "maxLateralAcceleration", INCHES, limits.maxLateralAcceleration().si());
    putUnless(none, json, "maxTurnRate", DEGREES, limits.maxTurnRate().si());
    return json;
  }

  private static void putPoint(ObjectNode json, Vector2 point) {
    put(json, "x", INCHES, point.x());
    put(json, "y", INCHES, point.y());
  }

  private static void putUnless(
      double usual, ObjectNode json, String key, NativeUnit unit, double si) {
    if (Double.compare(si, usual) != 0) {
      put(json, key, unit, si);
    }
  }

  private static void put(ObjectNode json, String key, NativeUnit unit, double si) {
    json.putRawValue(key, new RawValue(unit.write(si)));
  }

  private static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** Gives each item of a list its own line, and keeps on one line whatever holds no list. */
  private static String layOut(JsonNode json, String indent) {
    if (!json.isContainerNode() || json.isEmpty()) {
      return json.toString();
    }
    String inner = indent + "  ";
    Stream<String> parts =
        json.isArray()
            ? json.valueStream().map(item -> layOut(item, inner))
            : json.propertyStream()
                .map(member -> "\"" + member.getKey() + "\": " + layOut(member.getValue(), inner));
    String body =
        holdsList(json)
            ? parts.collect(Collectors.joining(",\n" + inner, "\n" + inner, "\n" + indent))
            : parts.collect(Collectors.joining(", "));
    return json.isArray() ? "[" + body + "]" : "{" + body + "}";
  }

  private static boolean holdsList(JsonNode json) {
    return json.isArray() || json.valueStream().anyMatch(NativeWriter::holdsList);
  }
}
