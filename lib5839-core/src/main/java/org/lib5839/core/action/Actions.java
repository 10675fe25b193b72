package org.lib5839.core.action;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

/** Makes and composes actions. Import these statically. */
public final class Actions {
  private Actions() {}

  /** Returns an action that does something once and arrives in the same tick. */
  public static Action instant(Runnable work, Object... requirements) {
    Set<Object> required = Set.copyOf(Arrays.asList(requirements));
    return new Action() {
      @Override
      public Status step(Time dt) {
        work.run();
        return Status.ARRIVED;
      }

      @Override
      public Set<Object> requirements() {
        return required;
      }
    };
  }

  /**
   * Returns an action that does something on every tick until it is cancelled, and then calls
   * {@code stop}.
   */
  public static Action continuous(Runnable eachTick, Runnable stop, Object... requirements) {
    Set<Object> required = Set.copyOf(Arrays.asList(requirements));
    return new Action() {
      @Override
      public Status step(Time dt) {
        eachTick.run();
        return Status.RUNNING;
      }

      @Override
      public void cancel() {
        stop.run();
      }

      @Override
      public Set<Object> requirements() {
        return required;
      }
    };
  }

  /** Returns an action that arrives after a time. */
  public static Action waitFor(Time duration) {
    return new Wait(Require.notNegative("the time to wait", duration));
  }

  /**
   * Returns an action that arrives once a condition holds. Give it a {@link Action#timeout} if it
   * might never.
   */
  public static Action waitUntil(BooleanSupplier condition) {
    return dt -> condition.getAsBoolean() ? Status.ARRIVED : Status.RUNNING;
  }

  /**
   * Runs actions in turn, with no idle tick between them. One that does not arrive ends the
   * sequence with its status.
   */
  public static Action sequence(Action... actions) {
    return new Sequence(List.of(actions));
  }

  /**
   * Runs actions together until all have ended. The status is that of the first to end without
   * arriving, if any.
   *
   * @throws IllegalArgumentException if two of them command the same mechanism
   */
  public static Action parallel(Action... actions) {
    return new Concurrent(List.of(actions), /* firstEndsAll= */ false);
  }

  /**
   * Runs actions together until one ends, cancels the rest, and reports the status of that one.
   *
   * @throws IllegalArgumentException if there are none, or two of them command the same mechanism
   */
  public static Action race(Action... actions) {
    if (actions.length == 0) {
      throw new IllegalArgumentException("a race needs at least one action, or it would never end");
    }
    return new Concurrent(List.of(actions), /* firstEndsAll= */ true);
  }

  /** Cancels an action that runs past a limit, and reports {@link Status#TIMED_OUT}. */
  public static Action timeout(Action action, Time limit) {
    return race(action, sequence(waitFor(limit), dt -> Status.TIMED_OUT));
  }
}
