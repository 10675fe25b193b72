package org.lib5839.robot;

/** The topics of the messages that the loop itself understands. Logs hold them, so they stay. */
final class Topics {
  static final String SELECT_ROUTINE = "lib5839/select/routine";
  static final String SELECT_ALLIANCE = "lib5839/select/alliance";
  static final String STAND_AT_START = "lib5839/stand-at-start";
  static final String PRACTICE = "lib5839/practice";
  static final String TUNE = "lib5839/tuning/set/";
  static final String SAVE_TUNING = "lib5839/tuning/save";
  static final String TEST_LOOP = "lib5839/tuning/test";
  static final String FILE = "lib5839/file/content/";
  static final String FILE_UNREADABLE = "lib5839/file/unreadable/";
  static final String FILE_REMOVED = "lib5839/file/removed/";
  static final String RAISE = "lib5839/alert/";
  static final String SLOW_TICK = "lib5839/slow-tick";
  static final String CALIBRATE_IMUS = "lib5839/calibrate-imus";

  private Topics() {}
}
