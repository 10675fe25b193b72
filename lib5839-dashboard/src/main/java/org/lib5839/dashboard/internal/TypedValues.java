package org.lib5839.dashboard.internal;

import java.util.Map;
import java.util.Optional;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.io.Reading;
import org.lib5839.robot.Remote;
import org.lib5839.robot.RobotStatus;

/** The one device whose readings are typed in, in place of its own. Any thread may call it. */
public final class TypedValues {
  /**
   * A device's replaced readings.
   *
   * @param readings in SI units, with NaN for no reading
   */
  public record Replacement(DeviceSpec device, Map<Reading, Double> readings) {}

  private final Remote remote;
  private Optional<Replacement> current = Optional.empty();

  TypedValues(Remote remote) {
    this.remote = remote;
  }

  /** Returns the replacement in force. */
  public synchronized Optional<Replacement> current() {
    return current;
  }

  /** Puts a replacement in force, and ends any other. */
  public synchronized void replace(Replacement next) {
    // A value that only changes must not give way to the device's own for a tick.
    if (current
        .filter(now -> now.device().equals(next.device()))
        .filter(now -> next.readings().keySet().containsAll(now.readings().keySet()))
        .isEmpty()) {
      release();
    }
    next.readings()
        .forEach((reading, value) -> remote.override(next.device().port(), reading, value));
    current = Optional.of(next);
  }

  /** Gives the device its own readings back. */
  public synchronized void release() {
    current.ifPresent(now -> remote.release(now.device().port()));
    current = Optional.empty();
  }

  /** The loop drops replacements under competition control, and so must this record of them. */
  void review() {
    if (remote.status().filter(RobotStatus::underCompetitionControl).isPresent()) {
      release();
    }
  }
}
