package org.lib5839.core.io;

/** The period of a match. */
public enum Mode {
  DISABLED,
  AUTONOMOUS,
  DRIVER
}
