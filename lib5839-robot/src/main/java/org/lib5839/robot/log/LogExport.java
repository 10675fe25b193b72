package org.lib5839.robot.log;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.lib5839.robot.log.internal.EntryNames;

/**
 * Writes a log for people and spreadsheets. Times count from its first tick, and values are in
 * inches, degrees, compass headings and rpm.
 *
 * @param only which entries to write
 * @param si whether to keep values as they are stored, to the last digit
 */
public record LogExport(Predicate<LogEntry> only, boolean si) {
  /** Writes a header, then a row for each tick with the value that each entry has then. */
  public void writeCsv(RobotLog log, Appendable out) throws IOException {
    RobotLog.Summary summary = log.summary();
    Columns columns = new Columns(si);
    Map<LogEntry, String> cells = new LinkedHashMap<>();
    out.append("time (s)");
    for (LogEntry entry : summary.entries().stream().filter(only).toList()) {
      cells.put(entry, ",".repeat(columns.of(entry).size()));
      for (Columns.Column column : columns.of(entry)) {
        out.append(',').append(quoted(column.heading(entry)));
      }
    }
    out.append('\n');
    for (var ticks = log.ticks().iterator(); ticks.hasNext(); ) {
      LogTick tick = ticks.next();
      Map<LogEntry, String> events = new HashMap<>();
      for (LogTick.Change change : tick.changes()) {
        LogEntry entry = change.entry();
        if (EntryNames.isEvent(entry.name())) {
          events.merge(entry, change.value().toString(), (a, b) -> a + "\n" + b);
        } else if (cells.containsKey(entry)) {
          cells.put(entry, cellsOf(change, columns));
        }
      }
      out.append(Columns.seconds(tick.timeMicros() - summary.startMicros()));
      for (Map.Entry<LogEntry, String> cell : cells.entrySet()) {
        String event = events.get(cell.getKey());
        out.append(event == null ? cell.getValue() : "," + quoted(event));
      }
      out.append('\n');
    }
  }

  /** Writes a line for each change. */
  public void writeText(RobotLog log, Appendable out) throws IOException {
    TextExport text = new TextExport(new Columns(si));
    for (var ticks = log.ticks().iterator(); ticks.hasNext(); ) {
      StringBuilder lines = new StringBuilder();
      text.append(ticks.next(), only, lines);
      out.append(lines);
    }
  }

  /** Returns one value as {@link #writeText} shows it, with its unit. */
  public String show(LogTick.Change change) {
    return new TextExport(new Columns(si)).show(change);
  }

  private static String cellsOf(LogTick.Change change, Columns columns) {
    StringBuilder cells = new StringBuilder();
    for (Columns.Column column : columns.of(change.entry())) {
      String text = column.text().apply(change.value());
      cells.append(',').append(change.entry().type() == ValueType.TEXT ? quoted(text) : text);
    }
    return cells.toString();
  }

  private static String quoted(String text) {
    // A spreadsheet would run text that starts with one of these as a formula.
    boolean formula = !text.isBlank() && "=+-@".indexOf(text.strip().charAt(0)) >= 0;
    String safe = formula ? "'" + text : text;
    return safe.chars().anyMatch(c -> c == ',' || c == '"' || c == ';' || c < ' ')
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }
}
