package org.lib5839.core.device;

import org.lib5839.core.io.Command;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** An optical (colour) sensor. Readings are NaN while it is unplugged. */
public final class OpticalSensor {
  private final Port port;
  private final Inputs inputs;
  private final Outputs outputs;

  OpticalSensor(Port port, Inputs inputs, Outputs outputs) {
    this.port = port;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  /** Returns the hue from 0 to 360: red is near 0, and blue near 220. */
  public double hue() {
    return inputs.get(port, Reading.OPTICAL_HUE);
  }

  /** Returns the saturation from 0 to 1. */
  public double saturation() {
    return inputs.get(port, Reading.OPTICAL_SATURATION);
  }

  /** Returns the brightness from 0 to 1. */
  public double brightness() {
    return inputs.get(port, Reading.OPTICAL_BRIGHTNESS);
  }

  /** Returns how near an object is, from 0 (far) to 1 (touching). */
  public double proximity() {
    return inputs.get(port, Reading.OPTICAL_PROXIMITY);
  }

  /** Sets its lamp from 0 (off) to 1. */
  public void setLamp(double brightness) {
    outputs.set(port, Command.OPTICAL_LAMP, Math.max(0, Math.min(1, brightness)));
  }
}
