package org.lib5839.system.dashboard;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.sim.Simulator;

/** A simulator in real time and in driver control, as a Brain with no competition switch is. */
final class PacedSimulator implements Backend {
  private static final long TICK_NANOS = 10_000_000;

  final Simulator simulator;

  /** These run on the loop's thread, just before and just after each tick's work. */
  volatile Runnable beforeTick = () -> {};

  volatile Runnable afterTick = () -> {};

  private final AtomicLong ticks = new AtomicLong();
  private long dueNanos = System.nanoTime();

  PacedSimulator(Simulator simulator) {
    this.simulator = simulator;
    simulator.setMode(Mode.DRIVER);
  }

  long ticks() {
    return ticks.get();
  }

  @Override
  public boolean read(Inputs inputs) {
    afterTick.run();
    dueNanos = Math.max(dueNanos + TICK_NANOS, System.nanoTime());
    LockSupport.parkNanos(dueNanos - System.nanoTime());
    simulator.read(inputs);
    ticks.incrementAndGet();
    beforeTick.run();
    return true;
  }

  @Override
  public void write(Outputs outputs) {
    simulator.write(outputs);
  }
}
