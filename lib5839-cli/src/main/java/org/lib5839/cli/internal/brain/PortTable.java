package org.lib5839.cli.internal.brain;

import com.google.common.base.Strings;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lib5839.hal.PortCheck;
import org.lib5839.hal.PortCheck.Verdict;

/** Lays out what each port should have against what it has. */
final class PortTable {
  private static final List<String> HEADINGS =
      List.of("port", "name", "expected", "found", "result", "reading");

  private PortTable() {}

  static boolean isFault(PortCheck check) {
    return check.verdict() == Verdict.MISSING || check.verdict() == Verdict.WRONG_DEVICE;
  }

  /** Says what is wrong on a port, and what to do. */
  static String mend(PortCheck check) {
    return "%s should have the %s '%s', but has %s; check its cable, or correct the description"
        .formatted(
            check.port(),
            check.expected(),
            check.name(),
            check.verdict() == Verdict.MISSING
                ? "nothing"
                : "another device (" + check.found() + ")");
  }

  static List<String> lines(List<PortCheck> checks, DeviceReadings readings) {
    List<List<String>> rows =
        Stream.concat(Stream.of(HEADINGS), checks.stream().map(check -> cells(check, readings)))
            .toList();
    int[] widths =
        IntStream.range(0, HEADINGS.size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    return rows.stream()
        .map(
            row ->
                IntStream.range(0, widths.length)
                    .mapToObj(column -> Strings.padEnd(row.get(column), widths[column], ' '))
                    .collect(Collectors.joining("  "))
                    .stripTrailing())
        .toList();
  }

  private static List<String> cells(PortCheck check, DeviceReadings readings) {
    return List.of(
        check.port().toString().replace("port ", ""),
        check.name(),
        check.expected(),
        check.found().isEmpty() ? "-" : check.found(),
        switch (check.verdict()) {
          case OK -> "ok";
          case MISSING -> "MISSING";
          case WRONG_DEVICE -> "WRONG";
          case UNUSED -> "not used";
          case NOT_SENSED -> "not sensed";
        },
        isFault(check) ? "" : readings.of(check.port()));
  }
}
