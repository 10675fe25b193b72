package org.lib5839.cli.sim;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.internal.LoopRunner;
import org.lib5839.core.Require;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Mode;
import org.lib5839.robot.Remote;
import org.lib5839.robot.SimulationControl;
import org.lib5839.robot.log.LogPlaces;
import org.lib5839.sim.Fault;

/**
 * A simulation in real time, which other threads steer through this and through its {@link
 * #remote}. It starts disabled, and logs where the program chooses unless it was given a log.
 */
public final class LiveSimulation implements SimulationControl {
  private static final long TICK_NANOS = Math.round(Backend.TICK.seconds() * 1e9);
  private static final long MOST_LAG_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Simulation simulation;
  private final Path folder;
  private final Remote remote = new Remote();
  private volatile @Nullable Bench bench;
  private volatile Mode mode = Mode.DISABLED;
  private volatile double speed = 1;
  private volatile boolean paused;
  private volatile boolean resetting;
  private volatile boolean stopping;
  private long dueNanos;

  LiveSimulation(Simulation simulation, Path folder) {
    this.simulation = simulation;
    this.folder = folder;
  }

  /** Returns the way to steer and watch the program, which stays the same across resets. */
  public Remote remote() {
    return remote;
  }

  /**
   * Runs until {@link #stop} is called or the process is told to stop.
   *
   * @param routine the one to select at first, in place of the remembered one
   */
  public void run(Optional<String> routine) {
    Optional<String> selection = routine;
    do {
      resetting = false;
      Bench fresh = simulation.liveBench(remote, selection);
      run(fresh, () -> true, () -> {});
      selection = Optional.empty();
    } while (resetting && !stopping);
  }

  /** Runs one autonomous period, or returns nothing if it was stopped before the end. */
  public Optional<RoutineRun> runRoutine(Optional<String> routine) {
    mode = Mode.AUTONOMOUS;
    Bench fresh = simulation.liveBench(remote, routine);
    RoutineWatch watch = new RoutineWatch(fresh);
    run(fresh, watch::goesOn, watch::tickEnded);
    return fresh.loop().robot().autos().lastResult().map(result -> watch.finish());
  }

  /** Ends {@link #run}. */
  public void stop() {
    stopping = true;
  }

  @Override
  public void setMode(Mode newMode) {
    mode = newMode;
  }

  @Override
  public void setPaused(boolean nowPaused) {
    paused = nowPaused;
  }

  @Override
  public boolean isPaused() {
    return paused;
  }

  @Override
  public void setSpeed(double factor) {
    speed = Require.between("the simulation's speed", factor, 0.05, 20);
  }

  @Override
  public double speed() {
    return speed;
  }

  @Override
  public void reset() {
    mode = Mode.DISABLED;
    paused = false;
    resetting = true;
  }

  @Override
  public List<String> faults() {
    return Stream.of(Fault.values()).map(Fault::label).toList();
  }

  @Override
  public void inject(String fault) {
    Fault named = Fault.named(fault);
    Bench current = bench;
    if (current != null) {
      current.simulator().inject(named);
    }
  }

  private void run(Bench fresh, BooleanSupplier goesOn, Runnable tickEnded) {
    bench = fresh;
    dueNanos = System.nanoTime();
    Backend backend =
        fresh.backend(
            () -> {
              awaitTick(fresh);
              fresh.simulator().setMode(mode);
              return !resetting && !stopping && goesOn.getAsBoolean();
            },
            outputs -> {
              fresh.standAtStart();
              tickEnded.run();
            });
    if (!fresh.isLogged()) {
      fresh.loop().logTo(new LogPlaces(folder.resolve("logs"), backend));
    }
    fresh.logTruth();
    LoopRunner.runUntilShutdown(fresh.loop(), backend);
  }

  private void awaitTick(Bench current) {
    while (paused && !resetting && !stopping && !current.loop().isStopping()) {
      LockSupport.parkNanos(TICK_NANOS);
    }
    // After a pause or a stall it carries on from now, and does not race to catch up.
    dueNanos = Math.max(dueNanos + (long) (TICK_NANOS / speed), System.nanoTime() - MOST_LAG_NANOS);
    while (dueNanos - System.nanoTime() > 0) {
      LockSupport.parkNanos(dueNanos - System.nanoTime());
    }
  }
}
