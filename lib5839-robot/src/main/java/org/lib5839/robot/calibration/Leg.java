package org.lib5839.robot.calibration;

import java.util.List;
import java.util.OptionalDouble;

/**
 * One move of the survey, from rest to rest.
 *
 * @param gap the metres from the wall to the robot's back at its end, where that is known
 */
record Leg(Kind kind, List<Sample> samples, OptionalDouble gap) {
  enum Kind {
    /** So gentle that no wheel slips. */
    ROLLING,
    /** A tank slid sideways by hand. */
    DRAGGED,
    /** It ends square against the wall, with the wheels perhaps slipping. */
    INTO_WALL
  }
}
