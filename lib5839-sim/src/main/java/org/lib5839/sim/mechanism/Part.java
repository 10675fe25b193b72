package org.lib5839.sim.mechanism;

/** One simulated mechanism. */
interface Part {
  /** Sets its loads and readings for the coming step. */
  void prepare(double seconds);
}
