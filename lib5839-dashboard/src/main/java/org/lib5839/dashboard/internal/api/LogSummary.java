package org.lib5839.dashboard.internal.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;
import org.lib5839.core.field.FieldFiles;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.io.Mode;
import org.lib5839.dashboard.internal.Documents;
import org.lib5839.dashboard.internal.Entries;
import org.lib5839.dashboard.internal.Json;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.LogTick;
import org.lib5839.robot.log.RobotLog;

/** What a log holds: its entries, its field, and each period in which the robot was enabled. */
final class LogSummary {
  private static final int MOST_PERIODS = 1000;

  private final Map<String, LogEntry> entries = new LinkedHashMap<>();
  private final Map<String, String> texts = new HashMap<>();
  private final ArrayNode periods = Json.array();
  private @Nullable ObjectNode period;
  private String mode = Mode.DISABLED.name();
  private double start = Double.NaN;
  private double end;
  private long nextNumber;
  private long lostTicks;

  private LogSummary() {}

  /** Reads a log. One that does not say what field it was on gets the one given. */
  static JsonNode of(RobotLog log, FieldMap otherwise) {
    LogSummary summary = new LogSummary();
    log.ticks().forEach(summary::take);
    ObjectNode json =
        Json.object()
            .put("start", Double.isNaN(summary.start) ? 0 : summary.start)
            .put("end", summary.end)
            .put("lostTicks", summary.lostTicks);
    json.set("periods", summary.periods);
    json.set("field", Documents.field(summary.field().orElse(otherwise)));
    return json.set("entries", Json.array(summary.entries.values(), Json::entry));
  }

  private void take(LogTick tick) {
    end = tick.timeMicros() / 1e6;
    start = Double.isNaN(start) ? end : start;
    if (tick.intact()) {
      lostTicks += Math.max(0, tick.number() - nextNumber);
      nextNumber = tick.number() + 1;
    }
    for (LogTick.Change change : tick.changes()) {
      entries.putIfAbsent(change.entry().name(), change.entry());
      if (change.value() instanceof String text) {
        texts.put(change.entry().name(), text);
      }
    }
    if (period != null) {
      period.put("end", end);
    }
    String now = texts.getOrDefault(Entries.MODE, mode);
    if (!now.equals(mode)) {
      mode = now;
      period =
          mode.equals(Mode.DISABLED.name()) || periods.size() >= MOST_PERIODS ? null : newPeriod();
    }
  }

  private ObjectNode newPeriod() {
    return periods
        .addObject()
        .put("mode", mode.toLowerCase(Locale.ROOT))
        .put("routine", texts.getOrDefault(Entries.ROUTINE, ""))
        .put("start", end)
        .put("end", end);
  }

  private Optional<FieldMap> field() {
    try {
      return Optional.ofNullable(texts.get(Entries.FIELD))
          .map(text -> FieldFiles.read(Asset.ofText("field", text)));
    } catch (BadFileException e) {
      // Damage to this one record should not keep the rest of the log shut.
      return Optional.empty();
    }
  }
}
