package org.lib5839.cli.internal.path;

import com.google.common.xml.XmlEscapers;
import java.util.List;
import java.util.Locale;
import org.lib5839.cli.internal.Numbers;

/** Builds an SVG picture from shapes in pixels, with y down. A style is a list of attributes. */
final class Svg {
  static final String INK = "#1c2430";
  static final String QUIET_INK = "#5d6879";
  static final String RULE = "#dde2e9";
  static final String PANEL = "#f3f5f8";
  static final String GOOD = "#14804a";
  static final String BAD = "#cf222e";

  private final StringBuilder out = new StringBuilder();

  record Point(double x, double y) {
    double distanceTo(Point other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  record Box(double x, double y, double width, double height) {
    double right() {
      return x + width;
    }

    double bottom() {
      return y + height;
    }
  }

  Svg(int width, int height, String title) {
    out.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' font-family='Inter, Segoe UI, Helvetica, Arial, sans-serif' stroke-linecap='round' stroke-linejoin='round'>\n<title>%s</title>\n",
            width,
            height,
            escape(title)));
    rect(new Box(0, 0, width, height), 0, fill("white"));
  }

  static String fill(String color) {
    return "fill='" + color + "'";
  }

  static String stroke(String color, double width) {
    return "fill='none' stroke='" + color + "' stroke-width='" + width + "'";
  }

  /** Returns the style of text; the anchor is start, middle or end. */
  static String font(int size, String color, String anchor) {
    return fill(color) + " font-size='" + size + "' text-anchor='" + anchor + "'";
  }

  void rect(Box box, int radius, String style) {
    out.append(
        "<rect x='"
            + px(box.x())
            + "' y='"
            + px(box.y())
            + "' width='"
            + px(box.width())
            + "' height='"
            + px(box.height())
            + "' rx='"
            + radius
            + "' "
            + style
            + "/>\n");
  }

  void circle(Point center, double radius, String style) {
    out.append(
        "<circle cx='"
            + px(center.x())
            + "' cy='"
            + px(center.y())
            + "' r='"
            + px(radius)
            + "' "
            + style
            + "/>\n");
  }

  void line(double x1, double y1, double x2, double y2, String style) {
    line(List.of(new Point(x1, y1), new Point(x2, y2)), style);
  }

  /** Draws a line through points, leaving out those too close together to be seen. */
  void line(List<Point> points, String style) {
    out.append("<polyline points='");
    Point drawn = null;
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      if (drawn == null || i == points.size() - 1 || point.distanceTo(drawn) > 0.7) {
        out.append(drawn == null ? "" : " ")
            .append(px(point.x()))
            .append(',')
            .append(px(point.y()));
        drawn = point;
      }
    }
    out.append("' ").append(style).append("/>\n");
  }

  void text(double x, double baseline, String text, String style) {
    out.append(
        "<text x='"
            + px(x)
            + "' y='"
            + px(baseline)
            + "' "
            + style
            + ">"
            + escape(text)
            + "</text>\n");
  }

  /** Draws one item of a legend: a short stroke and what it stands for. */
  void key(double x, double baseline, String style, String meaning) {
    line(x, baseline - 4, x + 18, baseline - 4, style);
    text(x + 27, baseline, meaning, font(12, QUIET_INK, "start"));
  }

  String finish() {
    return out + "</svg>\n";
  }

  private static String px(double value) {
    return Numbers.fixed(value, 1);
  }

  private static String escape(String text) {
    return XmlEscapers.xmlContentEscaper().escape(text);
  }
}
