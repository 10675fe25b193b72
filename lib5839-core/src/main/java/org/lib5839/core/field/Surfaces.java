package org.lib5839.core.field;

import java.util.ArrayList;
import java.util.List;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;

/** A field's fixed surfaces as flat arrays, for queries that allocate nothing. */
final class Surfaces {
  private final double halfWidth;
  private final double halfHeight;

  /** Each circle's x, y and radius. */
  private final double[][] circles;

  /** Each polygon's sides: x and y of the first corner, unit x and y along the side, and length. */
  private final double[][][] polygons;

  Surfaces(Length width, Length height, List<Obstacle> obstacles) {
    halfWidth = width.meters() / 2;
    halfHeight = height.meters() / 2;
    List<double[]> round = new ArrayList<>();
    List<double[][]> straight = new ArrayList<>();
    for (Obstacle obstacle : obstacles) {
      if (obstacle instanceof Obstacle.Circle circle) {
        round.add(
            new double[] {
              circle.center().x(), circle.center().y(), circle.diameter().meters() / 2
            });
      } else if (obstacle instanceof Obstacle.Polygon polygon) {
        straight.add(sides(polygon.corners()));
      }
    }
    circles = round.toArray(double[][]::new);
    polygons = straight.toArray(double[][][]::new);
  }

  void castRay(double x, double y, double cos, double sin, RayHit hit) {
    hit.clear();
    if (!(Math.abs(x) <= halfWidth && Math.abs(y) <= halfHeight)) {
      return;
    }
    if (cos != 0) {
      hit.keepIfNearer((Math.copySign(halfWidth, cos) - x) / cos, -Math.signum(cos), 0);
    }
    if (sin != 0) {
      hit.keepIfNearer((Math.copySign(halfHeight, sin) - y) / sin, 0, -Math.signum(sin));
    }
    for (double[] circle : circles) {
      double toX = circle[0] - x;
      double toY = circle[1] - y;
      double radius = circle[2];
      double aside = toX * sin - toY * cos;
      if (Math.abs(aside) <= radius) {
        double distance = toX * cos + toY * sin - Math.sqrt(radius * radius - aside * aside);
        hit.keepIfNearer(
            distance, (distance * cos - toX) / radius, (distance * sin - toY) / radius);
      }
    }
    for (double[][] polygon : polygons) {
      castAtPolygon(polygon, x, y, cos, sin, hit);
    }
  }

  double clearance(double x, double y) {
    double least = Math.min(halfWidth - Math.abs(x), halfHeight - Math.abs(y));
    for (double[] circle : circles) {
      least = Math.min(least, norm(x - circle[0], y - circle[1]) - circle[2]);
    }
    for (double[][] polygon : polygons) {
      boolean inside = true;
      double nearest = Double.POSITIVE_INFINITY;
      for (double[] side : polygon) {
        double along = (x - side[0]) * side[2] + (y - side[1]) * side[3];
        double out = outside(side, x, y);
        inside &= out < 0;
        nearest = Math.min(nearest, norm(out, along - Math.max(0, Math.min(side[4], along))));
      }
      least = Math.min(least, inside ? -nearest : nearest);
    }
    return least;
  }

  /** Clips the ray by each side in turn, so that it cannot slip through a corner. */
  private static void castAtPolygon(
      double[][] sides, double x, double y, double cos, double sin, RayHit hit) {
    double enter = Double.NEGATIVE_INFINITY;
    double leave = hit.meters();
    double[] entered = sides[0];
    for (double[] side : sides) {
      double out = outside(side, x, y);
      double closing = sin * side[2] - cos * side[3];
      if (closing > 0) {
        if (out / closing > enter) {
          enter = out / closing;
          entered = side;
        }
      } else if (out > 0) {
        return;
      } else if (closing < 0) {
        leave = Math.min(leave, out / closing);
      }
    }
    if (enter <= leave) {
      hit.keepIfNearer(enter, entered[3], -entered[2]);
    }
  }

  private static double outside(double[] side, double x, double y) {
    return (x - side[0]) * side[3] - (y - side[1]) * side[2];
  }

  private static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private static double[][] sides(List<Vector2> corners) {
    double[][] sides = new double[corners.size()][];
    for (int i = 0; i < sides.length; i++) {
      Vector2 from = corners.get(i);
      Vector2 side = corners.get((i + 1) % sides.length).minus(from);
      double length = side.norm();
      sides[i] = new double[] {from.x(), from.y(), side.x() / length, side.y() / length, length};
    }
    return sides;
  }
}
