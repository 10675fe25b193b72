package org.lib5839.odometry;

/** How the motion of one update is added to the pose. */
public enum Integrator {
  /** Takes each update as one arc, which is exact while the wheels keep their ratio of speeds. */
  ARC,
  /**
   * Fourth-order Runge-Kutta on the wheels' velocities, which come from a cubic through their
   * latest four totals. It gains on the arc when updates are slow and the readings are smooth.
   */
  RUNGE_KUTTA
}
