package org.lib5839.dashboard.panel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.common.base.Splitter;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.dashboard.internal.Json;

/**
 * An immutable shape or text on a {@link Panel}, in pixels from the panel's top left. Its first two
 * numbers are its anchor, about which it is scaled and turned. Colours are 0xRRGGBB. While a number
 * that places it is unknown, it is hidden.
 */
public final class Shape {
  private static final int DEFAULT_COLOR = 0xE6EAF2;
  private static final double DEFAULT_TEXT_SIZE = 14;

  final ObjectNode json;

  private Shape(ObjectNode json) {
    this.json = json;
  }

  /** Returns a filled rectangle. A negative height runs up from the anchor, as a bar may. */
  public static Shape rectangle(double x, double y, double width, double height) {
    return at("rectangle", x, y).with("width", width).with("height", height);
  }

  /** Returns a filled circle. */
  public static Shape circle(double x, double y, double radius) {
    return at("circle", x, y).with("radius", Require.notNegative("a circle's radius", radius));
  }

  /** Returns a line 2 pixels thick. */
  public static Shape line(double x, double y, double endX, double endY) {
    return at("line", x, y).with("width", endX - x).with("height", endY - y).outlined(2);
  }

  /**
   * Returns one line of text 14 pixels high, with the middle of its left end at the anchor.
   *
   * @param pattern has {@code {}} where each of the parts goes
   */
  public static Shape text(double x, double y, String pattern, LiveText... parts) {
    List<String> fixed = Splitter.on("{}").splitToList(pattern);
    if (fixed.size() != parts.length + 1) {
      throw new IllegalArgumentException(
          "the text '%s' has %d of {} for %d values; give one for each"
              .formatted(pattern, fixed.size() - 1, parts.length));
    }
    ArrayNode joined = Json.array().add("join").add(fixed.get(0));
    for (int i = 0; i < parts.length; i++) {
      joined.add(parts[i].formula).add(fixed.get(i + 1));
    }
    return at("text", x, y).with("text", joined).textSize(DEFAULT_TEXT_SIZE);
  }

  /** Returns it in a colour. */
  public Shape color(int rgb) {
    return with("color", checkColor(rgb));
  }

  /** Returns it in a colour while a condition holds. Of several that hold, the last given wins. */
  public Shape colorWhen(LiveCondition condition, int rgb) {
    return with("color", Formula.of("if", condition.formula, checkColor(rgb), json.path("color")));
  }

  /** Returns it drawn as a line of some thickness, and not filled. */
  public Shape outlined(double thickness) {
    return with("thickness", Require.positive("a line's thickness", thickness));
  }

  /** Returns it with its text this many pixels high. */
  public Shape textSize(double pixels) {
    return with("textSize", Require.positive("a text's size", pixels));
  }

  /** Returns it with the middle of its text at the anchor. */
  public Shape centered() {
    return with("centered", Json.exact(true));
  }

  /** Returns it shown only while a condition holds. */
  public Shape shownWhen(LiveCondition condition) {
    return with("shown", condition.formula);
  }

  /** Returns it moved right and down. */
  public Shape movedBy(LiveNumber right, LiveNumber down) {
    return with("x", Formula.of("+", json.path("x"), right.formula))
        .with("y", Formula.of("+", json.path("y"), down.formula));
  }

  /** Returns it turned clockwise, in degrees. */
  public Shape turnedBy(LiveNumber degrees) {
    return with("turn", degrees.formula);
  }

  /** Returns it with its width multiplied, as a horizontal bar is. */
  public Shape widthScaledBy(LiveNumber factor) {
    return with("scaleX", factor.formula);
  }

  /** Returns it with its height multiplied, as a vertical bar is. */
  public Shape heightScaledBy(LiveNumber factor) {
    return with("scaleY", factor.formula);
  }

  private static Shape at(String kind, double x, double y) {
    return new Shape(Json.object().put("kind", kind))
        .with("x", x)
        .with("y", y)
        .color(DEFAULT_COLOR);
  }

  private static JsonNode checkColor(int rgb) {
    return Formula.constant(Require.between("a colour, as 0xRRGGBB,", rgb, 0, 0xFFFFFF));
  }

  private Shape with(String property, double value) {
    return with(property, Formula.constant(value));
  }

  private Shape with(String property, JsonNode formula) {
    return new Shape(json.deepCopy().set(property, formula));
  }
}
