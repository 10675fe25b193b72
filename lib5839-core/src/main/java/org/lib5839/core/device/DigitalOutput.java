package org.lib5839.core.device;

import org.lib5839.core.io.Command;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;

/** A solenoid valve or a light. It starts low, and keeps its state while the robot is disabled. */
public final class DigitalOutput {
  private final Port port;
  private final Outputs outputs;

  DigitalOutput(Port port, Outputs outputs) {
    this.port = port;
    this.outputs = outputs;
  }

  /** Sets it high or low. */
  public void set(boolean high) {
    outputs.set(port, Command.DIGITAL_LEVEL, high ? 1 : 0);
  }

  /** Returns whether it was last set high. */
  public boolean isHigh() {
    return outputs.get(port, Command.DIGITAL_LEVEL) > 0;
  }
}
