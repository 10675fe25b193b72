package org.lib5839.robot.screen;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.action.Status;
import org.lib5839.core.device.Controller;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.tuning.TunedLoop;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Job;
import org.lib5839.robot.Robot;
import org.lib5839.robot.Subsystem;

/**
 * Runs a loop's test move for the tuner, and records its error. It is a subsystem of its own
 * because it calls the team's code: if that throws, the robot halts and the screens carry on.
 */
final class TestMove implements Subsystem {
  /** Time to take a hand away from a robot that is about to move. */
  private static final double WARNING_SECONDS = 1;

  private static final double STICK_MOVED = 0.2;

  private enum Phase {
    IDLE,
    WARNING,
    MOVING
  }

  private final Robot robot;
  private final Inputs inputs;
  private Phase phase = Phase.IDLE;
  private @Nullable TunedLoop loop;
  private @Nullable Job job;
  private @Nullable Status outcome;
  private @Nullable Trace trace;
  private @Nullable Trace previous;
  private double seconds;

  TestMove(Robot robot) {
    this.robot = robot;
    inputs = robot.devices().inputs();
  }

  /** Returns why no test may run now, or "" if one may. */
  String obstacle() {
    if (robot.isUnderCompetitionControl()) {
      return "no tests on a field";
    }
    if (robot.mode() != Mode.DRIVER) {
      return "needs driver control";
    }
    if (inputs.get(Port.BRAIN, Reading.LINK_UP) == 0) {
      return "the link is down";
    }
    return robot.readiness().isReady() ? "" : "the robot is not ready";
  }

  void request(TunedLoop wanted) {
    if (obstacle().isEmpty()) {
      loop = wanted;
      phase = Phase.WARNING;
      seconds = 0;
    }
  }

  void forget() {
    stop();
    trace = null;
    previous = null;
    outcome = null;
  }

  boolean isActive() {
    return phase != Phase.IDLE;
  }

  boolean isWarning() {
    return phase == Phase.WARNING;
  }

  Optional<Status> outcome() {
    return Optional.ofNullable(outcome);
  }

  Optional<Trace> trace() {
    return Optional.ofNullable(trace);
  }

  Optional<Trace> previous() {
    return Optional.ofNullable(previous);
  }

  long stamp() {
    return View.mix(isActive() ? inputs.timeMicros() : -1, obstacle().hashCode());
  }

  @Override
  public String name() {
    return "tuner";
  }

  @Override
  public void sense(Time dt) {
    if (!isActive() || loop == null) {
      return;
    }
    // A finger that is still on the button holds the move back.
    seconds =
        isWarning() && inputs.isSet(Port.BRAIN, Reading.TOUCH_DOWN) ? 0 : seconds + dt.seconds();
    if (!obstacle().isEmpty() || isControllerUsed()) {
      stop();
    } else if (phase == Phase.MOVING && seconds > Trace.LONGEST_SECONDS) {
      end(Status.TIMED_OUT);
    } else if (isWarning() && seconds >= WARNING_SECONDS) {
      begin(loop);
    }
  }

  @Override
  public void act(Time dt) {
    if (job == null || loop == null || trace == null) {
      return;
    }
    if (job.status().ended()) {
      end(job.status());
    } else {
      trace.record(seconds, loop.unit().fromSi(loop.error().getAsDouble()));
    }
  }

  @Override
  public void stop() {
    if (isActive()) {
      end(Status.CANCELLED);
    }
  }

  private void begin(TunedLoop tested) {
    phase = Phase.IDLE;
    job = robot.testLoop(tested).orElse(null);
    if (job == null) {
      outcome = Status.FAILED;
      return;
    }
    phase = Phase.MOVING;
    seconds = 0;
    previous = trace;
    trace = new Trace();
  }

  private void end(Status status) {
    outcome = isWarning() ? outcome : status;
    phase = Phase.IDLE;
    Job running = job;
    job = null;
    if (running != null) {
      running.cancel();
    }
  }

  /** A robot that is driving away is out of a finger's reach. */
  private boolean isControllerUsed() {
    Controller pad = robot.controller();
    double stick =
        Math.max(Math.hypot(pad.leftX(), pad.leftY()), Math.hypot(pad.rightX(), pad.rightY()));
    return stick > STICK_MOVED || inputs.isSet(Port.CONTROLLER, Reading.CONTROLLER_BUTTONS);
  }
}
