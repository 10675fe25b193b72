package org.lib5839.robot;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.lib5839.core.action.Action;
import org.lib5839.core.io.Inputs;

/**
 * Runs actions in the background. An action takes its mechanisms from whichever held them, which is
 * cancelled first, so two never command one mechanism.
 */
public final class Scheduler {
  private record Default(Action action, List<Object> requirements) {}

  private final Inputs inputs;
  private final BooleanSupplier mayRun;
  private final List<Job> jobs = new ArrayList<>();
  private final List<Default> defaults = new ArrayList<>();
  private long tick;

  Scheduler(Inputs inputs, BooleanSupplier mayRun) {
    this.inputs = inputs;
    this.mayRun = mayRun;
  }

  /**
   * Starts an action, and gives it its first step at once. One that is running already starts
   * again. While the robot is disabled, halted or off the link, the job is cancelled unstarted.
   */
  @CanIgnoreReturnValue
  public Job start(Action action) {
    Job job = new Job(action);
    if (!mayRun.getAsBoolean()) {
      job.refuse();
      return job;
    }
    cancel(action);
    for (Object mechanism : action.requirements()) {
      for (int i = 0; i < jobs.size(); i++) {
        if (jobs.get(i).holds(mechanism)) {
          jobs.get(i).cancel();
        }
      }
    }
    action.start();
    jobs.add(job);
    job.step(tick, inputs.dt());
    return job;
  }

  /** Stops an action, if it is running. */
  public void cancel(Action action) {
    for (int i = 0; i < jobs.size(); i++) {
      if (jobs.get(i).isRunning(action)) {
        jobs.get(i).cancel();
      }
    }
  }

  /** Returns whether an action is running. */
  public boolean isRunning(Action action) {
    for (int i = 0; i < jobs.size(); i++) {
      if (jobs.get(i).isRunning(action)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether no action holds a mechanism, such as the drive. */
  public boolean isFree(Object mechanism) {
    for (int i = 0; i < jobs.size(); i++) {
      if (jobs.get(i).holds(mechanism)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Runs an action throughout driver control, whenever nothing else holds its mechanisms. This is
   * how the sticks drive the robot, and give way to a motion on a button.
   */
  public void byDefault(Action action) {
    defaults.add(new Default(action, List.copyOf(action.requirements())));
  }

  void beginTick() {
    tick++;
    for (int i = jobs.size() - 1; i >= 0; i--) {
      if (jobs.get(i).status().ended()) {
        jobs.remove(i);
      }
    }
  }

  /** Steps each job that has not had this tick's step. */
  void step() {
    for (int i = 0; i < jobs.size(); i++) {
      jobs.get(i).step(tick, inputs.dt());
    }
  }

  void startDefaults() {
    for (int i = 0; i < defaults.size(); i++) {
      if (isDue(defaults.get(i))) {
        start(defaults.get(i).action());
      }
    }
  }

  /** Cancels every job, each through a guard so that one which throws spares none of the rest. */
  void cancelAll(Consumer<Runnable> guard) {
    List.copyOf(jobs).forEach(job -> guard.accept(job::cancel));
  }

  private boolean isDue(Default candidate) {
    for (int i = 0; i < candidate.requirements().size(); i++) {
      if (!isFree(candidate.requirements().get(i))) {
        return false;
      }
    }
    return !isRunning(candidate.action());
  }
}
