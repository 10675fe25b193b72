package org.lib5839.pursuit;

/**
 * The ways to steer along a path. All share the speed plan, the handling of corners, and the
 * ending.
 */
public enum Follower {
  /**
   * Feeds the path's own bend forward and corrects the error from it. The quickest and the most
   * exact.
   */
  TRAJECTORY(1),
  /** Pure pursuit: drives the arc that reaches a goal point a little way ahead. */
  PURSUIT(0.75),
  /** Pure pursuit by PID: turns, or on a holonomic drive slides, towards the goal point. */
  PID(0.65);

  private final double bendShare;

  Follower(double bendShare) {
    this.bendShare = bendShare;
  }

  /**
   * Returns the share of the planner's cornering force that this follower can use and still hold
   * the line.
   */
  double bendShare() {
    return bendShare;
  }
}
