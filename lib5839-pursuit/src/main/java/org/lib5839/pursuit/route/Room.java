package org.lib5839.pursuit.route;

import static org.lib5839.core.units.Units.inches;

/**
 * Where the robot may be on the way between two poses. The margin holds everywhere, except that it
 * tapers towards an end which is itself close to something. In metres.
 */
final class Room {
  // The margin that comes back for each metre, once the robot is its own radius from an end.
  private static final double TAPER = 0.1;

  private static final double LEAD = inches(3).meters();
  private static final double SNUG = inches(1).meters();

  final Clearance clearance;
  final double margin;
  final boolean holonomic;
  final Waypoint start;
  final Waypoint goal;
  private final double startMargin;
  private final double goalMargin;

  Room(Clearance clearance, double margin, boolean holonomic, Waypoint start, Waypoint goal) {
    this.clearance = clearance;
    this.margin = margin;
    this.holonomic = holonomic;
    this.start = start;
    this.goal = goal;
    startMargin = marginOfEnd(start);
    goalMargin = marginOfEnd(goal);
  }

  /** Returns where the first bend may begin. A tank must first drive clear of what it touches. */
  Waypoint entry() {
    return !holonomic && gapAt(start) < SNUG ? start.ahead(LEAD) : start;
  }

  /** Returns where the last bend must end, so that a tank arrives lined up, or at least clear. */
  Waypoint exit(boolean linedUp) {
    return !holonomic && (linedUp || gapAt(goal) < SNUG) ? goal.ahead(-LEAD) : goal;
  }

  /** Returns the gap that the outline must keep while the robot's centre is here. */
  double marginAt(double x, double y) {
    return Math.min(
        margin, Math.min(tapered(start, startMargin, x, y), tapered(goal, goalMargin, x, y)));
  }

  /**
   * Returns how far any corner may move from this pose before it must be looked at again, or a
   * negative number if the robot may not be here.
   */
  double slack(double x, double y, double cos, double sin) {
    double gap = clearance.gap(x, y, cos, sin, Double.POSITIVE_INFINITY);
    return gap >= margin ? gap - margin : Math.min(0, gap - marginAt(x, y));
  }

  boolean allowsSpin(Waypoint at) {
    return clearance.field.clearance(at.x(), at.y())
        >= clearance.outerRadius + marginAt(at.x(), at.y());
  }

  boolean allows(double x, double y, double heading) {
    double gap = clearance.gap(x, y, Math.cos(heading), Math.sin(heading), margin);
    return gap >= margin || gap >= marginAt(x, y);
  }

  /** A tank's tail swings out as it turns away, so it is lent most of the gap that it has. */
  private double marginOfEnd(Waypoint end) {
    double gap = gapAt(end);
    return Math.min(gap / 3, gap - Clearance.TOUCH / 2);
  }

  private double gapAt(Waypoint at) {
    return clearance.gap(
        at.x(), at.y(), Math.cos(at.heading()), Math.sin(at.heading()), Double.POSITIVE_INFINITY);
  }

  private double tapered(Waypoint end, double atEnd, double x, double y) {
    return atEnd
        + TAPER * Math.max(0, Solid.norm(x - end.x(), y - end.y()) - clearance.outerRadius);
  }
}
