package org.lib5839.dashboard.internal.live;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Request;
import org.lib5839.core.io.Request.ControllerText;
import org.lib5839.core.io.Request.DrawLine;
import org.lib5839.core.io.Request.DrawText;
import org.lib5839.core.io.Request.FillCircle;
import org.lib5839.core.io.Request.FillRectangle;
import org.lib5839.core.io.Request.Rumble;
import org.lib5839.dashboard.internal.Json;

/**
 * The requests that still show on the Brain's and the controller's screens. A page that joins draws
 * these, so merely looking never makes the program redraw.
 */
final class ScreenCopy {
  private static final int MOST_REQUESTS = 4000;
  private static final int WIDTH = 480;
  private static final int HEIGHT = 240;

  private record Box(long left, long top, long right, long bottom) {
    static Box onScreen(long left, long top, long width, long height) {
      return new Box(
          Math.max(0, left),
          Math.max(0, top),
          Math.min(WIDTH, left + width),
          Math.min(HEIGHT, top + height));
    }

    boolean covers(Box other) {
      return left <= other.left
          && top <= other.top
          && right >= other.right
          && bottom >= other.bottom;
    }
  }

  private final Map<Request, Box> drawn = new LinkedHashMap<>();
  private final Map<Integer, Request> controllerLines = new HashMap<>();

  void clear() {
    drawn.clear();
    controllerLines.clear();
  }

  /** Takes a tick's requests, and returns false if it has had to forget the picture. */
  boolean draw(List<Request> requests) {
    for (Request request : requests) {
      if (request instanceof ControllerText text && text.controller().equals(Port.CONTROLLER)) {
        controllerLines.put(text.line(), text);
      }
      boxOf(request).ifPresent(box -> draw(request, box));
    }
    if (drawn.size() > MOST_REQUESTS) {
      drawn.clear();
      return false;
    }
    return true;
  }

  private void draw(Request request, Box box) {
    if (request instanceof FillRectangle || request instanceof DrawText) {
      drawn.values().removeIf(box::covers);
    }
    drawn.remove(request);
    drawn.put(request, box);
  }

  List<Request> requests() {
    return Stream.concat(drawn.keySet().stream(), controllerLines.values().stream()).toList();
  }

  /** Returns a request as its kind and then its parts. */
  static JsonNode toJson(Request request) {
    if (request instanceof FillRectangle r) {
      return Json.array()
          .add("rectangle")
          .add(r.color())
          .add(r.x())
          .add(r.y())
          .add(r.width())
          .add(r.height());
    }
    if (request instanceof DrawLine r) {
      return Json.array()
          .add("line")
          .add(r.color())
          .add(r.x0())
          .add(r.y0())
          .add(r.x1())
          .add(r.y1());
    }
    if (request instanceof FillCircle r) {
      return Json.array().add("circle").add(r.color()).add(r.x()).add(r.y()).add(r.radius());
    }
    if (request instanceof DrawText r) {
      return Json.array()
          .add("text")
          .add(r.color())
          .add(r.x())
          .add(r.y())
          .add(cellWidth(r))
          .add(r.background())
          .add(r.text());
    }
    if (request instanceof ControllerText r && r.controller().equals(Port.CONTROLLER)) {
      return Json.array().add("controller").add(r.line()).add(r.text());
    }
    return Json.array().add(request instanceof Rumble ? "rumble" : "other");
  }

  private static Optional<Box> boxOf(Request request) {
    if (request instanceof FillRectangle r) {
      return Optional.of(Box.onScreen(r.x(), r.y(), r.width(), r.height()));
    }
    if (request instanceof DrawLine r) {
      long width = Math.abs((long) r.x1() - r.x0()) + 1;
      long height = Math.abs((long) r.y1() - r.y0()) + 1;
      return Optional.of(
          Box.onScreen(Math.min(r.x0(), r.x1()), Math.min(r.y0(), r.y1()), width, height));
    }
    if (request instanceof FillCircle r) {
      long radius = r.radius();
      return Optional.of(
          Box.onScreen(r.x() - radius, r.y() - radius, 2 * radius + 1, 2 * radius + 1));
    }
    return request instanceof DrawText r
        ? Optional.of(
            Box.onScreen(r.x(), r.y(), (long) cellWidth(r) * r.text().length(), 2L * cellWidth(r)))
        : Optional.empty();
  }

  /** A character's cell is twice as high as this. */
  private static int cellWidth(DrawText text) {
    return switch (text.size()) {
      case SMALL -> 8;
      case MEDIUM -> 10;
      case LARGE -> 20;
    };
  }
}
