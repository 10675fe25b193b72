package org.lib5839.dashboard.internal.nt;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** What a client asked for with one {@code subscribe} message. */
record Subscription(
    List<String> names, boolean prefix, boolean everyChange, boolean topicsOnly, long periodNanos) {
  private static final double DEFAULT_PERIOD_SECONDS = 0.1;
  private static final double LONGEST_PERIOD_SECONDS = 60;

  static Subscription of(JsonNode params) {
    List<String> names = new ArrayList<>();
    params.path("topics").forEach(name -> names.add(name.asText()));
    JsonNode options = params.path("options");
    double period =
        Math.min(LONGEST_PERIOD_SECONDS, options.path("periodic").asDouble(DEFAULT_PERIOD_SECONDS));
    return new Subscription(
        names,
        options.path("prefix").asBoolean(),
        options.path("all").asBoolean(),
        options.path("topicsonly").asBoolean(),
        (long) (Math.max(0, period) * 1e9));
  }

  boolean covers(Topic topic) {
    return names.stream()
        .anyMatch(name -> prefix ? topic.name.startsWith(name) : topic.name.equals(name));
  }

  /** Returns roughly the bytes that it takes to keep. */
  long size() {
    return 100 + names.stream().mapToLong(name -> 50L + name.length()).sum();
  }
}
