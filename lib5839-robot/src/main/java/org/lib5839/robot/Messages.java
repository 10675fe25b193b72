package org.lib5839.robot;

import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.tuning.TunableNumber;

/** Makes the messages by which a dashboard or a test steers the loop; see {@link Remote#post}. */
public final class Messages {
  private Messages() {}

  /** Selects a routine, unless the choice is locked. */
  public static Message select(String routine) {
    return new Message(Topics.SELECT_ROUTINE, routine);
  }

  /** Selects the alliance, unless the choice is locked. */
  public static Message select(Alliance alliance) {
    return new Message(Topics.SELECT_ALLIANCE, alliance.name());
  }

  /** Tells a disabled robot that it has been put on the selected routine's start. */
  public static Message standAtStart() {
    return new Message(Topics.STAND_AT_START, "");
  }

  /** Calls {@link Robot#practice}. */
  public static Message practice(Mode mode) {
    return new Message(Topics.PRACTICE, mode.name());
  }

  /** Sets a {@link TunableNumber}, in its own unit. A refusal raises an alert. */
  public static Message tune(String name, double value) {
    return new Message(Topics.TUNE + name, Double.toString(value));
  }

  /** Sets a {@link TunableNumber} back to the code's value. */
  public static Message untune(String name) {
    return new Message(Topics.TUNE + name, "");
  }

  /** Calls {@link Robot#saveTuning}. */
  public static Message saveTuning() {
    return new Message(Topics.SAVE_TUNING, "");
  }

  /** Calls {@link Robot#testLoop} for the loop of that name. */
  public static Message testLoop(String name) {
    return new Message(Topics.TEST_LOOP, name);
  }

  /**
   * Gives the program a file as if it had been put in the project's folder, but saves nothing.
   *
   * @param name such as {@code "paths/rush.txt"}
   */
  public static Message file(String name, String text) {
    return new Message(Topics.FILE + name, text);
  }
}
