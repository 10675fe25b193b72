package org.lib5839.core.device;

import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** A bumper or limit switch. */
public final class DigitalInput {
  private final Port port;
  private final Inputs inputs;

  DigitalInput(Port port, Inputs inputs) {
    this.port = port;
    this.inputs = inputs;
  }

  /** Returns whether it is pressed; false when there is no reading. */
  public boolean isPressed() {
    return inputs.isSet(port, Reading.DIGITAL_VALUE);
  }
}
