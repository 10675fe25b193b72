package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.core.description.Body;
import org.lib5839.core.geometry.Vector2;

/**
 * The places in the clear area that the robot uses, as gaps in metres from the wall to its back.
 *
 * @param near the least at which it can turn
 * @param far the most that it is sent to
 */
record Lane(double near, double far) {
  private static final double TURNING_ROOM = inches(6).si();
  private static final double END_MARGIN = inches(11).si();
  // The rest of each margin is for stopping, and for the error of the reckoning itself.
  private static final double MOST_OVERRUN = inches(6).si();
  private static final double MOST_ASIDE = inches(7).si();

  static Lane of(ClearArea area, Body body) {
    double radius = Math.hypot(body.length().si(), body.width().si()) / 2;
    double toCenter = body.length().si() / 2;
    return new Lane(
        radius - toCenter + TURNING_ROOM, area.length().si() - toCenter - radius - END_MARGIN);
  }

  double middle() {
    return (near + far) / 2;
  }

  /** Stops unless a place, where the robot would come to rest, is well inside the area. */
  void check(Vector2 place) {
    if (!(place.x() <= far + MOST_OVERRUN && Math.abs(place.y()) <= MOST_ASIDE)) {
      throw new Doubt("the robot was about to leave the clear area; check for a dragging wheel");
    }
  }
}
