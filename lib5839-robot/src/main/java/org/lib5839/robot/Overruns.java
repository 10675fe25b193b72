package org.lib5839.robot;

import org.lib5839.core.device.Devices;
import org.lib5839.core.io.Backend;

/**
 * Counts ticks that came late. The program has no clock, so it learns of one from a gap in the
 * backend's times, or from the loop's message that the last tick's work took too long.
 */
final class Overruns {
  private static final String ALERT = "loop/overrun";
  private static final double LATE_MILLIS = 1.5 * Backend.TICK.milliseconds();

  private final Devices devices;
  private boolean linkWasUp;
  private double reportedMillis;
  private long count;
  private long countInMode;
  private double worstInMode;

  Overruns(Devices devices) {
    this.devices = devices;
  }

  long count() {
    return count;
  }

  void slowTick(double millis) {
    reportedMillis = millis;
  }

  void update(boolean linkUp, boolean wasEnabled) {
    double gap = linkUp && linkWasUp ? devices.inputs().dt().milliseconds() : 0;
    if (reportedMillis > 0 || gap > LATE_MILLIS) {
      count++;
      if (wasEnabled) {
        report(Math.max(reportedMillis, gap));
      }
    }
    reportedMillis = 0;
    linkWasUp = linkUp;
  }

  void restart() {
    countInMode = 0;
    worstInMode = 0;
    devices.alerts().clear(ALERT);
  }

  private void report(double millis) {
    worstInMode = Math.max(worstInMode, millis);
    devices
        .alerts()
        .raise(
            ALERT,
            "ticks over 10 ms: "
                + ++countInMode
                + ", the longest "
                + Math.round(worstInMode)
                + " ms; do slow work in initialize, and check the link");
  }
}
