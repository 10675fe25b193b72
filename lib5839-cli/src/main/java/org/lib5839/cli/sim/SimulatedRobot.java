package org.lib5839.cli.sim;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Request;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Robot;
import org.lib5839.sim.Simulator;

/**
 * A running program that a test drives step by step. Time passes only inside {@link #runFor} and
 * {@link #runUntil}; between those calls the test may look at anything.
 */
public final class SimulatedRobot implements AutoCloseable {
  private final Bench bench;
  private final Outputs sent = new Outputs();
  private final List<Request> requests = new ArrayList<>();
  // A routine keeps its place on the loop's thread, so that thread and the test's take turns.
  private final Semaphore loopsTurn = new Semaphore(0);
  private final Semaphore testsTurn = new Semaphore(0);
  private BooleanSupplier pause = () -> true;
  private long ticks;
  private boolean closing;
  private volatile boolean ended;
  private volatile @Nullable RuntimeException failure;

  SimulatedRobot(Bench bench) {
    this.bench = bench;
    bench.simulator().setMode(Mode.DISABLED);
    Thread thread = new Thread(this::runLoop, "simulated robot");
    thread.setDaemon(true);
    thread.start();
    awaitLoop();
  }

  /** Returns the program's view of the robot. */
  public Robot robot() {
    return bench.loop().robot();
  }

  /** Returns the simulator, with its truth, controllers, touch screen and faults. */
  public Simulator simulator() {
    return bench.simulator();
  }

  /** Sets the mode from the next tick on, as a field would. */
  public void setMode(Mode mode) {
    simulator().setMode(mode);
  }

  /** Gives the program a message on its next tick; see {@link Messages}. */
  public void post(Message message) {
    bench.post(message);
  }

  /** Presses a button of the main controller for two ticks, and releases it for two. */
  public void tap(Button button) {
    simulator().controller().press(button);
    runFor(Backend.TICK.times(2));
    simulator().controller().release(button);
    runFor(Backend.TICK.times(2));
  }

  /** Lets time pass, by one tick at least. */
  public void runFor(Time duration) {
    runUntil(() -> false, duration);
  }

  /** Lets time pass until a condition holds after a tick, and returns false at the limit. */
  @CanIgnoreReturnValue
  public boolean runUntil(BooleanSupplier condition, Time limit) {
    if (ended) {
      throw new IllegalStateException("the simulated robot has been closed");
    }
    long first = ticks;
    long last = first + Math.round(Require.notNegative("the time", limit).si() / Backend.TICK.si());
    pause = () -> ticks > first && (ticks >= last || condition.getAsBoolean());
    loopsTurn.release();
    awaitLoop();
    return condition.getAsBoolean();
  }

  /** Returns the commands that the latest tick sent to the devices. */
  public Outputs outputs() {
    return sent;
  }

  /** Returns what the program has drawn, and its other requests, since the last call. */
  public List<Request> takeRequests() {
    List<Request> taken = List.copyOf(requests);
    requests.clear();
    return taken;
  }

  /** Ends the run and closes its logs. */
  @Override
  public void close() {
    if (!ended) {
      closing = true;
      loopsTurn.release();
      awaitLoop();
    }
  }

  private void runLoop() {
    try {
      bench.run(this::beforeTick, this::afterTick);
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      ended = true;
      testsTurn.release();
    }
  }

  private boolean beforeTick() {
    if (pause.getAsBoolean()) {
      testsTurn.release();
      loopsTurn.acquireUninterruptibly();
    }
    return !closing;
  }

  private void afterTick(Outputs outputs) {
    ticks++;
    sent.copyFrom(outputs);
    requests.addAll(outputs.requests());
  }

  private void awaitLoop() {
    testsTurn.acquireUninterruptibly();
    RuntimeException thrown = failure;
    if (thrown != null) {
      throw thrown;
    }
  }
}
