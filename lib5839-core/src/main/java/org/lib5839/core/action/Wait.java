package org.lib5839.core.action;

import org.lib5839.core.units.Time;

/** Arrives once a duration has passed since its first step. */
final class Wait implements Action {
  // A sum of tick lengths can fall a rounding error short of the duration.
  private static final double SLACK_SECONDS = 1e-9;

  private final Time duration;
  private boolean stepped;
  private double elapsed;

  Wait(Time duration) {
    this.duration = duration;
  }

  @Override
  public void start() {
    stepped = false;
    elapsed = 0;
  }

  @Override
  public Status step(Time dt) {
    // The first step's dt passed before the wait began.
    elapsed += stepped ? dt.seconds() : 0;
    stepped = true;
    return elapsed + SLACK_SECONDS >= duration.seconds() ? Status.ARRIVED : Status.RUNNING;
  }
}
