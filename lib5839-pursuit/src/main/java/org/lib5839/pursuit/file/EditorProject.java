package org.lib5839.pursuit.file;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;

/** The line of JSON without which path.jerryio cannot open a file of several paths. */
final class EditorProject {
  // The editor upgrades older files and refuses newer ones.
  private static final String APP_VERSION = "0.8.3";

  private final ObjectNode root = JsonNodeFactory.instance.objectNode();
  private final RowUnits units;
  private int uids;

  EditorProject(String format, RowUnits units, boolean holonomic) {
    this.units = units;
    root.put("appVersion", APP_VERSION).put("format", format);
    root.putObject("gc")
        .put("uol", Decimals.rounded(units.meters() * 100))
        .put("pointDensity", 2)
        .put("robotIsHolonomic", holonomic);
    root.putArray("paths");
  }

  /**
   * Adds a path.
   *
   * @param headings the facing at the start, and at the end of each segment
   */
  void add(String name, List<List<Vector2>> segments, List<Rotation> headings) {
    ObjectNode path = withUid(root.withArrayProperty("paths").addObject()).put("name", name);
    path.putObject("pc");
    ArrayNode list = path.putArray("segments");
    ObjectNode join = null;
    for (int i = 0; i < segments.size(); i++) {
      List<Vector2> points = segments.get(i);
      ArrayNode controls = withUid(list.addObject()).putArray("controls");
      controls.add(join == null ? endPoint(points.get(0), headings.get(0)) : join);
      points
          .subList(1, points.size() - 1)
          .forEach(point -> controls.add(control(point, "control")));
      join = endPoint(points.get(points.size() - 1), headings.get(i + 1));
      controls.add(join);
    }
  }

  String line() {
    return TextLine.PROJECT + " " + root;
  }

  /** Rounds before it wraps, since the editor refuses a heading of 360. */
  static double degreesOf(Rotation heading) {
    return Decimals.rounded(heading.compassDegrees()).doubleValue() % 360;
  }

  private ObjectNode endPoint(Vector2 point, Rotation heading) {
    return control(point, "end-point").put("heading", degreesOf(heading));
  }

  private ObjectNode control(Vector2 point, String type) {
    return withUid(root.objectNode())
        .put("x", Decimals.rounded(point.x() / units.meters()))
        .put("y", Decimals.rounded(point.y() / units.meters()))
        .put("__type", type);
  }

  private ObjectNode withUid(ObjectNode json) {
    return json.put("uid", String.format(Locale.ROOT, "u%09d", ++uids));
  }
}
