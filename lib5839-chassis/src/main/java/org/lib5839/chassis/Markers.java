package org.lib5839.chassis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.units.Time;

/**
 * The actions that a motion starts along its way. Each fires at most once a run, and they fire in
 * order.
 */
final class Markers {
  /** What a marker's threshold measures. */
  enum Measure {
    TRAVELED,
    FRACTION,
    REMAINING,
    SECONDS
  }

  private record Marker(Measure measure, double threshold, Action action) {
    boolean isDue(double traveled, double remaining, double seconds) {
      return switch (measure) {
        case TRAVELED -> traveled >= threshold - 1e-9;
        case FRACTION -> traveled >= threshold * (traveled + remaining);
        case REMAINING -> remaining <= threshold;
        case SECONDS -> seconds >= threshold - 1e-9;
      };
    }

    double place(double length, double expectedSeconds) {
      return switch (measure) {
        case TRAVELED -> threshold;
        case FRACTION -> threshold * length;
        case REMAINING -> length - threshold;
        case SECONDS -> threshold / Math.max(expectedSeconds, 1e-9) * length;
      };
    }
  }

  private final List<Marker> all = new ArrayList<>();
  private final List<Marker> waiting = new ArrayList<>();
  private final List<Action> running = new ArrayList<>();
  private Status result = Status.ARRIVED;

  void add(Measure measure, double threshold, Action action) {
    all.add(new Marker(measure, threshold, action));
  }

  Stream<Object> requirements() {
    return all.stream().flatMap(marker -> marker.action().requirements().stream());
  }

  void begin(double length, double expectedSeconds) {
    result = Status.ARRIVED;
    running.clear();
    waiting.clear();
    waiting.addAll(all);
    waiting.sort(Comparator.comparingDouble(marker -> marker.place(length, expectedSeconds)));
  }

  /** Steps the actions that are running, and fires the markers that are due. */
  void step(double traveled, double remaining, double seconds, Time dt) {
    for (int i = 0; i < running.size(); ) {
      // It is out of the list while it runs, since it may cancel the motion and so empty the list.
      Action action = running.remove(i);
      if (!hasEnded(action, dt)) {
        running.add(Math.min(i++, running.size()), action);
      }
    }
    for (int i = 0; i < waiting.size(); ) {
      if (waiting.get(i).isDue(traveled, remaining, seconds)) {
        fire(waiting.remove(i).action(), dt);
      } else {
        i++;
      }
    }
  }

  /** Fires every marker that is left. */
  void fireRest(Time dt) {
    while (!waiting.isEmpty()) {
      fire(waiting.remove(0).action(), dt);
    }
  }

  /** Returns how the first action that did not arrive ended, or else that all arrived. */
  Status result() {
    return result;
  }

  boolean isBusy() {
    return !running.isEmpty();
  }

  /** Cancels the actions that are running, and drops the markers that have not fired. */
  void cancel() {
    waiting.clear();
    while (!running.isEmpty()) {
      running.remove(0).cancel();
    }
  }

  private boolean hasEnded(Action action, Time dt) {
    Status status = action.step(dt);
    result = result.arrived() && status.ended() ? status : result;
    return status.ended();
  }

  private void fire(Action action, Time dt) {
    // A later marker takes a mechanism over from an earlier one.
    for (Action earlier : List.copyOf(running)) {
      if (earlier.equals(action)
          || !Collections.disjoint(earlier.requirements(), action.requirements())) {
        running.remove(earlier);
        earlier.cancel();
      }
    }
    action.start();
    if (!hasEnded(action, dt)) {
      running.add(action);
    }
  }
}
