package org.lib5839.robot;

import java.util.Locale;

/** The side that the robot plays for. */
public enum Alliance {
  RED,
  BLUE;

  /** Returns "red" or "blue". */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
