package org.lib5839.robot.calibration;

/**
 * What speaks to the person who calibrates. Its methods are called on the loop's thread, with the
 * robot at rest, and must not wait. An answer goes back as a {@link Calibration#answer} message.
 */
public interface Guide {
  /** Asks the person to do something, and then to answer. */
  default void ask(Prompt prompt) {}

  /** Says what the robot is about to do, or what has been found. */
  default void tell(String news) {}

  /** Takes the result, once, however the calibration ends. */
  default void finished(CalibrationResult result) {}
}
