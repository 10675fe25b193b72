package org.lib5839.sim;

import org.dyn4j.geometry.Polygon;
import org.dyn4j.geometry.Vector2;

/**
 * Finds where a disc overlaps another body. A robot may push game pieces for a whole match, and
 * dyn4j would allocate for each on every step.
 */
final class DiscContact {
  /** The unit vector from the other body towards the disc, on the field. */
  double normalX;

  double normalY;
  double depth;

  /** Returns whether they overlap, and if so sets the normal and the depth. */
  boolean find(RigidBody disc, RigidBody other) {
    double toX = disc.x - other.x;
    double toY = disc.y - other.y;
    if (!(other.shape instanceof Polygon polygon)) {
      pointAlong(toX, toY, disc.reachX + other.reachX);
      return depth > 0;
    }
    findLocally(
        polygon, toX * other.cos + toY * other.sin, toY * other.cos - toX * other.sin, disc.reachX);
    double localX = normalX;
    normalX = localX * other.cos - normalY * other.sin;
    normalY = localX * other.sin + normalY * other.cos;
    return depth > 0;
  }

  /** The nearest point of a convex polygon lies on the side that the centre is farthest outside. */
  private void findLocally(Polygon polygon, double x, double y, double radius) {
    Vector2[] corners = polygon.getVertices();
    Vector2[] normals = polygon.getNormals();
    int side = 0;
    double outside = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < corners.length; i++) {
      double distance = (x - corners[i].x) * normals[i].x + (y - corners[i].y) * normals[i].y;
      if (distance > outside) {
        outside = distance;
        side = i;
      }
    }
    Vector2 from = corners[side];
    Vector2 to = corners[(side + 1) % corners.length];
    if (outside > 0 && (x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y) < 0) {
      pointAlong(x - from.x, y - from.y, radius);
    } else if (outside > 0 && (x - to.x) * (from.x - to.x) + (y - to.y) * (from.y - to.y) < 0) {
      pointAlong(x - to.x, y - to.y, radius);
    } else {
      normalX = normals[side].x;
      normalY = normals[side].y;
      depth = radius - outside;
    }
  }

  private void pointAlong(double x, double y, double reach) {
    double distance = Math.sqrt(x * x + y * y);
    normalX = distance > 0 ? x / distance : 1;
    normalY = distance > 0 ? y / distance : 0;
    depth = reach - distance;
  }
}
