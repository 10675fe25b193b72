package org.lib5839.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The faults that hold at present, by name. A fault in a match raises an alert and never throws.
 */
public final class Alerts {
  private static final Logger LOG = LoggerFactory.getLogger(Alerts.class);

  private final Map<String, String> active = new LinkedHashMap<>();
  private Map<String, String> snapshot = Map.of();

  /**
   * Raises an alert, and logs it unless it is raised already.
   *
   * @param name a stable name such as {@code "imu/unplugged"}
   * @param message what happened and how to mend it
   */
  public void raise(String name, String message) {
    String before = active.put(name, message);
    if (before == null) {
      LOG.warn("{}: {}", name, message);
    }
    if (!message.equals(before)) {
      takeSnapshot();
    }
  }

  /** Withdraws an alert, if it is raised. */
  public void clear(String name) {
    if (active.remove(name) != null) {
      LOG.info("{}: cleared", name);
      takeSnapshot();
    }
  }

  /** Returns whether the named alert holds. */
  public boolean isRaised(String name) {
    return active.containsKey(name);
  }

  /**
   * Returns each alert's message by name, oldest first. It is the same immutable map until
   * something changes.
   */
  public Map<String, String> active() {
    return snapshot;
  }

  private void takeSnapshot() {
    snapshot = Collections.unmodifiableMap(new LinkedHashMap<>(active));
  }
}
