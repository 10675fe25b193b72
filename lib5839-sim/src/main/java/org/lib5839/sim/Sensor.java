package org.lib5839.sim;

import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;

/** What one port reports. */
abstract class Sensor {
  final Port port;
  private boolean plugged = true;

  Sensor(Port port) {
    this.port = port;
  }

  /** Takes a sample at the end of a tick. */
  void sample() {}

  /** Stores its readings. This changes nothing, so it may be called any number of times. */
  abstract void report(Inputs inputs);

  /** Starts afresh as power returns. */
  void restart() {}

  final void setPlugged(boolean value) {
    boolean returning = value && !plugged;
    plugged = value;
    if (returning) {
      restart();
    }
  }

  final boolean isPlugged() {
    return plugged;
  }

  /** Rounds to a whole number of steps, or not at all if the step is zero. */
  static double quantize(double value, double step) {
    return step == 0 ? value : Math.rint(value / step) * step;
  }
}
