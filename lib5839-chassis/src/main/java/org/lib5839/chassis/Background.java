package org.lib5839.chassis;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.Backend;
import org.lib5839.core.units.Time;

/**
 * The motion that a front end has left running while its routine goes on. Any other motion waits
 * for it.
 */
final class Background {
  private @Nullable Motion<?> motion;
  private Status status = Status.ARRIVED;

  /**
   * Returns an action that waits for the present motion to end, starts another, and arrives at
   * once.
   */
  Action launch(Drive drive, Motion<?> next) {
    return Actions.sequence(
        Actions.waitUntil(() -> motion == null), Actions.instant(() -> begin(next), drive));
  }

  Action finish(Drive drive) {
    return Actions.sequence(
        Actions.instant(() -> {}, drive),
        dt -> {
          Status result = status;
          // Each end is reported once, so that an old stall does not fail a later wait.
          status = result.ended() ? Status.ARRIVED : result;
          return result;
        });
  }

  /** Returns the motion, while it runs. */
  Optional<Motion<?>> motion() {
    return Optional.ofNullable(motion);
  }

  boolean blocks(Motion<?> other) {
    return motion != null && !motion.equals(other);
  }

  void step(Time dt) {
    Motion<?> stepped = motion;
    if (stepped == null) {
      return;
    }
    Status result = stepped.step(dt);
    // One of its markers may have cancelled it.
    if (stepped.equals(motion)) {
      status = result;
      motion = result.ended() ? null : stepped;
    }
  }

  void cancel() {
    if (motion != null) {
      motion.cancel();
    }
    motion = null;
    status = Status.ARRIVED;
  }

  private void begin(Motion<?> next) {
    motion = next;
    next.start();
    step(Backend.TICK);
  }
}
