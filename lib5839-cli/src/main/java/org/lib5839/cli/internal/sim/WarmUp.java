package org.lib5839.cli.internal.sim;

import static org.lib5839.core.units.Units.seconds;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.lib5839.cli.Project;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.io.Mode;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Autos;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Robot;
import org.lib5839.robot.Routine;
import org.lib5839.robot.RoutineResult;
import org.lib5839.robot.Subsystem;

/**
 * Has Java load and compile the control code before a match, by running a second instance of the
 * program in the simulator. That one shares nothing with the real one, saves nothing, and stands
 * still whenever the real robot is enabled.
 */
public final class WarmUp implements AutoCloseable {
  /** Simulated time that is enough for the optimising compiler to take up what each tick calls. */
  public static final Time THOROUGH = seconds(200);

  /** Simulated time that is enough to load most classes. */
  public static final Time BRIEF = seconds(12);

  private static final Time STEP = seconds(0.1);
  private static final Time DRIVING = seconds(2);
  private static final Duration NAP = Duration.ofMillis(50);

  private final Project project;
  private final PrintWriter err;
  private final Time length;
  private final Set<String> crashed = new HashSet<>();
  private volatile boolean held;
  private volatile boolean closed;

  /** Makes a warm-up of a simulated length, which reports to {@code err}. */
  public WarmUp(Project project, Time length, PrintWriter err) {
    this.project = project;
    this.length = length;
    this.err = err;
  }

  /** Warms up in the background, from the real robot's first disabled tick. */
  public void startBeside(Robot real) {
    held = true;
    real.add(
        new Subsystem() {
          @Override
          public String name() {
            return "warm-up";
          }

          @Override
          public void sense(Time dt) {
            held = real.mode() != Mode.DISABLED;
          }
        });
    Thread thread = new Thread(this::run, "warm-up");
    thread.setDaemon(true);
    thread.start();
  }

  /** Warms up on this thread. Nothing that goes wrong here may keep the real robot from running. */
  public void run() {
    if (!awaitTurn()) {
      return;
    }
    try (Hush hush = new Hush()) {
      hush.thisThreadAndItsChildren();
      try (SimulatedRobot robot = Simulation.of(project).logTo(bytes -> {}).start()) {
        while (goesOn(robot)) {
          playMatches(robot);
        }
      }
      if (!closed && length.equals(THOROUGH)) {
        err.println("Warmed up.");
      }
    } catch (RuntimeException e) {
      err.println("WARN the warm-up in the simulator was given up: " + e.getMessage());
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private void playMatches(SimulatedRobot robot) {
    robot.simulator().controller().setLeftStick(0.3, 0.6);
    robot.simulator().controller().setRightStick(0.4, 0.2);
    play(robot, Mode.DRIVER, DRIVING, () -> false);
    Autos autos = robot.robot().autos();
    for (Routine routine : List.copyOf(autos.all())) {
      // The selection stays locked until a disabled tick has passed.
      play(robot, Mode.DISABLED, STEP, () -> false);
      robot.post(Messages.select(routine.name()));
      play(robot, Mode.DISABLED, STEP, () -> false);
      play(robot, Mode.AUTONOMOUS, routine.info().period(), () -> autos.lastResult().isPresent());
      autos
          .lastResult()
          .filter(result -> result.ending() == RoutineResult.Ending.CRASHED)
          .filter(result -> crashed.add(result.name()))
          .ifPresent(result -> err.println("WARN in the simulator, " + result));
    }
  }

  private void play(SimulatedRobot robot, Mode mode, Time limit, BooleanSupplier done) {
    robot.setMode(mode);
    double end = robot.robot().time().seconds() + limit.seconds();
    boolean over = false;
    while (!over && robot.robot().time().seconds() < end && goesOn(robot)) {
      robot.runUntil(() -> held, STEP);
      robot.takeRequests();
      over = done.getAsBoolean();
    }
  }

  private boolean goesOn(SimulatedRobot robot) {
    return awaitTurn() && robot.robot().time().seconds() < length.seconds();
  }

  private boolean awaitTurn() {
    while (held && !closed) {
      Uninterruptibles.sleepUninterruptibly(NAP);
    }
    return !closed;
  }
}
