package org.lib5839.sim;

import org.lib5839.core.Require;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** A finger on the Brain's screen, in pixels from its top left. Any thread may call it. */
public final class SimulatedTouchScreen {
  private int lastX;
  private int lastY;
  private boolean down;
  private int presses;

  SimulatedTouchScreen() {}

  /** Puts the finger down, or drags it if it is down. */
  public synchronized void press(int x, int y) {
    Require.between("a touch's x", x, 0, 479);
    Require.between("a touch's y", y, 0, 239);
    lastX = x;
    lastY = y;
    presses += down ? 0 : 1;
    down = true;
  }

  /** Lifts the finger. */
  public synchronized void release() {
    down = false;
  }

  /** Presses and releases between two ticks. */
  public synchronized void tap(int x, int y) {
    release();
    press(x, y);
    release();
  }

  synchronized void report(Inputs inputs) {
    inputs.set(Port.BRAIN, Reading.TOUCH_X, lastX);
    inputs.set(Port.BRAIN, Reading.TOUCH_Y, lastY);
    inputs.set(Port.BRAIN, Reading.TOUCH_DOWN, down);
    inputs.set(Port.BRAIN, Reading.TOUCH_PRESSES, presses);
  }
}
