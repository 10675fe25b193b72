package org.lib5839.dashboard.internal.live;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.robot.log.LogTick;

/**
 * A frame's ticks as rows of JSON: the time, then each changed entry's id and value. They are most
 * of the feed, and are written with no tree, since each collection of garbage pauses the loop.
 */
final class TickRows extends JsonSerializable.Base {
  private static final int MOST_ROWS = 20;

  private final List<LogTick> ticks;
  private final Map<String, Integer> ids;

  /** Takes the id of each entry by its name. An entry without one is left out. */
  TickRows(List<LogTick> ticks, Map<String, Integer> ids) {
    this.ticks = ticks;
    this.ids = ids;
  }

  @Override
  public void serialize(JsonGenerator json, SerializerProvider provider) throws IOException {
    int ticksInARow = Math.max(1, (ticks.size() + MOST_ROWS - 1) / MOST_ROWS);
    json.writeStartArray();
    for (List<LogTick> merged : Lists.partition(ticks, ticksInARow)) {
      writeRow(Lists.reverse(merged), json, provider);
    }
    json.writeEndArray();
  }

  @Override
  public void serializeWithType(
      JsonGenerator json, SerializerProvider provider, TypeSerializer type) throws IOException {
    serialize(json, provider);
  }

  private void writeRow(List<LogTick> newestFirst, JsonGenerator json, SerializerProvider provider)
      throws IOException {
    BitSet written = new BitSet(ids.size());
    json.writeStartArray();
    json.writeNumber(newestFirst.get(0).timeMicros() / 1e6);
    for (LogTick tick : newestFirst) {
      for (LogTick.Change change : tick.changes()) {
        Integer id = ids.get(change.entry().name());
        if (id != null && !written.get(id)) {
          written.set(id);
          json.writeNumber(id);
          if (change.value() instanceof Double number && Float.isFinite(number.floatValue())) {
            json.writeNumber(number.floatValue());
          } else {
            Json.brief(change.value()).serialize(json, provider);
          }
        }
      }
    }
    json.writeEndArray();
  }
}
