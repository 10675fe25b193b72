package org.lib5839.chassis;

import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.internal.Approach;
import org.lib5839.chassis.internal.Approach.Style;
import org.lib5839.chassis.internal.Guidance;
import org.lib5839.chassis.internal.MotionOptions;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;

/** A move to a point or a pose, or by a distance. {@link Drive} makes them. */
public final class Move extends Travel<Move> {
  private final @Nullable Vector2 point;
  private final @Nullable Rotation heading;
  private final double distance;
  private Style style = Style.AIM;
  private boolean keepingHeading;

  Move(Drive drive, Vector2 point, @Nullable Rotation heading) {
    super(drive);
    this.point = Require.finite("the target of a move", point);
    this.heading = heading;
    distance = 0;
    if (heading != null) {
      Require.finite("the heading of a move", heading.radians());
    }
  }

  Move(Drive drive, Length distance) {
    super(drive);
    this.distance = Require.finite("the distance to drive", distance).meters();
    point = null;
    heading = null;
  }

  /**
   * Stays on the straight line from the start to the target, and returns to it after a push,
   * instead of aiming at the target.
   */
  public Move holdingLine() {
    style = Style.HOLD_LINE;
    return this;
  }

  /**
   * Ends a move to a point at the heading that it began with. A holonomic drive keeps that heading
   * all the way.
   */
  public Move keepingHeading() {
    keepingHeading = true;
    return this;
  }

  @Override
  protected Guidance plan(MotionStart start) {
    if (point != null) {
      double unstated = keepingHeading ? start.heldHeading() : Double.NaN;
      boolean direct = heading == null && style == Style.AIM;
      return Approach.to(
          start,
          point,
          heading == null ? unstated : heading.radians(),
          direct ? Style.DIRECT : style);
    }
    MotionOptions options = start.options().copy();
    double signed = options.backwards ? -distance : distance;
    options.backwards = signed < 0;
    Vector2 target =
        new Vector2(start.state().x, start.state().y)
            .plus(Rotation.ofRadians(start.heldHeading()).times(new Length(signed)));
    return Approach.to(start.with(options), target, start.heldHeading(), Style.DISTANCE);
  }

  @Override
  boolean isRelative() {
    return point == null;
  }

  @Override
  public String toString() {
    return point == null
        ? "drive " + new Length(distance)
        : "move to " + point + (heading == null ? "" : ", " + heading);
  }
}
