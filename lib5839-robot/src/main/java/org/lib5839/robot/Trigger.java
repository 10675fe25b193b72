package org.lib5839.robot;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.action.Action;

/**
 * Binds actions to a button or any other condition, during driver control. A button that is already
 * held when driver control begins has not been pressed.
 *
 * <p>Each binding also takes a supplier, which makes its action at that moment. Use one where the
 * action depends on something that changes, such as a tunable or a {@link LivePath}.
 */
public final class Trigger {
  private enum Kind {
    ON_PRESS,
    ON_RELEASE,
    WHILE_HELD,
    TOGGLE
  }

  private final class Binding {
    private final Kind kind;
    private final Supplier<Action> action;
    private @Nullable Job job;

    Binding(Kind kind, Supplier<Action> action) {
      this.kind = kind;
      this.action = action;
    }

    void changed() {
      boolean pressed = held && known;
      boolean running = job != null && !job.status().ended();
      boolean starts =
          switch (kind) {
            case ON_PRESS -> pressed;
            case ON_RELEASE -> !held;
            case WHILE_HELD -> held;
            case TOGGLE -> pressed && !running;
          };
      boolean stops = (kind == Kind.WHILE_HELD && !held) || (kind == Kind.TOGGLE && pressed);
      if (starts) {
        job = scheduler.start(action.get());
      } else if (stops && job != null) {
        job.cancel();
      }
    }
  }

  private final BooleanSupplier condition;
  private final Scheduler scheduler;
  private final List<Binding> bindings = new ArrayList<>();
  private boolean known;
  private boolean held;

  Trigger(BooleanSupplier condition, Scheduler scheduler) {
    this.condition = condition;
    this.scheduler = scheduler;
  }

  /** Starts an action at each press. */
  @CanIgnoreReturnValue
  public Trigger onPress(Action action) {
    return onPress(() -> action);
  }

  /** Starts a fresh action at each press. */
  @CanIgnoreReturnValue
  public Trigger onPress(Supplier<Action> action) {
    return bind(Kind.ON_PRESS, action);
  }

  /** Starts an action at each release. */
  @CanIgnoreReturnValue
  public Trigger onRelease(Action action) {
    return onRelease(() -> action);
  }

  /** Starts a fresh action at each release. */
  @CanIgnoreReturnValue
  public Trigger onRelease(Supplier<Action> action) {
    return bind(Kind.ON_RELEASE, action);
  }

  /** Starts an action when the button goes down, and cancels it when the button comes up. */
  @CanIgnoreReturnValue
  public Trigger whileHeld(Action action) {
    return whileHeld(() -> action);
  }

  /** Starts a fresh action when the button goes down, and cancels it when the button comes up. */
  @CanIgnoreReturnValue
  public Trigger whileHeld(Supplier<Action> action) {
    return bind(Kind.WHILE_HELD, action);
  }

  /** Starts an action at a press, or cancels it if it is running. */
  @CanIgnoreReturnValue
  public Trigger toggle(Action action) {
    return toggle(() -> action);
  }

  /** Starts a fresh action at a press, or cancels the last one if it is running. */
  @CanIgnoreReturnValue
  public Trigger toggle(Supplier<Action> action) {
    return bind(Kind.TOGGLE, action);
  }

  void forget() {
    known = false;
    held = false;
  }

  void poll() {
    if (condition.getAsBoolean() != held) {
      held = !held;
      bindings.forEach(Binding::changed);
    }
    known = true;
  }

  private Trigger bind(Kind kind, Supplier<Action> action) {
    bindings.add(new Binding(kind, action));
    return this;
  }
}
