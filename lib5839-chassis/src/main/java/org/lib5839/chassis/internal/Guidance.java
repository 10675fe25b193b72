package org.lib5839.chassis.internal;

import java.util.List;
import java.util.Optional;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;

/** One run of a motion's control law. Progress is in metres, or radians for a turn. */
public interface Guidance {
  /** Fills in a cleared setpoint, and returns whether the robot has arrived. */
  boolean guide(RobotState state, Time dt, Setpoint setpoint);

  /**
   * Returns for how many more ticks, under the brakes, {@link #guide} must go on reporting arrival
   * before it counts.
   */
  default int ticksToConfirm() {
    return 4;
  }

  /** Returns the line that it means to drive, for display. */
  default List<Vector2> route() {
    return List.of();
  }

  /** Returns the point that it is steering for, for display. */
  default Optional<Vector2> aimPoint() {
    return Optional.empty();
  }

  double traveled();

  double remaining();

  /** Returns about how long the motion should take. */
  double expectedSeconds();

  /** Returns the heading that the motion means to end at. */
  double endHeading();
}
