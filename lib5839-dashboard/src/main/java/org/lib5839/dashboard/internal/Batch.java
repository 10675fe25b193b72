package org.lib5839.dashboard.internal;

import java.util.List;
import org.lib5839.robot.log.LogTick;

/**
 * What the program has done since the last batch.
 *
 * @param ticks in order and all of one run; none while a simulation is paused
 */
public record Batch(List<LogTick> ticks) {
  /** Returns whether it holds the first tick of a run. */
  public boolean startsRun() {
    return !ticks.isEmpty() && ticks.get(0).number() == 0;
  }
}
