package org.lib5839.dashboard.internal.live;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.ValueType;

class TickRowsTest {
  private static final Map<String, Integer> IDS = Map.of("a", 0, "b", 1, "c", 2, "d", 3);

  private static LogTick.Change change(String name, Object value) {
    return new LogTick.Change(new LogEntry(name, ValueType.NUMBER, "", ""), value);
  }

  private static LogTick tick(long number, LogTick.Change... changes) {
    return new LogTick(number, number * 10_000, List.of(changes), true);
  }

  @Test
  void shortensNumbersAndLeavesOutWhatHasNoId() {
    LogTick tick =
        tick(
            1,
            change("a", 1.0 / 3),
            change("event", "x"),
            change("b", Double.NaN),
            change("c", 1e300),
            change("d", new Vector2(1, 2)));
    assertEquals(
        "[[0.01,0,0.33333334,1,null,2,1.0E300,3,[1.0,2.0]]]",
        Json.write(new TickRows(List.of(tick), IDS)));
  }

  @Test
  void mergesManyTicksAndKeepsEachEntrysLastValue() {
    List<LogTick> ticks =
        LongStream.range(0, 100)
            .mapToObj(n -> n == 96 ? tick(n, change("b", 7.0)) : tick(n, change("a", (double) n)))
            .toList();
    JsonNode rows = Json.parse(Json.write(new TickRows(ticks, IDS)));
    assertEquals(20, rows.size());
    assertEquals("[0.99,0,99.0,1,7.0]", rows.get(19).toString());
  }
}
