package org.lib5839.core.action;

import java.util.Set;
import java.util.function.BooleanSupplier;
import org.lib5839.core.units.Time;

/**
 * Work that is spread over ticks. Its runner calls {@link #start} once, then {@link #step} on each
 * tick until that reports an end, or {@link #cancel} to stop it sooner. An action that has ended
 * can be started again. {@link Actions} makes and composes them.
 */
@FunctionalInterface
public interface Action {
  /** Forgets any earlier run and gets ready for the first step. */
  default void start() {}

  /**
   * Does one tick's work. An action that reports an end has already left its devices safe.
   *
   * @param dt the time since the previous tick
   */
  Status step(Time dt);

  /** Stops an action that has started and not ended, and leaves its devices safe. */
  default void cancel() {}

  /**
   * Returns the mechanisms that this action commands. Two actions that share one never run
   * together.
   */
  default Set<Object> requirements() {
    return Set.of();
  }

  /**
   * Returns this action with a time limit, after which it is cancelled and reports {@link
   * Status#TIMED_OUT}.
   */
  default Action timeout(Time limit) {
    return Actions.timeout(this, limit);
  }

  /** Returns this action, ended early as {@link Status#ARRIVED} once the condition holds. */
  default Action until(BooleanSupplier condition) {
    return Actions.race(Actions.waitUntil(condition), this);
  }
}
