package org.lib5839.robot.log.internal;

/** The names of the entries that the library itself reads back. They are part of the format. */
public final class EntryNames {
  public static final String MODE = "/Inputs/Mode";
  public static final String START_UP = "/Inputs/StartUp";
  public static final String MESSAGES = "/Inputs/Messages";
  public static final String REQUESTS = "/Outputs/Requests";
  public static final String POSE = "/Robot/Pose";
  public static final String CONSOLE = "/Console";
  public static final String VALUES = "/Values/";
  static final String SEAL = "/Log/Seal";

  private EntryNames() {}

  /** Returns whether an entry's records are things that happened, and not a state that holds. */
  public static boolean isEvent(String name) {
    return name.equals(START_UP)
        || name.equals(MESSAGES)
        || name.equals(REQUESTS)
        || name.equals(CONSOLE);
  }
}
