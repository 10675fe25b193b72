package org.lib5839.pursuit.route;

import org.lib5839.pursuit.Path;

/** What a {@link Router} found: a path, or the reason why there is none. */
public sealed interface RouteResult {
  /** A way that is clear. The path starts and ends at the poses that were asked for. */
  record Found(Path path) implements RouteResult {}

  /**
   * No way.
   *
   * @param reason in words for the user, with what to try
   */
  record Blocked(Cause cause, String reason) implements RouteResult {}

  /** Why there is no way. */
  enum Cause {
    /** At the start, the robot is over 1 in inside a wall or an obstacle. */
    START,
    /** At the goal, the robot would overlap a wall or an obstacle. */
    GOAL,
    /** Every gap between the two is too narrow for the robot and its margin. */
    SEALED,
    /** The search gave up, most often for lack of room to turn. */
    CRAMPED
  }

  /** Returns the path, or throws an {@link IllegalStateException} with the reason. */
  default Path orElseThrow() {
    if (this instanceof Blocked blocked) {
      throw new IllegalStateException(blocked.reason());
    }
    return ((Found) this).path();
  }
}
