package org.lib5839.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class AlertsTest {
  private final Alerts alerts = new Alerts();

  @Test
  void keepsTheLatestMessageInTheOrderFirstRaised() {
    alerts.raise("imu", "unplugged");
    alerts.raise("battery", "low");
    alerts.raise("imu", "calibrating");

    assertThat(alerts.active())
        .containsExactly(Map.entry("imu", "calibrating"), Map.entry("battery", "low"));
  }

  @Test
  void givesTheSameSnapshotUntilSomethingChanges() {
    alerts.raise("imu", "unplugged");
    Map<String, String> before = alerts.active();
    alerts.raise("imu", "unplugged");
    alerts.clear("never raised");
    assertThat(alerts.active()).isSameAs(before).isUnmodifiable();

    alerts.clear("imu");
    assertThat(alerts.isRaised("imu")).isFalse();
    assertThat(alerts.active()).isEmpty();
    assertThat(before).containsKey("imu");
  }
}
