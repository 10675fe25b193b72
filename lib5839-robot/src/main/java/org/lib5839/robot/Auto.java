package org.lib5839.robot;

import static org.lib5839.core.units.Units.seconds;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What a routine drives the robot with. A routine is straight-line code on the loop's thread, and
 * the loop ticks only inside {@link #run} and the waits here. When autonomous ends, the call that
 * is waiting never returns: the routine is unwound, through any {@code finally} blocks.
 */
public final class Auto {
  private static final Logger LOG = LoggerFactory.getLogger(Auto.class);
  private static final int MOST_PROBLEMS = 50;
  // A loop of actions that end at once would otherwise never let a tick pass.
  private static final int MOST_RUNS_IN_A_TICK = 100;

  /** Ends a routine from within. It is an Error so that {@code catch (Exception)} lets it by. */
  static final class Unwind extends Error {
    Unwind() {
      super("the routine has ended", null, false, false);
    }
  }

  private final Robot robot;
  private final BooleanSupplier nextTick;
  private final long startMicros;
  private final List<String> problems = new ArrayList<>();
  private RoutineResult.@Nullable Ending ending;
  private boolean endsOnStall;
  private boolean insideCallback;
  private int runsThisTick;

  /** {@code nextTick} lets a tick pass, and returns whether the routine may go on. */
  Auto(Robot robot, BooleanSupplier nextTick) {
    this.robot = robot;
    this.nextTick = nextTick;
    startMicros = robot.devices().inputs().timeMicros();
  }

  /** Declares where the robot is, as written for the unmirrored side. */
  public void startAt(Vector2 position, Rotation heading) {
    startAt(new Pose(position, heading));
  }

  /** Declares where the robot is, as written for the unmirrored side. */
  public void startAt(Pose pose) {
    checkAlive();
    robot.drive().startAt(pose);
    robot.placed();
  }

  /**
   * Runs an action to its end, and returns why it ended. The routine goes on either way, but an
   * action that does not arrive is listed in its {@link RoutineResult}.
   */
  @CanIgnoreReturnValue
  public Status run(Action action) {
    return await(start(action));
  }

  /** Runs an action that may well not arrive, such as a push into a wall, as no problem if so. */
  @CanIgnoreReturnValue
  public Status attempt(Action action) {
    return waitOut(start(action));
  }

  /** Starts an action in the background, and goes straight on. */
  @CanIgnoreReturnValue
  public Job start(Action action) {
    checkAlive();
    if (++runsThisTick > MOST_RUNS_IN_A_TICK && !insideCallback) {
      tick();
    }
    boolean wasInside = insideCallback;
    insideCallback = true;
    try {
      return robot.actions().start(action);
    } finally {
      insideCallback = wasInside;
    }
  }

  /** Waits for a background action to end, and treats the result as {@link #run} does. */
  @CanIgnoreReturnValue
  public Status await(Job job) {
    Status status = waitOut(job);
    if (!status.arrived()) {
      note(job.describe() + (status == Status.CANCELLED ? " was " : " ") + status.label());
    }
    if (status == Status.STALLED && endsOnStall) {
      throw end(RoutineResult.Ending.STALLED);
    }
    return status;
  }

  /** Lets time pass. */
  public void waitFor(Time duration) {
    run(Actions.waitFor(duration));
  }

  /** Waits until a condition holds, or else reports {@link Status#TIMED_OUT} after a limit. */
  @CanIgnoreReturnValue
  public Status waitUntil(BooleanSupplier condition, Time limit) {
    return run(Actions.waitUntil(condition).timeout(limit));
  }

  /** Lists a problem in the routine's {@link RoutineResult}, with the time. The routine goes on. */
  public void report(String problem) {
    checkAlive();
    note(problem);
  }

  /** From here on, a stall in {@link #run} stops every motor and ends the routine. */
  public void endOnStall() {
    endsOnStall = true;
  }

  /** Runs the routine that is selected, if there is one. */
  public void runSelected() {
    robot.autos().selected().ifPresent(routine -> routine.runOn(this));
  }

  /** Returns the time since the routine began. */
  public Time elapsed() {
    return seconds((robot.devices().inputs().timeMicros() - startMicros) / 1e6);
  }

  /** Returns the robot. */
  public Robot robot() {
    return robot;
  }

  /** Ends the routine, so that a stray reference to this can move nothing. */
  RoutineResult finish(String name, Optional<String> crash) {
    crash.ifPresent(problems::add);
    if (crash.isPresent()) {
      ending = RoutineResult.Ending.CRASHED;
    } else if (ending == null) {
      ending = RoutineResult.Ending.FINISHED;
    }
    return new RoutineResult(name, ending, elapsed(), problems);
  }

  private Status waitOut(Job job) {
    checkAlive();
    while (!job.status().ended()) {
      tick();
    }
    return job.status();
  }

  private void tick() {
    if (insideCallback) {
      throw new IllegalStateException(
          "an action or subsystem cannot wait; use auto.start(...) there, or a sequence");
    }
    runsThisTick = 0;
    insideCallback = true;
    boolean goesOn = nextTick.getAsBoolean();
    insideCallback = false;
    if (!goesOn) {
      note("the routine was cut off");
      throw end(RoutineResult.Ending.INTERRUPTED);
    }
  }

  private void note(String what) {
    if (problems.size() < MOST_PROBLEMS) {
      String problem =
          String.format(
              Locale.ROOT,
              "%s at %.2f s%s",
              what,
              elapsed().seconds(),
              TeamCode.locate(new Throwable().getStackTrace()));
      problems.add(problem);
      LOG.info("{}", problem);
    }
  }

  private void checkAlive() {
    if (ending != null) {
      throw new Unwind();
    }
  }

  private Unwind end(RoutineResult.Ending why) {
    ending = why;
    return new Unwind();
  }
}
