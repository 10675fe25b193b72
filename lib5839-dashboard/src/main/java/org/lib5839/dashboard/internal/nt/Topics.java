package org.lib5839.dashboard.internal.nt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.lib5839.dashboard.internal.Batch;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.ValueType;
import org.lib5839.robot.log.internal.EntryNames;

/** Every topic, and the server's clock. Whoever uses it or a topic holds its lock. */
final class Topics {
  private static final int MOST_CLIENT_TOPICS = 100;
  private static final long RUN_GAP_MICROS = 1_000_000;
  private static final Map<String, String> SCHEMAS =
      Map.of(
          "Translation2d", "double x;double y",
          "Rotation2d", "double value",
          "Pose2d", "Translation2d translation;Rotation2d rotation",
          "ChassisSpeeds", "double vx;double vy;double omega");

  private final Map<String, Topic> byName = new LinkedHashMap<>();
  private int nextId = 1;
  private long revision;
  // A timestamp of 0 has a meaning of its own, so the clock starts later.
  private long nowMicros = RUN_GAP_MICROS;
  private long offsetMicros = RUN_GAP_MICROS;

  Topics() {
    SCHEMAS.forEach(
        (name, schema) ->
            add("/.schema/struct:" + name, Wire.SCHEMA, Json.object(), /* fromRobot= */ true)
                .set(nowMicros, schema.getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns the program's own time, which goes on counting across a simulation's resets. */
  long nowMicros() {
    return nowMicros;
  }

  /** Returns a count that grows whenever a topic comes or goes. */
  long revision() {
    return revision;
  }

  Collection<Topic> all() {
    return byName.values();
  }

  Optional<Topic> find(String name) {
    return Optional.ofNullable(byName.get(name));
  }

  void take(Batch batch) {
    if (batch.startsRun()) {
      offsetMicros = nowMicros + RUN_GAP_MICROS - batch.ticks().get(0).timeMicros();
    }
    for (LogTick tick : batch.ticks()) {
      nowMicros = tick.timeMicros() + offsetMicros;
      for (LogTick.Change change : tick.changes()) {
        String name = change.entry().name();
        if (!EntryNames.isEvent(name) || name.equals(EntryNames.CONSOLE)) {
          topicOf(change.entry()).set(nowMicros, change.value());
        }
      }
    }
  }

  /** Makes a topic for a client, unless there are too many. */
  Optional<Topic> create(String name, String type, ObjectNode properties) {
    return all().stream().filter(topic -> !topic.fromRobot).count() < MOST_CLIENT_TOPICS
        ? Optional.of(add(name, type, properties, /* fromRobot= */ false))
        : Optional.empty();
  }

  /** Returns a topic that only its publisher is told of, and whose values go nowhere. */
  Topic unlisted(String name, String type) {
    return new Topic(nextId++, name, type, Json.object(), /* fromRobot= */ false);
  }

  void endSweep() {
    all().forEach(topic -> topic.recent.clear());
    revision += all().removeIf(Topic::isAbandoned) ? 1 : 0;
  }

  private Topic topicOf(LogEntry entry) {
    Topic known = byName.get(entry.name());
    if (known != null && known.fromRobot) {
      return known;
    }
    ObjectNode properties = Json.object().put("retained", true);
    if (!entry.unit().isEmpty()) {
      properties.put("unit", entry.unit().equals(LogEntry.HEADING) ? "rad" : entry.unit());
    }
    String type = entry.type() == ValueType.INTEGER ? "int" : entry.type().wpilogName();
    return add(entry.name(), type, properties, /* fromRobot= */ true);
  }

  private Topic add(String name, String type, ObjectNode properties, boolean fromRobot) {
    Topic topic = new Topic(nextId++, name, type, properties, fromRobot);
    byName.put(name, topic);
    revision++;
    return topic;
  }
}
