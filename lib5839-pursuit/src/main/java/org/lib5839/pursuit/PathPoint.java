package org.lib5839.pursuit;

import org.lib5839.core.Require;
import org.lib5839.core.geometry.Vector2;

/**
 * A point that shapes a {@link Path}. Between two hard points lies one Bézier curve, whose inner
 * control points are the soft points between them; with none, it is a straight line.
 *
 * @param hard whether the robot passes through it; a soft point only pulls the curve
 * @param throttle the speed limit at a hard point, as a fraction from 0 to 1 of the robot's top
 *     speed
 */
public record PathPoint(Vector2 position, boolean hard, double throttle) {
  /** How far from the origin a point may lie, in metres. */
  public static final double MAX_COORDINATE_METERS = 100;

  public PathPoint {
    Require.finite("a path's point", position);
    if (Math.max(Math.abs(position.x()), Math.abs(position.y())) > MAX_COORDINATE_METERS) {
      throw new IllegalArgumentException(
          "the point " + position + " is over 100 m from the origin; check its units");
    }
    Require.between("a path point's throttle", throttle, 0, 1);
  }

  /** Returns a point that the robot passes through. */
  public static PathPoint hard(Vector2 position) {
    return new PathPoint(position, true, 1);
  }

  /** Returns a point that pulls the curve. */
  public static PathPoint soft(Vector2 position) {
    return new PathPoint(position, false, 1);
  }
}
