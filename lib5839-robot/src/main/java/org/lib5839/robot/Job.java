package org.lib5839.robot;

import java.util.List;
import org.lib5839.chassis.Motion;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.units.Time;

/** One run of an action; see {@link Scheduler#start}. */
public final class Job {
  private final Action action;
  private final List<Object> requirements;
  private Status status = Status.RUNNING;
  private long steppedOn = -1;

  Job(Action action) {
    this.action = action;
    requirements = List.copyOf(action.requirements());
  }

  /** Returns whether it is still running, and if not, why it ended. */
  public Status status() {
    return status;
  }

  /** Stops it, unless it has ended. */
  public void cancel() {
    if (!status.ended()) {
      status = Status.CANCELLED;
      action.cancel();
    }
  }

  /** Only a motion is sure to describe itself the same way in a replay. */
  String describe() {
    return action instanceof Motion<?> motion ? "'" + motion + "'" : "an action";
  }

  void refuse() {
    status = Status.CANCELLED;
  }

  void step(long tick, Time dt) {
    if (!status.ended() && steppedOn != tick) {
      steppedOn = tick;
      Status result = action.step(dt);
      // The step itself may have started a rival, which cancelled this job.
      status = status.ended() ? status : result;
    }
  }

  boolean isRunning(Action other) {
    return !status.ended() && action.equals(other);
  }

  boolean holds(Object mechanism) {
    return !status.ended() && requirements.contains(mechanism);
  }
}
