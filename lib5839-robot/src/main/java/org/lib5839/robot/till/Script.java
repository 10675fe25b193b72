package org.lib5839.robot.till;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.robot.Job;
import org.lib5839.robot.Scheduler;
import org.lib5839.robot.till.internal.Node;

/** The commands of one event or {@code meanwhile}, as a list of steps, and its place in them. */
final class Script {
  /** The most steps that one script takes in a tick. It goes on from there in the next. */
  static final int STEPS_IN_A_TICK = 200;

  // Starting an action costs far more than arithmetic does.
  private static final int STEPS_FOR_AN_ACTION = 20;

  /** Returns true when it is done, or false to be called again in the next tick. */
  interface Step {
    boolean run();
  }

  /** A place to jump to, which may be fixed after the jumps to it have been made. */
  static final class Label {
    private int place;
  }

  private record Located(int line, Step step) {}

  private final Node head;
  private final Scheduler scheduler;
  private final List<Located> steps = new ArrayList<>();
  private @Nullable Job job;
  private boolean running;
  private boolean excused;
  private boolean arrived;
  private int next;
  private int line;
  private int budget;

  Script(Node head, Scheduler scheduler) {
    this.head = head;
    this.scheduler = scheduler;
  }

  Node head() {
    return head;
  }

  void add(Node source, Step step) {
    steps.add(new Located(source.line(), step));
  }

  void addInstant(Node source, Runnable work) {
    add(
        source,
        () -> {
          work.run();
          return true;
        });
  }

  void addJump(Node source, Label target) {
    addJump(source, () -> true, target);
  }

  void addJump(Node source, BooleanSupplier condition, Label target) {
    addInstant(source, () -> next = condition.getAsBoolean() ? target.place : next);
  }

  /** Fixes a label at the step that will be added next. */
  @CanIgnoreReturnValue
  Label place(Label label) {
    label.place = steps.size();
    return label;
  }

  /** Starts it from the top, unless it is running. */
  void start() {
    if (!running) {
      running = true;
      arrived = true;
      next = 0;
      line = head.line();
    }
  }

  void stop() {
    running = false;
    if (job != null) {
      job.cancel();
    }
    job = null;
  }

  void step() {
    for (budget = STEPS_IN_A_TICK; running && budget > 0 && next < steps.size(); budget--) {
      Located step = steps.get(next++);
      line = step.line();
      if (!step.step().run()) {
        next--;
        return;
      }
    }
    running &= next < steps.size();
  }

  boolean isRunning() {
    return running;
  }

  /** Returns the line that it is on, or was on last. */
  int line() {
    return line;
  }

  /** Starts an action that the script does not wait for. */
  Job launch(Action action) {
    budget -= STEPS_FOR_AN_ACTION;
    return scheduler.start(action);
  }

  /** Starts the action that the script is about to wait for. */
  void begin(Action action) {
    excused = false;
    job = launch(action);
  }

  Status status() {
    return job == null ? Status.ARRIVED : job.status();
  }

  /** Notes that its action was stopped on purpose, if it has just been cancelled. */
  void excuse() {
    excused |= status() == Status.CANCELLED;
  }

  boolean isExcused() {
    return excused;
  }

  boolean arrived() {
    return arrived;
  }

  void setArrived(boolean did) {
    arrived = did;
  }
}
