package org.lib5839.robot.screen;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.io.Request;

/**
 * Each shape's place in a picture. A HashMap would allocate for every shape of every picture, and a
 * picture has hundreds.
 */
final class ShapeIndex {
  static final int ABSENT = -1;

  private @Nullable Request[] shapes = new Request[64];
  private int[] places = new int[64];
  private int size;

  void clear() {
    Arrays.fill(shapes, null);
    size = 0;
  }

  int placeOf(Request shape) {
    int slot = slotOf(shape);
    return shapes[slot] == null ? ABSENT : places[slot];
  }

  /** Gives a shape a place, and returns the one that it had. */
  @CanIgnoreReturnValue
  int put(Request shape, int place) {
    if (2 * size >= shapes.length) {
      grow();
    }
    int slot = slotOf(shape);
    int previous = shapes[slot] == null ? ABSENT : places[slot];
    size += previous == ABSENT ? 1 : 0;
    shapes[slot] = shape;
    places[slot] = place;
    return previous;
  }

  private int slotOf(Request shape) {
    int mask = shapes.length - 1;
    // Neighbouring shapes have neighbouring hash codes, which the multiplication scatters.
    int slot = (shape.hashCode() * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(mask);
    while (shapes[slot] != null && !Objects.equals(shapes[slot], shape)) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    @Nullable Request[] oldShapes = shapes;
    int[] oldPlaces = places;
    shapes = new Request[2 * oldShapes.length];
    places = new int[shapes.length];
    size = 0;
    for (int i = 0; i < oldShapes.length; i++) {
      Request shape = oldShapes[i];
      if (shape != null) {
        put(shape, oldPlaces[i]);
      }
    }
  }
}
