package org.lib5839.sim;

import org.lib5839.core.io.Button;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/**
 * A controller in a test's or a dashboard's hands. As on a Brain, the program sees its sticks and
 * buttons only in driver control. Any thread may call it.
 */
public final class SimulatedController {
  private final Port port;
  private boolean connected;
  private double leftX;
  private double leftY;
  private double rightX;
  private double rightY;
  private int buttons;

  SimulatedController(Port port, boolean connected) {
    this.port = port;
    this.connected = connected;
  }

  /** Links it to the Brain, or takes it away. */
  public synchronized void setConnected(boolean value) {
    connected = value;
  }

  /**
   * Moves the left stick, from -1 to 1 with right and up positive, in the real 127 steps each way.
   */
  public synchronized void setLeftStick(double x, double y) {
    leftX = axis(x);
    leftY = axis(y);
  }

  /** Moves the right stick likewise. */
  public synchronized void setRightStick(double x, double y) {
    rightX = axis(x);
    rightY = axis(y);
  }

  /** Holds a button down. */
  public synchronized void press(Button button) {
    buttons |= button.mask();
  }

  /** Lets go of a button. */
  public synchronized void release(Button button) {
    buttons &= ~button.mask();
  }

  /** Lets go of every stick and button. */
  public synchronized void releaseAll() {
    setLeftStick(0, 0);
    setRightStick(0, 0);
    buttons = 0;
  }

  synchronized void report(Inputs inputs) {
    boolean live = connected && inputs.mode() == Mode.DRIVER;
    inputs.set(port, Reading.CONTROLLER_CONNECTED, connected);
    inputs.set(port, Reading.CONTROLLER_LEFT_X, live ? leftX : 0);
    inputs.set(port, Reading.CONTROLLER_LEFT_Y, live ? leftY : 0);
    inputs.set(port, Reading.CONTROLLER_RIGHT_X, live ? rightX : 0);
    inputs.set(port, Reading.CONTROLLER_RIGHT_Y, live ? rightY : 0);
    inputs.set(port, Reading.CONTROLLER_BUTTONS, live ? buttons : 0);
  }

  /** Rounding turns NaN into a centred stick. */
  private static double axis(double value) {
    return Math.round(127 * Math.max(-1, Math.min(1, value))) / 127.0;
  }
}
