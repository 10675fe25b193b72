package org.lib5839.robot.screen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lib5839.core.io.Request;

/**
 * Works out the requests that turn each picture into the next. The Brain cannot clip and has no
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

  // These are used again for each picture, which may come ten times a second.
  private final ShapeIndex places = new ShapeIndex();
  private final BitSet fresh = new BitSet();
  private final BitSet rectangles = new BitSet();
  private final BitSet kept = new BitSet();
  private final List<Damage> damage = new ArrayList<>();
  private final List<Box> patches = new ArrayList<>();
  private final List<Request> requests = new ArrayList<>();

  private List<Request> picture = List.of();
  private List<Box> boxes = new ArrayList<>();
  private List<Box> oldBoxes = new ArrayList<>();

  /**
   * Returns the requests that draw the next picture, in a list that the next call changes. Each
   * picture starts by filling the screen, and has no shape twice.
   */
  List<Request> to(List<Request> next) {
    List<Request> before = picture;
    picture = next;
    compare();
    damage.clear();
    requests.clear();
    for (int i = kept.nextClearBit(0); i < before.size(); i = kept.nextClearBit(i + 1)) {
      if (!isPaintedOver(before.get(i), oldBoxes.get(i))) {
        damage.add(new Damage(oldBoxes.get(i), MIXED));
      }
    }
    places.clear();
    for (int i = 0; i < picture.size(); i++) {
      Request shape = picture.get(i);
      places.put(shape, i);
      if (!fresh.get(i) && shape instanceof Request.FillRectangle rectangle) {
        patch(i, rectangle.color());
      } else if (fresh.get(i) || isDisturbed(i)) {
        requests.add(shape);
        damage.add(new Damage(boxes.get(i), colorOf(shape)));
      }
    }
    return bytes(requests) < bytes(picture) ? requests : picture;
  }

  /** Takes it that the screen no longer shows the latest picture. */
  void forget() {
    picture = List.of();
    places.clear();
  }

  /** Returns about how many bytes of the link some drawing takes. */
  static int bytes(List<Request> shapes) {
    int bytes = SHAPE_BYTES * shapes.size();
    for (int i = 0; i < shapes.size(); i++) {
      bytes += shapes.get(i) instanceof Request.DrawText text ? text.text().length() : 0;
    }
    return bytes;
  }

  /** Finds the new picture's boxes, which of its shapes are fresh, and which old ones it keeps. */
  private void compare() {
    List<Box> spare = oldBoxes;
    oldBoxes = boxes;
    boxes = spare;
    boxes.clear();
    fresh.clear();
    rectangles.clear();
    kept.clear();
    int latest = -1;
    for (int i = 0; i < picture.size(); i++) {
      rectangles.set(i, picture.get(i) instanceof Request.FillRectangle);
      int place = places.placeOf(picture.get(i));
      if (place == ShapeIndex.ABSENT) {
        fresh.set(i);
        boxes.add(Box.around(picture.get(i)));
      } else {
        kept.set(place);
        // One that has moved in front of another is as good as new.
        fresh.set(i, place < latest);
        latest = Math.max(latest, place);
        boxes.add(oldBoxes.get(place));
      }
    }
  }

  private boolean isPaintedOver(Request old, Box box) {
    for (int i = fresh.nextSetBit(0); i >= 0; i = fresh.nextSetBit(i + 1)) {
      if (boxes.get(i).contains(box)
          && (picture.get(i) instanceof Request.FillRectangle || sameCells(old, picture.get(i)))) {
        return true;
      }
    }
    return false;
  }

  private boolean isDisturbed(int index) {
    int color = colorOf(picture.get(index));
    Box box = boxes.get(index);
    for (int i = 0; i < damage.size(); i++) {
      Damage area = damage.get(i);
      if (area.box.overlaps(box) && (color == MIXED || color != area.color)) {
        return true;
      }
    }
    return false;
  }

  private void patch(int index, int color) {
    Box box = boxes.get(index);
    patches.clear();
    for (int i = 0; i < damage.size(); i++) {
      Damage area = damage.get(i);
      if (area.color == color || !area.box.overlaps(box)) {
        continue;
      }
      Box part = box.contains(area.box) ? area.box : area.box.overlap(box);
      if (!isHiddenLater(part, index)) {
        area.color = MIXED;
        addPatch(part);
      }
    }
    for (int i = 0; i < patches.size(); i++) {
      requests.add(patches.get(i).filled(color));
    }
  }

  /** No patch lies within another. */
  private void addPatch(Box part) {
    for (int i = patches.size() - 1; i >= 0; i--) {
      if (patches.get(i).contains(part)) {
        return;
      }
      if (part.contains(patches.get(i))) {
        patches.remove(i);
      }
    }
    patches.add(part);
  }

  private boolean isHiddenLater(Box part, int index) {
    for (int i = rectangles.nextSetBit(index + 1); i >= 0; i = rectangles.nextSetBit(i + 1)) {
      if (boxes.get(i).contains(part)) {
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
