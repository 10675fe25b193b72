package org.lib5839.robot.screen;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Request;

/** Where the robot has lately been, whichever page is showing. */
final class Trail {
  private static final double STEP_METERS = inches(3).meters();

  /** Further than this between two looks, the pose was set and not driven. */
  private static final double JUMP_METERS = inches(15).meters();

  private static final int MOST_STEPS = 400;

  private final BiFunction<Vector2, Vector2, Request> line;
  private final Deque<Request> steps = new ArrayDeque<>();
  private @Nullable Vector2 latest;

  /** Takes what draws a step between two points on the field. */
  Trail(BiFunction<Vector2, Vector2, Request> line) {
    this.line = line;
  }

  void extendTo(Vector2 position) {
    double moved =
        latest == null
            ? Double.POSITIVE_INFINITY
            : Math.hypot(position.x() - latest.x(), position.y() - latest.y());
    if (moved < STEP_METERS) {
      return;
    }
    if (latest != null && moved < JUMP_METERS) {
      steps.addLast(line.apply(latest, position));
    }
    if (steps.size() > MOST_STEPS) {
      steps.removeFirst();
    }
    latest = position;
  }

  void clear() {
    steps.clear();
    latest = null;
  }

  Collection<Request> steps() {
    return steps;
  }
}
