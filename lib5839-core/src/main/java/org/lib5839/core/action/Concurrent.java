package org.lib5839.core.action;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lib5839.core.units.Time;

/** Runs actions side by side, until the first or the last has ended. */
final class Concurrent implements Action {
  private final List<Action> actions;
  private final boolean firstEndsAll;
  private final Set<Object> requirements;
  private final boolean[] running;
  private Status result = Status.ARRIVED;

  Concurrent(List<Action> actions, boolean firstEndsAll) {
    this.actions = actions;
    this.firstEndsAll = firstEndsAll;
    running = new boolean[actions.size()];
    Set<Object> all = new LinkedHashSet<>();
    for (Action action : actions) {
      for (Object mechanism : action.requirements()) {
        if (!all.add(mechanism)) {
          throw new IllegalArgumentException(
              "two actions that run together both command "
                  + mechanism
                  + "; put them in a sequence");
        }
      }
    }
    requirements = Collections.unmodifiableSet(all);
  }

  @Override
  public void start() {
    result = Status.ARRIVED;
    for (int i = 0; i < running.length; i++) {
      actions.get(i).start();
      running[i] = true;
    }
  }

  @Override
  public Status step(Time dt) {
    boolean anyRunning = false;
    for (int i = 0; i < running.length; i++) {
      if (!running[i]) {
        continue;
      }
      Status status = actions.get(i).step(dt);
      running[i] = !status.ended();
      if (running[i]) {
        anyRunning = true;
      } else if (firstEndsAll) {
        cancel();
        return status;
      } else if (result.arrived()) {
        result = status;
      }
    }
    return anyRunning ? Status.RUNNING : result;
  }

  @Override
  public void cancel() {
    for (int i = 0; i < running.length; i++) {
      if (running[i]) {
        running[i] = false;
        actions.get(i).cancel();
      }
    }
  }

  @Override
  public Set<Object> requirements() {
    return requirements;
  }
}
