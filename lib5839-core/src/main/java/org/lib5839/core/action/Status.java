package org.lib5839.core.action;

import java.util.Locale;

/** Whether an action is still running, and if not, why it ended. */
public enum Status {
  RUNNING,
  /** It did what was asked. */
  ARRIVED,
  /** It was told to move and did not. */
  STALLED,
  /** Its time limit passed. */
  TIMED_OUT,
  /** Something else stopped it, such as a mode change or the end of a race. */
  CANCELLED,
  /** It could not go on, as when a sensor it needs has no reading. An alert gives the cause. */
  FAILED;

  /** Returns whether the action did what was asked. */
  public boolean arrived() {
    return this == ARRIVED;
  }

  /** Returns whether the action has ended, for any reason. */
  public boolean ended() {
    return this != RUNNING;
  }

  /** Returns the status in plain words, such as "timed out". */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
