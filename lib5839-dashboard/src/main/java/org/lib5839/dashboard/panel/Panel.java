package org.lib5839.dashboard.panel;

import java.util.List;
import java.util.stream.Stream;
import org.lib5839.core.Require;
import org.lib5839.dashboard.internal.Json;

/**
 * An immutable canvas of shapes that follow logged values. The page gets it as data, never code.
 */
public final class Panel {
  private static final int MOST_SHAPES = 1000;
  private static final int LONGEST_SIDE = 2000;

  private final String title;
  private final int width;
  private final int height;
  private final List<Shape> shapes;

  private Panel(String title, int width, int height, List<Shape> shapes) {
    this.title = title;
    this.width = width;
    this.height = height;
    this.shapes = shapes;
  }

  /** Returns an empty, dark panel. Its size is in pixels, and the page scales it to fit. */
  public static Panel of(String title, int width, int height) {
    Require.between("the width of panel '" + title + "'", width, 1, LONGEST_SIDE);
    Require.between("the height of panel '" + title + "'", height, 1, LONGEST_SIDE);
    return new Panel(title, width, height, List.of());
  }

  /** Returns this panel with more shapes, drawn over those before them. */
  public Panel with(Shape... more) {
    if (shapes.size() + more.length > MOST_SHAPES) {
      throw new IllegalArgumentException(
          "panel '" + title + "' has over " + MOST_SHAPES + " shapes; split it");
    }
    return new Panel(
        title, width, height, Stream.concat(shapes.stream(), Stream.of(more)).toList());
  }

  /** Returns its title. */
  public String title() {
    return title;
  }

  /** Returns it as the page gets it, in a form that may change in any release. */
  public String toJson() {
    return Json.write(
        Json.object()
            .put("title", title)
            .put("width", width)
            .put("height", height)
            .set("shapes", Json.array(shapes, shape -> shape.json)));
  }
}
