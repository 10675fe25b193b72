package org.lib5839.robot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lib5839.core.device.Devices;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Calls the team's code as the mode requires, and contains whatever it throws.
 *
 * <p>A tick is: read, messages, pose, {@link Subsystem#sense}, actions and the mode's own code,
 * {@link Subsystem#act}, write. A routine runs that same sequence from inside {@link Auto#run}.
 */
final class Lifecycle {
  /** The world outside the program. */
  interface Ticks {
    /** Fills the inputs, or returns false if there will be no more. */
    boolean read();

    /** Takes the outputs. */
    void write();
  }

  private static final Logger LOG = LoggerFactory.getLogger(Lifecycle.class);
  private static final String EXCEPTION_ALERT = "program/exception";
  private static final String ROUTINE_ALERT = "routine/problem";
  private static final String SKIPPED_ALERT = "routine/skipped";
  private static final String LINK_ALERT = "link/down";

  private final RobotProgram program;
  private final Robot robot;
  private final Devices devices;
  private final Modes modes;
  private final Overruns overruns;
  private final DeviceWatch deviceWatch;
  private final Subsystems subsystems;
  private final List<Trigger> triggers = new ArrayList<>();
  private final Runnable locate = this::locate;
  private final Runnable serveMode = this::serveMode;
  private final Runnable stepActions = this::stepActions;
  private Mode mode = Mode.DISABLED;
  private Optional<String> crash = Optional.empty();
  private boolean stopped;
  private boolean alive = true;
  private boolean linkUp;
  private boolean routineDue;

  Lifecycle(RobotProgram program, Robot robot, Devices devices) {
    this.program = program;
    this.robot = robot;
    this.devices = devices;
    modes = new Modes(devices.inputs());
    overruns = new Overruns(devices);
    deviceWatch = new DeviceWatch(devices);
    subsystems = new Subsystems(devices.inputs(), this::halt);
  }

  Modes modes() {
    return modes;
  }

  Overruns overruns() {
    return overruns;
  }

  void add(Subsystem subsystem) {
    subsystems.add(subsystem);
  }

  void add(Trigger trigger) {
    triggers.add(trigger);
  }

  boolean isHalted() {
    return crash.isPresent();
  }

  /** Returns whether motors may move. */
  boolean mayRun() {
    return alive && linkUp && !isHalted() && mode != Mode.DISABLED && mode == robot.mode();
  }

  /** Runs until there are no more ticks. */
  void run(Ticks ticks) {
    beginTick(ticks);
    while (alive) {
      if (mode != robot.mode()) {
        enter(robot.mode());
      }
      guard(serveMode);
      if (routineDue && mayRun() && robot.readiness().isReady()) {
        // It returns within a tick that has begun, which may be the first of another mode.
        runRoutine(ticks);
      } else {
        endTick(ticks);
        beginTick(ticks);
      }
    }
    stopEverything();
  }

  private void beginTick(Ticks ticks) {
    alive = ticks.read();
    if (!alive) {
      return;
    }
    Inputs inputs = devices.inputs();
    watchLink(inputs.get(Port.BRAIN, Reading.LINK_UP) != 0);
    modes.observe();
    if (modes.isSittingOut()) {
      devices
          .alerts()
          .raise(
              SKIPPED_ALERT,
              "the program started in the middle of autonomous, so it sits that period out");
    }
    robot.actions().beginTick();
    for (int i = 0; i < inputs.messages().size(); i++) {
      Message message = inputs.messages().get(i);
      guard(() -> robot.router().route(message));
    }
    overruns.update(linkUp, mode != Mode.DISABLED);
    robot.readiness().superviseImus(linkUp);
    inputs.setMode(modes.decide());
    robot.autos().setLocked(modes.isInMatch() || inputs.mode() == Mode.AUTONOMOUS);
    guard(locate);
    subsystems.sense();
  }

  private void endTick(Ticks ticks) {
    if (isHalted() && !stopped) {
      stopped = true;
      robot.readiness().abandon();
      stopEverything();
    }
    subsystems.act();
    if (isHalted() || mode == Mode.DISABLED) {
      devices.outputs().stopMotors();
    }
    ticks.write();
  }

  private void watchLink(boolean up) {
    if (up && !linkUp) {
      devices.alerts().clear(LINK_ALERT);
    } else if (!up && linkUp) {
      devices.alerts().raise(LINK_ALERT, "the Brain is silent, so motors are off; check the cable");
    }
    linkUp = up;
    if (up) {
      deviceWatch.check();
    }
  }

  private void locate() {
    robot.localizer().update();
    robot.drive().update();
  }

  private void stepActions() {
    robot.actions().step();
  }

  private void enter(Mode next) {
    if (routineDue) {
      robot.autos().setResult(Optional.of(neverStarted()));
    }
    mode = next;
    crash = Optional.empty();
    stopped = false;
    subsystems.forgive();
    stopEverything();
    triggers.forEach(Trigger::forget);
    robot.drive().setMirror(robot.autos().mirror());
    routineDue = next == Mode.AUTONOMOUS;
    if (next == Mode.AUTONOMOUS) {
      // These stay through driver control, so that the team can read them after the match.
      devices.alerts().clear(EXCEPTION_ALERT);
      devices.alerts().clear(ROUTINE_ALERT);
      devices.alerts().clear(SKIPPED_ALERT);
      overruns.restart();
      robot.autos().setResult(Optional.empty());
    }
  }

  private void serveMode() {
    if (mode == Mode.DISABLED) {
      robot.files().deliverPending();
      if (!isHalted()) {
        robot.readiness().update(/* enabled= */ false);
        program.disabled(robot);
      }
    } else if (mayRun()) {
      robot.readiness().update(/* enabled= */ true);
      if (mode == Mode.DRIVER && robot.readiness().isReady()) {
        serveDriver();
      } else {
        stepActions();
      }
    }
  }

  private void serveDriver() {
    for (int i = 0; i < triggers.size(); i++) {
      triggers.get(i).poll();
    }
    stepActions();
    robot.actions().startDefaults();
    program.driver(robot);
  }

  private void runRoutine(Ticks ticks) {
    routineDue = false;
    Auto auto = new Auto(robot, () -> passTick(ticks));
    String name = routineName();
    guard(
        () -> {
          program.autonomous(auto);
          // The LemLib and EZ-Template front ends may have left their last motion going.
          if (robot.actions().isFree(robot.drive())) {
            auto.run(robot.drive().finishMotion());
          }
        });
    RoutineResult result = auto.finish(name, crash);
    if (result.ending() == RoutineResult.Ending.STALLED) {
      stopEverything();
    }
    if (alive && crash.isEmpty() && !result.problems().isEmpty()) {
      devices.alerts().raise(ROUTINE_ALERT, name + ": " + result.problems().get(0));
    }
    LOG.info("{}", result);
    robot.autos().setResult(Optional.of(result));
    modes.routineEnded();
  }

  private RoutineResult neverStarted() {
    String waitingFor = linkUp ? robot.readiness().waitingFor() : "the link";
    return new RoutineResult(
        routineName(),
        isHalted() ? RoutineResult.Ending.CRASHED : RoutineResult.Ending.INTERRUPTED,
        Time.ZERO,
        List.of(crash.orElse("it never started, for want of " + waitingFor)));
  }

  private String routineName() {
    return robot.autos().selected().map(Routine::name).orElse("autonomous");
  }

  /** Lets a tick pass for a routine, and more while the link is down, so that it only pauses. */
  private boolean passTick(Ticks ticks) {
    do {
      endTick(ticks);
      beginTick(ticks);
    } while (alive && !linkUp && !isHalted() && mode == robot.mode());
    if (mayRun()) {
      guard(stepActions);
    }
    return mayRun();
  }

  private void stopEverything() {
    robot.actions().cancelAll(this::guard);
    guard(robot.drive()::stop);
    subsystems.stop();
    devices.outputs().stopMotors();
  }

  private void guard(Runnable work) {
    try {
      work.run();
    } catch (Auto.Unwind e) {
      LOG.debug("The routine was unwound");
    } catch (Throwable problem) {
      halt(problem);
    }
  }

  /** Keeps the motors off for the rest of this mode. */
  private void halt(Throwable problem) {
    if (isHalted()) {
      return;
    }
    String what = TeamCode.describe(problem);
    crash = Optional.of(what);
    LOG.error("The program threw in {}; motors are off until the next mode", mode, problem);
    devices.alerts().raise(EXCEPTION_ALERT, what);
    devices.controller().show(0, "CODE CRASHED");
    devices.controller().rumble("--");
  }
}
