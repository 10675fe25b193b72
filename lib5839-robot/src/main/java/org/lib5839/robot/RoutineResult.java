package org.lib5839.robot;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lib5839.core.units.Time;

/**
 * How an autonomous period went.
 *
 * @param name the selected routine's name, or "autonomous" if there was none
 * @param time from the routine's start to its end
 * @param problems each action that did not arrive, and any exception, with its line of code
 */
public record RoutineResult(String name, Ending ending, Time time, List<String> problems) {
  /** Why a routine ended. */
  public enum Ending {
    /** It ran to its last line. */
    FINISHED,
    /** An action stalled after {@link Auto#endOnStall}. */
    STALLED,
    /** The team's code threw an exception. */
    CRASHED,
    /** Autonomous ended first. */
    INTERRUPTED
  }

  public RoutineResult {
    problems = List.copyOf(problems);
  }

  /** Returns whether it finished with every action arriving. */
  public boolean succeeded() {
    return ending == Ending.FINISHED && problems.isEmpty();
  }

  @Override
  public String toString() {
    String how = ending.name().toLowerCase(Locale.ROOT);
    return String.format(Locale.ROOT, "%s: %s after %.2f s", name, how, time.seconds())
        + problems.stream().map(problem -> "\n  " + problem).collect(Collectors.joining());
  }
}
