package org.lib5839.pursuit.route;

import static org.lib5839.core.units.Units.inches;

import java.util.List;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;

/** The cubic curve from one waypoint to another, along each one's direction. In metres. */
final class Link {
  /** Anything shorter is too short for a follower to line up on. */
  static final double SHORTEST = inches(0.9).meters();

  private static final double STRIDE = inches(1).meters();
  private static final double TIGHTEST_RADIUS = inches(5).meters();
  private static final double WIDEST_ANGLE = Math.toRadians(100);
  private static final double STRAIGHT = 1e-6;
  // A bend of this radius costs as much again as its length.
  private static final double EASY_RADIUS = inches(12).meters();

  final Waypoint from;
  final Waypoint to;
  private final double chord;
  private final double leaving;
  private final double arriving;

  Link(Waypoint from, Waypoint to) {
    this.from = from;
    this.to = to;
    chord = from.distanceTo(to);
    double bearing = from.bearingOf(to);
    leaving = Math.abs(Angles.wrap(from.direction() - bearing));
    arriving = Math.abs(Angles.wrap(to.direction() - bearing));
  }

  /** Returns the link whose end at {@code from} points wherever makes it an arc. */
  static Link freeAtStart(Waypoint from, Waypoint to) {
    return new Link(from.travelling(2 * from.bearingOf(to) - to.direction()), to);
  }

  /** Returns the link whose end at {@code to} points wherever makes it an arc. */
  static Link freeAtEnd(Waypoint from, Waypoint to) {
    return new Link(from, to.travelling(2 * from.bearingOf(to) - from.direction()));
  }

  static Link straight(Waypoint from, Waypoint to) {
    double bearing = from.bearingOf(to);
    return new Link(from.travelling(bearing), to.travelling(bearing));
  }

  /** Returns whether it is only a change of direction, for which the robot stops. */
  boolean isCorner() {
    return chord == 0;
  }

  /** Returns its inner control points: two, or none if it is straight. */
  List<Vector2> softPoints() {
    return leaving + arriving < STRAIGHT ? List.of() : List.of(leavingHandle(), arrivingHandle());
  }

  /**
   * Returns its length plus a price for bending and turning. That is infinite if it is not clear,
   * not drivable at speed, or over {@code bound}.
   */
  double cost(Room room, double bound) {
    if (chord < SHORTEST || chord >= bound || Math.max(leaving, arriving) > WIDEST_ANGLE) {
      return Double.POSITIVE_INFINITY;
    }
    Vector2 first = leavingHandle().minus(from.position());
    Vector2 second = arrivingHandle().minus(leavingHandle());
    Vector2 third = to.position().minus(arrivingHandle());
    int steps =
        Math.max(4, (int) Math.ceil((first.norm() + second.norm() + third.norm()) / STRIDE));
    double turn = room.holonomic ? Angles.wrap(to.heading() - from.heading()) : 0;
    double cost = price(turn, chord);
    double x = from.x();
    double y = from.y();
    double cos = Math.cos(from.direction());
    double sin = Math.sin(from.direction());
    double slack = 0;
    for (int step = 1; step <= steps; step++) {
      double t = (double) step / steps;
      double u = 1 - t;
      double dx = u * u * first.x() + 2 * u * t * second.x() + t * t * third.x();
      double dy = u * u * first.y() + 2 * u * t * second.y() + t * t * third.y();
      double rate = Solid.norm(dx, dy);
      double bend = Solid.norm(dx / rate - cos, dy / rate - sin);
      cos = dx / rate;
      sin = dy / rate;
      double nextX =
          from.x()
              + (1 - u * u * u) * first.x()
              + t * t * (3 * u + t) * second.x()
              + t * t * t * third.x();
      double nextY =
          from.y()
              + (1 - u * u * u) * first.y()
              + t * t * (3 * u + t) * second.y()
              + t * t * t * third.y();
      double length = Solid.norm(nextX - x, nextY - y);
      x = nextX;
      y = nextY;
      cost += length + price(bend, length);
      if (!(bend * TIGHTEST_RADIUS <= length && cost < bound)) {
        return Double.POSITIVE_INFINITY;
      }
      slack -=
          length + room.clearance.outerRadius * (room.holonomic ? Math.abs(turn) / steps : bend);
      if (slack <= 0) {
        double heading = from.heading() + turn * t;
        slack =
            room.holonomic
                ? room.slack(x, y, Math.cos(heading), Math.sin(heading))
                : room.slack(x, y, cos, sin);
        if (slack < 0) {
          return Double.POSITIVE_INFINITY;
        }
      }
    }
    return cost;
  }

  boolean isClear(Room room) {
    return Double.isFinite(cost(room, Double.POSITIVE_INFINITY));
  }

  /** Returns what {@link #cost} would for an arc that is known to be clear. */
  double costOfArc() {
    return chord
        + price(Angles.wrap(to.direction() - from.direction()), chord)
        + price(Angles.wrap(to.heading() - from.heading()), chord);
  }

  private static double price(double radians, double length) {
    return EASY_RADIUS * EASY_RADIUS * radians * radians / length;
  }

  private Vector2 leavingHandle() {
    return from.position().plus(Rotation.ofRadians(from.direction()).times(handle()));
  }

  private Vector2 arrivingHandle() {
    return to.position().minus(Rotation.ofRadians(to.direction()).times(handle()));
  }

  /** Handles of this length make a circular arc wherever the two ends lie on one. */
  private Length handle() {
    double cos = Math.cos((leaving + arriving) / 4);
    return new Length(chord / (3 * cos * cos));
  }
}
