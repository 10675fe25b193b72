package org.lib5839.robot.calibration;

import org.lib5839.core.units.Length;

/**
 * Something for the person to do.
 *
 * @param distance how far to push or slide the robot, or how far to the left of the middle of its
 *     back to measure to; zero for any other task
 * @param text the whole request, in words
 */
public record Prompt(Task task, Length distance, String text) {
  /** The things that a calibration asks for. All but the last are answered by an empty line. */
  public enum Task {
    /** Put the robot's back to the wall, in the middle of the clear area's width. */
    PLACE,
    /** Swivel each swerve module a quarter turn counter-clockwise, in the description's order. */
    SWIVEL_MODULES,
    PUSH_FORWARD,
    SLIDE_LEFT,
    /** Turn the robot a quarter turn counter-clockwise on the spot. */
    TURN_LEFT,
    /** Put right the last move, if it was not as asked: the robot counted something else. */
    CORRECT,
    /** Answer with the distance from the wall to a spot on the robot's back. */
    MEASURE_GAP
  }

  static Prompt of(Task task, String text) {
    return new Prompt(task, Length.ZERO, text);
  }
}
