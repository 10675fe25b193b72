package org.lib5839.dashboard.internal.nt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A named value on the server. It is guarded by the lock of its {@link Topics}. */
final class Topic {
  /**
   * One value.
   *
   * @param value as it is logged, or a client's {@link Wire.Packed}
   */
  record Sample(long timeMicros, Object value) {}

  final int id;
  final String name;
  final String type;
  final ObjectNode properties;
  final boolean fromRobot;

  /** The samples since the last sweep, for those who subscribe to every change. */
  final List<Sample> recent = new ArrayList<>();

  @Nullable Sample latest;
  int publishers;

  Topic(int id, String name, String type, ObjectNode properties, boolean fromRobot) {
    this.id = id;
    this.name = name;
    this.type = type;
    this.properties = properties;
    this.fromRobot = fromRobot;
  }

  void set(long timeMicros, Object value) {
    latest = new Sample(timeMicros, value);
    if (!fromRobot) {
      recent.clear();
    }
    recent.add(latest);
  }

  boolean isAbandoned() {
    return !fromRobot
        && publishers == 0
        && !properties.path("retained").asBoolean()
        && !properties.path("persistent").asBoolean();
  }
}
