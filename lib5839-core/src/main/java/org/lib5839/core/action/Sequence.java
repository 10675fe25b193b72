package org.lib5839.core.action;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lib5839.core.units.Time;

/** Runs actions one after another. */
final class Sequence implements Action {
  private final List<Action> actions;
  private final Set<Object> requirements;
  private int current;
  private boolean currentStarted;

  Sequence(List<Action> actions) {
    this.actions = actions;
    Set<Object> all = new LinkedHashSet<>();
    actions.forEach(action -> all.addAll(action.requirements()));
    requirements = Collections.unmodifiableSet(all);
  }

  @Override
  public void start() {
    current = 0;
    currentStarted = false;
  }

  @Override
  public Status step(Time dt) {
    for (; current < actions.size(); current++) {
      Action action = actions.get(current);
      if (!currentStarted) {
        action.start();
      }
      currentStarted = true;
      Status status = action.step(dt);
      currentStarted = !status.ended();
      if (!status.arrived()) {
        return status;
      }
    }
    return Status.ARRIVED;
  }

  @Override
  public void cancel() {
    if (currentStarted) {
      currentStarted = false;
      actions.get(current).cancel();
    }
  }

  @Override
  public Set<Object> requirements() {
    return requirements;
  }
}
