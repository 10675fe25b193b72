package org.lib5839.robot.screen;

import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;

/** Turns the touch readings into presses, and into repeats while a press is held. */
final class Finger {
  private static final double FIRST_REPEAT_SECONDS = 0.45;
  private static final double REPEAT_SECONDS = 0.12;

  private final Inputs inputs;
  private double presses = Double.NaN;
  private double untilRepeat;
  private boolean pressed;
  private boolean repeated;

  Finger(Inputs inputs) {
    this.inputs = inputs;
  }

  /** A count that comes back after a gap, or starts again, is no press: nobody saw the screen. */
  void update(Time dt) {
    double now = inputs.get(Port.BRAIN, Reading.TOUCH_PRESSES);
    pressed = now > presses;
    presses = now;
    untilRepeat = pressed || !isDown() ? FIRST_REPEAT_SECONDS : untilRepeat - dt.seconds();
    repeated = untilRepeat <= 0;
    untilRepeat = repeated ? REPEAT_SECONDS : untilRepeat;
  }

  boolean isDown() {
    return inputs.isSet(Port.BRAIN, Reading.TOUCH_DOWN);
  }

  boolean wasPressed() {
    return pressed;
  }

  boolean wasRepeated() {
    return repeated;
  }

  int x() {
    return (int) inputs.get(Port.BRAIN, Reading.TOUCH_X);
  }

  int y() {
    return (int) inputs.get(Port.BRAIN, Reading.TOUCH_Y);
  }
}
