package org.lib5839.robot;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lib5839.core.action.Action;

/**
 * Binds actions to a button or any other condition, during driver control. A button that is already
 * held when driver control begins has not been pressed.
 */
public final class Trigger {
  private interface Binding {
    void update(boolean held, boolean pressed);
  }

  private final BooleanSupplier condition;
  private final Scheduler scheduler;
  private final List<Binding> bindings = new ArrayList<>();
  private final List<Action> onRelease = new ArrayList<>();
  private boolean known;
  private boolean held;

  Trigger(BooleanSupplier condition, Scheduler scheduler) {
    this.condition = condition;
    this.scheduler = scheduler;
  }

  /** Starts an action at each press. */
  @CanIgnoreReturnValue
  public Trigger onPress(Action action) {
    return bind(
        (isHeld, pressed) -> {
          if (pressed) {
            scheduler.start(action);
          }
        });
  }

  /** Starts an action at each release. */
  @CanIgnoreReturnValue
  public Trigger onRelease(Action action) {
    onRelease.add(action);
    return this;
  }

  /** Starts an action when the button goes down, and cancels it when the button comes up. */
  @CanIgnoreReturnValue
  public Trigger whileHeld(Action action) {
    return bind(
        (isHeld, pressed) -> {
          if (isHeld) {
            scheduler.start(action);
          } else {
            scheduler.cancel(action);
          }
        });
  }

  /** Starts an action at a press, or cancels it if it is running. */
  @CanIgnoreReturnValue
  public Trigger toggle(Action action) {
    return bind(
        (isHeld, pressed) -> {
          if (pressed && scheduler.isRunning(action)) {
            scheduler.cancel(action);
          } else if (pressed) {
            scheduler.start(action);
          }
        });
  }

  void forget() {
    known = false;
    held = false;
  }

  void poll() {
    boolean now = condition.getAsBoolean();
    if (now != held) {
      held = now;
      bindings.forEach(binding -> binding.update(now, now && known));
      if (!now) {
        onRelease.forEach(scheduler::start);
      }
    }
    known = true;
  }

  private Trigger bind(Binding binding) {
    bindings.add(binding);
    return this;
  }
}
