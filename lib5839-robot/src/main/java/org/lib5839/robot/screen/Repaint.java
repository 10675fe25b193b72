package org.lib5839.robot.screen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lib5839.core.io.Request;

/**
 * Works out the requests that turn one picture into another. The Brain cannot clip and has no
 * second buffer, so it repaints just the parts of rectangles that lay behind what has gone, and any
 * other shape that a repaint touches.
 */
final class Repaint {
  private static final int SHAPE_BYTES = 13;
  private static final int MIXED = -1;

  /** Pixels that have been disturbed. While all that is new there has one colour, it is noted. */
  private static final class Damage {
    final Box box;
    int color;

    Damage(Box box, int color) {
      this.box = box;
      this.color = color;
    }
  }

  private final List<Request> picture;
  private final Box[] boxes;
  private final List<Damage> damage = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();

  private Repaint(List<Request> picture) {
    this.picture = picture;
    boxes = picture.stream().map(Box::around).toArray(Box[]::new);
  }

  /** Each picture starts by filling the screen, and has no shape twice. */
  static List<Request> between(List<Request> before, List<Request> after) {
    List<Request> changes = new Repaint(after).from(before);
    return bytes(changes) < bytes(after) ? changes : after;
  }

  /** Returns about how many bytes of the link some drawing takes. */
  static int bytes(List<Request> shapes) {
    return shapes.stream()
        .mapToInt(s -> SHAPE_BYTES + (s instanceof Request.DrawText t ? t.text().length() : 0))
        .sum();
  }

  private List<Request> from(List<Request> before) {
    Map<Request, Integer> gone = new LinkedHashMap<>();
    before.forEach(shape -> gone.put(shape, gone.size()));
    boolean[] fresh = new boolean[picture.size()];
    int latest = -1;
    for (int i = 0; i < fresh.length; i++) {
      Integer place = gone.remove(picture.get(i));
      // One that has moved in front of another is as good as new.
      fresh[i] = place == null || place < latest;
      latest = place == null ? latest : Math.max(latest, place);
    }
    for (Request shape : gone.keySet()) {
      if (!isPaintedOver(shape, fresh)) {
        damage.add(new Damage(Box.around(shape), MIXED));
      }
    }
    for (int i = 0; i < fresh.length; i++) {
      if (!fresh[i] && picture.get(i) instanceof Request.FillRectangle rectangle) {
        patch(i, rectangle.color());
      } else if (fresh[i] || isDisturbed(i)) {
        requests.add(picture.get(i));
        damage.add(new Damage(boxes[i], colorOf(picture.get(i))));
      }
    }
    return requests;
  }

  private boolean isPaintedOver(Request old, boolean[] fresh) {
    Box box = Box.around(old);
    for (int i = 0; i < fresh.length; i++) {
      if (fresh[i]
          && boxes[i].contains(box)
          && (picture.get(i) instanceof Request.FillRectangle || sameCells(old, picture.get(i)))) {
        return true;
      }
    }
    return false;
  }

  private boolean isDisturbed(int index) {
    int color = colorOf(picture.get(index));
    for (Damage area : damage) {
      if (area.box.overlaps(boxes[index]) && (color == MIXED || color != area.color)) {
        return true;
      }
    }
    return false;
  }

  private void patch(int index, int color) {
    List<Box> patches = new ArrayList<>();
    for (Damage area : damage) {
      if (area.color == color || !area.box.overlaps(boxes[index])) {
        continue;
      }
      Box part = area.box.overlap(boxes[index]);
      if (!isHiddenLater(part, index)) {
        area.color = MIXED;
        if (patches.stream().noneMatch(patch -> patch.contains(part))) {
          patches.removeIf(part::contains);
          patches.add(part);
        }
      }
    }
    patches.forEach(patch -> requests.add(patch.filled(color)));
  }

  private boolean isHiddenLater(Box part, int index) {
    for (int i = index + 1; i < boxes.length; i++) {
      if (boxes[i].contains(part) && picture.get(i) instanceof Request.FillRectangle) {
        return true;
      }
    }
    return false;
  }

  /** Text brings its own background, but its exact width is known only against other text. */
  private static boolean sameCells(Request one, Request other) {
    return one instanceof Request.DrawText a
        && other instanceof Request.DrawText b
        && a.x() == b.x()
        && a.y() == b.y()
        && a.size() == b.size();
  }

  private static int colorOf(Request shape) {
    if (shape instanceof Request.FillRectangle rectangle) {
      return rectangle.color();
    }
    if (shape instanceof Request.FillCircle circle) {
      return circle.color();
    }
    return shape instanceof Request.DrawLine line ? line.color() : MIXED;
  }
}
