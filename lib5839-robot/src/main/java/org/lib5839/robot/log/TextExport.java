package org.lib5839.robot.log;

import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns ticks into lines of text, one for each change. */
final class TextExport {
  private final Columns columns;
  private @Nullable Long startMicros;

  TextExport(Columns columns) {
    this.columns = columns;
  }

  void append(LogTick tick, Predicate<LogEntry> only, StringBuilder lines) {
    if (startMicros == null) {
      startMicros = tick.timeMicros();
    }
    String time = Columns.seconds(tick.timeMicros() - startMicros);
    for (LogTick.Change change : tick.changes()) {
      if (only.test(change.entry())) {
        String line = time + " " + change.entry().name() + " = " + show(change);
        // Indented, so that no text can pass for a record, or hold a terminal's control codes.
        lines
            .append(line.replace("\n", "\n    ").replaceAll("[\\p{Cc}&&[^\n\t]]", "?"))
            .append('\n');
      }
    }
  }

  String show(LogTick.Change change) {
    return columns.of(change.entry()).stream()
        .map(column -> show(column, change))
        .collect(Collectors.joining(", "));
  }

  private static String show(Columns.Column column, LogTick.Change change) {
    String text = column.text().apply(change.value());
    if (text.isEmpty()) {
      return change.entry().type() == ValueType.NUMBER ? "no reading" : "";
    }
    return (column.part() + " " + text + " " + column.unit()).strip();
  }
}
