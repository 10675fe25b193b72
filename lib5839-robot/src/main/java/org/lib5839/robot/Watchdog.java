package org.lib5839.robot;

import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Outputs;

/**
 * Stands between the loop and the backend's outputs, and watches from another thread for a tick
 * that does not end. Code that never returns cannot be stopped, but the motors can.
 */
final class Watchdog {
  private static final Duration POLL = Duration.ofMillis(20);
  private static final Duration BRAKE_AFTER = Duration.ofMillis(60);

  private final Backend backend;
  private final Duration patience;
  private final boolean realTime;
  private final Outputs lastSent = new Outputs();
  private boolean working;
  private long workingSince;
  private boolean braked;
  private boolean abandoned;

  Watchdog(Backend backend, Duration patience, boolean realTime) {
    this.backend = backend;
    this.patience = patience;
    this.realTime = realTime;
  }

  synchronized void tickBegun() {
    working = true;
    braked = false;
    workingSince = System.nanoTime();
  }

  /** Ends the time for which the program answers, and returns how many nanoseconds it was. */
  synchronized long tickDone(Outputs outputs) {
    working = false;
    lastSent.copyFrom(outputs);
    return System.nanoTime() - workingSince;
  }

  synchronized boolean hasGivenUp() {
    return abandoned;
  }

  /** Stops the motors. Call it only while the loop's thread is not in the backend. */
  synchronized void brake() {
    braked = true;
    lastSent.clearRequests();
    lastSent.stopMotors();
    backend.write(lastSent);
  }

  /** Waits for the loop's thread to end, and returns false if it is stuck instead. */
  boolean supervise(Thread loop) {
    while (loop.isAlive()) {
      Uninterruptibles.joinUninterruptibly(loop, POLL);
      if (isStuck()) {
        return false;
      }
    }
    return true;
  }

  private synchronized boolean isStuck() {
    long nanos = working ? System.nanoTime() - workingSince : 0;
    abandoned = nanos > patience.toNanos() && !isBeingDebugged();
    // In simulated time nothing moves meanwhile, and an extra write would make runs differ.
    if (!braked && (abandoned || (realTime && nanos > BRAKE_AFTER.toNanos()))) {
      brake();
    }
    return abandoned;
  }

  private static boolean isBeingDebugged() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .anyMatch(argument -> argument.contains("jdwp"));
  }
}
