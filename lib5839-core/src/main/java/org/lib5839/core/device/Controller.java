package org.lib5839.core.device;

import org.lib5839.core.Require;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;

/**
 * A V5 controller. Sticks read from -1 to 1 with right and up positive; without a reading they are
 * centred.
 */
public final class Controller {
  private final Port port;
  private final Inputs inputs;
  private final Outputs outputs;

  Controller(Port port, Inputs inputs, Outputs outputs) {
    this.port = port;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  /** Returns whether it is linked to the Brain. */
  public boolean isConnected() {
    return inputs.isSet(port, Reading.CONTROLLER_CONNECTED);
  }

  /** Returns the left stick's sideways axis. */
  public double leftX() {
    return readOrZero(Reading.CONTROLLER_LEFT_X);
  }

  /** Returns the left stick's forward axis. */
  public double leftY() {
    return readOrZero(Reading.CONTROLLER_LEFT_Y);
  }

  /** Returns the right stick's sideways axis. */
  public double rightX() {
    return readOrZero(Reading.CONTROLLER_RIGHT_X);
  }

  /** Returns the right stick's forward axis. */
  public double rightY() {
    return readOrZero(Reading.CONTROLLER_RIGHT_Y);
  }

  /** Returns whether a button is held. */
  public boolean isHeld(Button button) {
    return ((int) readOrZero(Reading.CONTROLLER_BUTTONS) & button.mask()) != 0;
  }

  /** Replaces line 0, 1 or 2 of its display. The first 15 characters show. */
  public void show(int line, String text) {
    Require.between("the controller's line", line, 0, 2);
    outputs.add(new Request.ControllerText(port, line, text));
  }

  /** Shakes it in a pattern of up to 8 of '.' (short), '-' (long) and ' ' (pause). */
  public void rumble(String pattern) {
    outputs.add(new Request.Rumble(port, pattern));
  }

  private double readOrZero(Reading reading) {
    double value = inputs.get(port, reading);
    return Double.isNaN(value) ? 0 : value;
  }
}
