package org.lib5839.pursuit.route;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayList;
import java.util.List;
import org.lib5839.core.description.Body;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Trajectory;

/**
 * Measures the room between a robot's outline and a field's walls and obstacles. The outline is the
 * rectangle of its {@link Body}. Game pieces and other robots move, so they do not count. It is
 * immutable.
 */
public final class Clearance {
  /** An overlap of up to this many metres is a touch, as of a robot that starts against a wall. */
  static final double TOUCH = inches(0.05).meters();

  // The most that any corner moves between two looks, where it is near something.
  private static final double STRIDE = inches(0.1).meters();

  final FieldMap field;
  final List<Solid> solids;
  final double innerRadius;
  final double outerRadius;
  private final double halfLength;
  private final double halfWidth;

  private Clearance(FieldMap field, Body body) {
    this.field = field;
    solids = field.obstacles().stream().map(Solid::new).toList();
    halfLength = body.length().meters() / 2;
    halfWidth = body.width().meters() / 2;
    innerRadius = Math.min(halfLength, halfWidth);
    outerRadius = Solid.norm(halfLength, halfWidth);
  }

  /** Returns the measure for one robot on one field. */
  public static Clearance of(FieldMap field, Body body) {
    return new Clearance(field, body);
  }

  /** Returns the gap to whatever is nearest, which is negative by the depth of an overlap. */
  public Length at(Pose pose) {
    return new Length(
        gap(
            pose.x(),
            pose.y(),
            pose.heading().cos(),
            pose.heading().sin(),
            Double.POSITIVE_INFINITY));
  }

  /**
   * Returns, in order, where the outline overlaps a wall or an obstacle by over 0.05 in. Turns on
   * the spot count too.
   */
  public List<Collision> collisions(Trajectory trajectory) {
    return collisions(trajectory, Mirror.NONE);
  }

  /** Like {@link #collisions(Trajectory)}, for the trajectory as the other alliance drives it. */
  public List<Collision> collisions(Trajectory trajectory, Mirror mirror) {
    List<Collision> found = new ArrayList<>();
    List<Trajectory.State> states = trajectory.states();
    boolean inContact = false;
    double free = 0;
    for (int i = 0; i < states.size(); i++) {
      Trajectory.State before = states.get(Math.max(0, i - 1));
      Trajectory.State after = states.get(i);
      double swept = swept(before.pose(), after.pose());
      int steps = Math.max(1, (int) Math.ceil(swept / STRIDE));
      for (int step = 1; step <= steps; step++) {
        free -= swept / steps;
        if (free > 0) {
          continue;
        }
        Trajectory.State state = between(before, after, (double) step / steps, mirror);
        free = at(state.pose()).meters() + TOUCH;
        if (free < 0) {
          found.add(
              inContact
                  ? prolonged(found.remove(found.size() - 1), state, TOUCH - free)
                  : begun(state, TOUCH - free));
        }
        inContact = free < 0;
      }
    }
    return List.copyOf(found);
  }

  /** Returns the gap in metres, or {@code enough} if it is more than that. */
  double gap(double x, double y, double cos, double sin, double enough) {
    double least = Math.min(enough, wallGap(x, y, cos, sin));
    for (int i = 0; i < solids.size(); i++) {
      least =
          Math.min(least, solids.get(i).distanceTo(x, y, cos, sin, halfLength, halfWidth, least));
    }
    return least;
  }

  /** Returns the name of whatever is nearest to the outline, or deepest in it. */
  String nearest(Pose pose) {
    double cos = pose.heading().cos();
    double sin = pose.heading().sin();
    double least = wallGap(pose.x(), pose.y(), cos, sin);
    String name = Collision.WALL;
    for (Solid solid : solids) {
      double gap = solid.distanceTo(pose.x(), pose.y(), cos, sin, halfLength, halfWidth, least);
      if (gap < least) {
        least = gap;
        name = solid.name;
      }
    }
    return name;
  }

  private double wallGap(double x, double y, double cos, double sin) {
    double reachX = halfLength * Math.abs(cos) + halfWidth * Math.abs(sin);
    double reachY = halfLength * Math.abs(sin) + halfWidth * Math.abs(cos);
    return Math.min(
        field.width().meters() / 2 - Math.abs(x) - reachX,
        field.height().meters() / 2 - Math.abs(y) - reachY);
  }

  private double swept(Pose from, Pose to) {
    return to.position().minus(from.position()).norm()
        + outerRadius * Math.abs(to.heading().minus(from.heading()).radians());
  }

  private Collision begun(Trajectory.State state, double depth) {
    return new Collision(
        nearest(state.pose()),
        state.time(),
        state.time(),
        state.distance(),
        state.pose(),
        new Length(depth));
  }

  private static Collision prolonged(Collision hit, Trajectory.State state, double depth) {
    return new Collision(
        hit.obstacle(),
        hit.from(),
        state.time(),
        hit.distance(),
        hit.pose(),
        new Length(Math.max(depth, hit.depth().meters())));
  }

  private static Trajectory.State between(
      Trajectory.State before, Trajectory.State after, double fraction, Mirror mirror) {
    return new Trajectory.State(
        before.time().plus(after.time().minus(before.time()).times(fraction)),
        before.distance().plus(after.distance().minus(before.distance()).times(fraction)),
        mirror.apply(
            new Pose(
                before.pose().position().interpolate(after.pose().position(), fraction),
                before.pose().heading().interpolate(after.pose().heading(), fraction))),
        after.speed(),
        after.curvature());
  }
}
