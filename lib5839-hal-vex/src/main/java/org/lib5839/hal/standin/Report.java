package org.lib5839.hal.standin;

/**
 * The stand-in's own account of a run. Times are on its clock.
 *
 * @param heardMillis when the host's last undamaged frame came
 * @param poweredMillis when any motor was last under power
 * @param writeBlocked whether the bridge is stuck in {@code write()}
 * @param forbiddenBytes how often the host has sent 0x70
 * @param collisions milliseconds in which both ends of a half-duplex line spoke
 */
record Report(
    long millis,
    long heardMillis,
    long poweredMillis,
    boolean writeBlocked,
    long forbiddenBytes,
    long droppedFrames,
    long damagedFrames,
    long collisions) {
  static final Report NONE = new Report(0, 0, 0, false, 0, 0, 0, 0);
}
