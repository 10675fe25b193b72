package org.lib5839.pursuit.route;

import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;

/**
 * One stretch of a trajectory over which the robot's outline overlaps something.
 *
 * @param obstacle the name of what it hits first, or {@link #WALL}
 * @param from the time of first contact
 * @param until the time of last contact
 * @param distance how far along the path the first contact is
 * @param pose where the robot is at first contact
 * @param depth the most that it overlaps anything on this stretch
 */
public record Collision(
    String obstacle, Time from, Time until, Length distance, Pose pose, Length depth) {
  /** What any of the four walls is called. */
  public static final String WALL = "wall";
}
