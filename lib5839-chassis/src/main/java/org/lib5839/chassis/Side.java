package org.lib5839.chassis;

/** A side of the robot. */
public enum Side {
  LEFT,
  RIGHT
}
