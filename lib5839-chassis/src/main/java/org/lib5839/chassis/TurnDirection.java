package org.lib5839.chassis;

/** Which way round a turn goes, as seen from above. */
public enum TurnDirection {
  SHORTEST,
  CLOCKWISE,
  COUNTER_CLOCKWISE
}
