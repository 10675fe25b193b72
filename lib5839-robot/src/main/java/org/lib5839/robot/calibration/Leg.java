package org.lib5839.robot.calibration;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * One move of the survey, from rest to rest.
 *
 * @param gap the metres from the wall to the robot's back at its end, where that is known
 * @param unseenTurn the turn that it made beyond what was counted, in counted radians
 */
record Leg(Kind kind, List<Sample> samples, OptionalDouble gap, double unseenTurn) {
  Leg withUnseenTurn(double radians) {
    return new Leg(kind, samples, gap, radians);
  }

  /** Returns its whole turn, by one source of heading. */
  double turn(ToDoubleFunction<Sample> source) {
    return samples.stream().mapToDouble(source).sum() + unseenTurn;
  }

  enum Kind {
    /** So gentle that no wheel slips. */
    ROLLING,
    /** A tank slid sideways by hand. */
    DRAGGED,
    /** It ends square against the wall, with the wheels perhaps slipping. */
    INTO_WALL
  }
}
