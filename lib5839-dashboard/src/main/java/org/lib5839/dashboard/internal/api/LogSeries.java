package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.dashboard.internal.Refusal;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.RobotLog;

/**
 * One entry's values over a span of a log. Up to 150 s come whole. A longer span is cut into
 * slices, of which each keeps its last value and a number's extremes, so that no spike is lost.
 */
final class LogSeries {
  private static final long SLICES = 15_000;
  private static final int MOST_CHARACTERS = 8_000_000;

  private final StringJoiner samples = new StringJoiner(",", "[", "]");
  private final List<RobotLog.Sample> kept = new ArrayList<>();
  private long slice = -1;

  private LogSeries() {}

  /** Returns each entry's {@code [time, value]} pairs, from the one in force at the start. */
  static JsonNode of(RobotLog log, Set<String> entries, long fromMicros, long toMicros) {
    Map<String, LogSeries> all = new TreeMap<>();
    entries.forEach(name -> all.put(name, new LogSeries()));
    long width = Math.max(1, (toMicros - fromMicros) / SLICES);
    for (var ticks = log.ticks().takeWhile(tick -> tick.timeMicros() <= toMicros).iterator();
        ticks.hasNext(); ) {
      LogTick tick = ticks.next();
      long slice = tick.timeMicros() < fromMicros ? -1 : (tick.timeMicros() - fromMicros) / width;
      for (LogTick.Change change : tick.changes()) {
        LogSeries series = all.get(change.entry().name());
        if (series != null) {
          series.add(slice, new RobotLog.Sample(tick.timeMicros(), change.value()));
        }
      }
      if (all.values().stream().mapToLong(series -> series.samples.length()).sum()
          > MOST_CHARACTERS) {
        throw new Refusal(
            HttpStatus.CONTENT_TOO_LARGE,
            "that is over 8 MB of values; ask for fewer, or a shorter time");
      }
    }
    ObjectNode json = Json.object();
    all.forEach(
        (name, series) -> {
          series.flush();
          json.putRawValue(name, new RawValue(series.samples.toString()));
        });
    return json;
  }

  private void add(long sampleSlice, RobotLog.Sample sample) {
    // Texts are events and states, of which none may be left out.
    if (sampleSlice != slice || (slice >= 0 && sample.value() instanceof String)) {
      flush();
      slice = sampleSlice;
    }
    if (slice >= 0 && sample.value() instanceof Number && !kept.isEmpty()) {
      Comparator<RobotLog.Sample> bySize =
          Comparator.comparingDouble(one -> ((Number) one.value()).doubleValue());
      kept.retainAll(List.of(Collections.min(kept, bySize), Collections.max(kept, bySize)));
    } else {
      kept.clear();
    }
    kept.add(sample);
  }

  private void flush() {
    kept.forEach(
        one ->
            samples.add(
                Json.write(Json.array().add(one.timeMicros() / 1e6).add(Json.brief(one.value())))));
    kept.clear();
  }
}
