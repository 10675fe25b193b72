package org.lib5839.robot.log;

import java.util.List;
import org.lib5839.core.io.Request;
import org.lib5839.robot.log.internal.EntryNames;
import org.lib5839.robot.log.internal.RequestText;

/**
 * What a log holds for one tick.
 *
 * @param number its place in the run, from 0; a jump shows that ticks are missing
 * @param timeMicros when its readings were taken, on the backend's clock
 * @param changes the values that differ from the tick before, and the tick's events, in order
 * @param intact false for what was saved from a tick that is cut short or damaged
 */
public record LogTick(long number, long timeMicros, List<Change> changes, boolean intact) {
  /**
   * One record.
   *
   * @param value of the class that the entry's {@link ValueType} names
   */
  public record Change(LogEntry entry, Object value) {}

  public LogTick {
    changes = List.copyOf(changes);
  }

  /** Returns what the program drew on the screen, and its other requests, on this tick. */
  public List<Request> requests() {
    return changes.stream()
        .filter(change -> change.entry().name().equals(EntryNames.REQUESTS))
        .flatMap(change -> RequestText.parse(change.value().toString()).stream())
        .toList();
  }
}
