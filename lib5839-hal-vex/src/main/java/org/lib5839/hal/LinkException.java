package org.lib5839.hal;

import java.io.IOException;

/** Says why there is no link to the Brain, and how to mend it. */
public final class LinkException extends IOException {
  /** What is wrong. */
  public enum Reason {
    NO_BRAIN,
    /** The device is not a serial port, or not the user port of the one Brain. */
    WRONG_PORT,
    NO_PERMISSION,
    /** Another program has the port. */
    BUSY,
    /** The port is open, but the bridge does not answer on it. */
    NO_BRIDGE,
    OTHER_VERSION
  }

  private final Reason reason;

  LinkException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  /** Returns what is wrong. */
  public Reason reason() {
    return reason;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
