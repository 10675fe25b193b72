package org.lib5839.dashboard.internal.http;

/** A rate limit that allows a burst of two seconds' worth. Any thread may call it. */
public final class Allowance {
  private final double perSecond;
  private double left;
  private long lastNanos = System.nanoTime();

  /** Makes a full allowance. */
  public Allowance(int perSecond) {
    this.perSecond = perSecond;
    left = 2.0 * perSecond;
  }

  /** Spends one, or returns false if there is none left. */
  public synchronized boolean take() {
    long now = System.nanoTime();
    left = Math.min(2 * perSecond, left + (now - lastNanos) / 1e9 * perSecond);
    lastNanos = now;
    if (left < 1) {
      return false;
    }
    left--;
    return true;
  }
}
