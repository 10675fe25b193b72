package org.lib5839.core.device;

import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** A potentiometer, line tracker or other analog sensor. */
public final class AnalogInput {
  private final Port port;
  private final Inputs inputs;

  AnalogInput(Port port, Inputs inputs) {
    this.port = port;
    this.inputs = inputs;
  }

  /** Returns its value from 0 to 1, over 0 to 5 V; NaN when there is no reading. */
  public double value() {
    return inputs.get(port, Reading.ANALOG_VALUE);
  }
}
