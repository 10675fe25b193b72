package org.lib5839.pursuit.route;

import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;

/**
 * A place on a route, in metres and radians.
 *
 * @param direction the way that the robot travels
 * @param heading the way that it faces. For a tank drive this is its direction, also when it drives
 *     backwards, since its outline is the same either way round.
 */
record Waypoint(double x, double y, double direction, double heading) {
  static Waypoint of(Pose pose, boolean backwards) {
    double heading = pose.heading().radians() + (backwards ? Math.PI : 0);
    return new Waypoint(pose.x(), pose.y(), heading, heading);
  }

  Waypoint travelling(double newDirection) {
    return new Waypoint(x, y, newDirection, heading);
  }

  Waypoint ahead(double length) {
    return new Waypoint(
        x + length * Math.cos(direction), y + length * Math.sin(direction), direction, heading);
  }

  Vector2 position() {
    return new Vector2(x, y);
  }

  double distanceTo(Waypoint other) {
    return Solid.norm(other.x - x, other.y - y);
  }

  double bearingOf(Waypoint other) {
    return Math.atan2(other.y - y, other.x - x);
  }
}
