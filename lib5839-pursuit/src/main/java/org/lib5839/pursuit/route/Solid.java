package org.lib5839.pursuit.route;

import java.util.List;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Vector2;

/** An obstacle in flat numbers, measured against a rectangle without allocating. In metres. */
final class Solid {
  final String name;
  // A circle that holds it, which for a round obstacle is the obstacle.
  final double x;
  final double y;
  final double radius;

  /** Each side's first corner, unit vector and length, counter-clockwise. None if it is round. */
  private final double[][] sides;

  Solid(Obstacle obstacle) {
    name = obstacle.name();
    if (obstacle instanceof Obstacle.Circle circle) {
      x = circle.center().x();
      y = circle.center().y();
      radius = circle.diameter().meters() / 2;
      sides = new double[0][];
      return;
    }
    List<Vector2> corners = ((Obstacle.Polygon) obstacle).corners();
    Vector2 center =
        corners.stream().reduce(Vector2.ZERO, Vector2::plus).times(1.0 / corners.size());
    x = center.x();
    y = center.y();
    radius =
        corners.stream().mapToDouble(corner -> corner.minus(center).norm()).max().orElseThrow();
    sides = new double[corners.size()][];
    for (int i = 0; i < sides.length; i++) {
      Vector2 from = corners.get(i);
      Vector2 side = corners.get((i + 1) % sides.length).minus(from);
      double length = side.norm();
      sides[i] = new double[] {from.x(), from.y(), side.x() / length, side.y() / length, length};
    }
  }

  /**
   * Returns its distance from a rectangle, or minus the least move that would part the two. Once
   * that is known to be {@code enough}, it may return any lower bound that is enough.
   */
  double distanceTo(
      double centerX,
      double centerY,
      double cos,
      double sin,
      double halfLength,
      double halfWidth,
      double enough) {
    double toX = x - centerX;
    double toY = y - centerY;
    double ofCircle =
        fromBox(toX * cos + toY * sin, toY * cos - toX * sin, halfLength, halfWidth) - radius;
    if (sides.length == 0 || ofCircle >= enough) {
      return ofCircle;
    }
    double ahead = Double.POSITIVE_INFINITY;
    double behind = ahead;
    double left = ahead;
    double right = ahead;
    double separation = -ahead;
    double nearest = ahead;
    for (double[] side : sides) {
      double cornerX = (side[0] - centerX) * cos + (side[1] - centerY) * sin;
      double cornerY = (side[1] - centerY) * cos - (side[0] - centerX) * sin;
      double alongX = side[2] * cos + side[3] * sin;
      double alongY = side[3] * cos - side[2] * sin;
      ahead = Math.min(ahead, cornerX - halfLength);
      behind = Math.min(behind, -cornerX - halfLength);
      left = Math.min(left, cornerY - halfWidth);
      right = Math.min(right, -cornerY - halfWidth);
      // Of the rectangle's corners, only the one that reaches furthest at this side can be nearest.
      double tipX = Math.copySign(halfLength, -alongY) - cornerX;
      double tipY = Math.copySign(halfWidth, alongX) - cornerY;
      double out = tipX * alongY - tipY * alongX;
      double along = tipX * alongX + tipY * alongY;
      separation = Math.max(separation, out);
      nearest = Math.min(nearest, fromBox(cornerX, cornerY, halfLength, halfWidth));
      nearest = Math.min(nearest, norm(out, along - Math.max(0, Math.min(side[4], along))));
    }
    separation = Math.max(separation, Math.max(Math.max(ahead, behind), Math.max(left, right)));
    return separation <= 0 ? separation : nearest;
  }

  static double norm(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }

  private static double fromBox(double x, double y, double halfLength, double halfWidth) {
    double outX = Math.abs(x) - halfLength;
    double outY = Math.abs(y) - halfWidth;
    return outX > 0 && outY > 0 ? norm(outX, outY) : Math.max(outX, outY);
  }
}
