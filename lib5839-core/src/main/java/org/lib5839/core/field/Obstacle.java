package org.lib5839.core.field;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;

/** Something fixed to the field, which stops robots and which distance sensors see. */
public sealed interface Obstacle {
  /** Returns what it is called. */
  String name();

  /**
   * Describes a rectangle.
   *
   * @param length its size along {@code direction}
   * @param width its size across that
   */
  static Polygon box(String name, Vector2 center, Length length, Length width, Rotation direction) {
    double x = Require.positive("the length of obstacle '" + name + "'", length).meters() / 2;
    double y = Require.positive("the width of obstacle '" + name + "'", width).meters() / 2;
    Pose frame = new Pose(center, direction);
    return new Polygon(
        name,
        Stream.of(new Vector2(x, y), new Vector2(-x, y), new Vector2(-x, -y), new Vector2(x, -y))
            .map(frame::toField)
            .toList());
  }

  /** A round obstacle. */
  record Circle(String name, Vector2 center, Length diameter) implements Obstacle {
    public Circle {
      Names.check(name);
      Require.finite("the centre of obstacle '" + name + "'", center);
      Require.positive("the diameter of obstacle '" + name + "'", diameter);
    }
  }

  /**
   * An obstacle with straight sides and no dents. Several that touch make any other shape.
   *
   * @param corners 3 to 64, in order either way round; they are kept counter-clockwise
   */
  record Polygon(String name, List<Vector2> corners) implements Obstacle {
    private static final int MOST_CORNERS = 64;
    private static final double LEAST_AREA = 1e-9;

    public Polygon {
      Names.check(name);
      if (corners.size() < 3 || corners.size() > MOST_CORNERS) {
        throw new IllegalArgumentException(
            "obstacle '"
                + name
                + "' has "
                + corners.size()
                + " corners; give it 3 to "
                + MOST_CORNERS);
      }
      corners.forEach(corner -> Require.finite("a corner of obstacle '" + name + "'", corner));
      corners = List.copyOf(turnsLeft(corners) ? corners : Lists.reverse(corners));
      if (!turnsLeft(corners)) {
        throw new IllegalArgumentException(
            "obstacle '"
                + name
                + "' has a dent, sides that cross or three corners in a line; list"
                + " its corners in order, and split a dented shape into several");
      }
    }

    /** Returns whether every other corner lies to the left of each side. */
    private static boolean turnsLeft(List<Vector2> corners) {
      int count = corners.size();
      for (int i = 0; i < count; i++) {
        Vector2 from = corners.get(i);
        Vector2 side = corners.get((i + 1) % count).minus(from);
        for (int j = 2; j < count; j++) {
          if (side.cross(corners.get((i + j) % count).minus(from)) < LEAST_AREA) {
            return false;
          }
        }
      }
      return true;
    }
  }
}
