package org.lib5839.core.io;

import org.lib5839.core.units.Time;

/**
 * What a program runs on: a Brain, the simulator or a log. One thread calls {@link #read} and
 * {@link #write} in turn.
 */
public interface Backend extends AutoCloseable {
  /** The usual length of a tick. */
  Time TICK = new Time(0.01);

  /**
   * Waits for the next tick, calls {@link Inputs#beginTick} and stores the readings.
   *
   * @return false if there will be no more ticks
   */
  boolean read(Inputs inputs);

  /**
   * Takes this tick's commands and requests. It never blocks, and keeps no reference to {@code
   * outputs}.
   */
  void write(Outputs outputs);

  /** Stops the motors and frees whatever the backend holds. */
  @Override
  default void close() {}
}
