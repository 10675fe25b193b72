package org.lib5839.robot;

import java.util.Optional;
import org.lib5839.core.units.Time;

/**
 * What a {@link Replay} found.
 *
 * @param ticks how many were replayed
 * @param duration from the first of them to the last
 * @param damaged whether the log goes on past missing or damaged ticks, which a replay cannot cross
 */
public record ReplayResult(
    long ticks, Time duration, Optional<Difference> firstDifference, boolean damaged) {

  /** The name of a difference in what is drawn, which is given only if nothing else differs. */
  public static final String SCREEN = "the Brain's screen";

  /**
   * A value that the program now gives differently.
   *
   * @param tick its number, from 0
   * @param time since the first tick
   * @param name the entry's name in the log, or {@link #SCREEN}
   */
  public record Difference(long tick, Time time, String name, String logged, String replayed) {}

  /** Returns whether the whole log was replayed with every output the same. */
  public boolean identical() {
    return firstDifference.isEmpty() && !damaged;
  }
}
