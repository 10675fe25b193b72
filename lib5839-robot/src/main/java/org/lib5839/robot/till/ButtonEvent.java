package org.lib5839.robot.till;

import java.util.function.BooleanSupplier;

/** Starts a script at each press, or at each release, of a button. */
final class ButtonEvent {
  private final Script script;
  private final BooleanSupplier held;
  private final boolean onPress;
  private boolean wasHeld;

  ButtonEvent(Script script, BooleanSupplier held, boolean onPress) {
    this.script = script;
    this.held = held;
    this.onPress = onPress;
  }

  /** A button that is held already has not been pressed. */
  void arm() {
    wasHeld = held.getAsBoolean();
  }

  void poll() {
    if (held.getAsBoolean() != wasHeld) {
      wasHeld = !wasHeld;
      if (wasHeld == onPress) {
        script.start();
      }
    }
  }
}
