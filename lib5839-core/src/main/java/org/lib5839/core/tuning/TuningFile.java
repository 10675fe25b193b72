package org.lib5839.core.tuning;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.asset.BadFileException;

/**
 * The saved values of tunables: a version line, then lines of {@code name = value unit}. A save
 * keeps the comments, the order and the names that it does not know.
 */
public final class TuningFile {
  /** The size limit, in bytes. */
  public static final int LIMIT = 1_000_000;

  private static final int VERSION = 1;
  private static final Pattern HEADER = Pattern.compile("lib5839-tuning\\h+(\\d{1,6})\\h*(#.*)?");
  // A name may hold '#' or '=', as a device's may, so the '=' that counts is the one before a
  // number.
  private static final Pattern VALUE =
      Pattern.compile(
          "=\\h*+([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)"
              + "\\h*+([A-Za-z][A-Za-z/^2]*+)?\\h*+(#.*+)?$");

  /** A file with no values. */
  public static final TuningFile EMPTY =
      read(
          Asset.ofText(
              "tuning.txt",
              "lib5839-tuning %s\n# These replace the values in the code. Delete a line to undo it.\n"
                  .formatted(VERSION)));

  private record Entry(int line, double value, String unit, String comment) {}

  private final String name;
  private final List<String> lines;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  private TuningFile(String name, List<String> lines) {
    this.name = name;
    this.lines = lines;
    boolean versioned = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace('\u00a0', ' ').strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (versioned) {
        readEntry(line, i + 1);
      } else {
        checkHeader(line, i + 1);
        versioned = true;
      }
    }
    if (!versioned) {
      throw new BadFileException(
          name, "it has no version line; start it with 'lib5839-tuning 1', or delete it");
    }
  }

  /**
   * Reads a tuning file.
   *
   * @throws BadFileException naming the line at fault
   */
  public static TuningFile read(Asset file) {
    if (file.length() > LIMIT) {
      throw new BadFileException(file.name(), "it is over the limit of 1 MB for a tuning file");
    }
    return new TuningFile(file.name(), file.lines());
  }

  /** Returns the file's text. */
  public String text() {
    return String.join("\n", lines) + "\n";
  }

  String name() {
    return name;
  }

  Set<String> names() {
    return entries.keySet();
  }

  int lineOf(String tunable) {
    Entry entry = entries.get(tunable);
    return entry == null ? 0 : entry.line();
  }

  OptionalDouble valueOf(TunableNumber number) {
    Entry entry = entries.get(number.name());
    if (entry == null) {
      return OptionalDouble.empty();
    }
    String unit = number.unit().symbol();
    if (!entry.unit().isEmpty() && !entry.unit().equalsIgnoreCase(unit)) {
      throw new BadFileException(
          name,
          entry.line(),
          "%s is given in '%s'; give it %s"
              .formatted(
                  number.name(), entry.unit(), unit.isEmpty() ? "no unit" : "in '" + unit + "'"));
    }
    return OptionalDouble.of(entry.value());
  }

  TuningFile with(List<TunableNumber> changes) {
    List<@Nullable String> edited = new ArrayList<>(lines);
    for (TunableNumber number : changes) {
      Entry entry = entries.get(number.name());
      String line = number.isTuned() ? lineFor(number) : null;
      if (entry == null) {
        edited.add(line);
      } else {
        edited.set(entry.line() - 1, line == null ? null : (line + " " + entry.comment()).strip());
      }
    }
    return new TuningFile(name, edited.stream().filter(Objects::nonNull).toList());
  }

  private static String lineFor(TunableNumber number) {
    String digits = BigDecimal.valueOf(number.value()).stripTrailingZeros().toPlainString();
    return (number.name() + " = " + digits + " " + number.unit().symbol()).strip();
  }

  private void checkHeader(String line, int lineNumber) {
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      throw new BadFileException(
          name, lineNumber, "a tuning file starts with 'lib5839-tuning 1'; add that line");
    }
    if (Integer.parseInt(header.group(1)) > VERSION) {
      throw new BadFileException(
          name, lineNumber, "it is of version " + header.group(1) + "; update lib5839 to read it");
    }
  }

  private void readEntry(String line, int lineNumber) {
    if (line.indexOf('=') < 1) {
      throw new BadFileException(name, lineNumber, "write the line as 'name = value'");
    }
    Matcher value = VALUE.matcher(line);
    if (!value.find() || !Double.isFinite(Double.parseDouble(value.group(1)))) {
      throw new BadFileException(
          name, lineNumber, "give one finite number with a decimal point, such as 1.5");
    }
    String key = line.substring(0, value.start()).strip();
    Entry before =
        entries.put(
            key,
            new Entry(
                lineNumber,
                Double.parseDouble(value.group(1)),
                Objects.requireNonNullElse(value.group(2), ""),
                Objects.requireNonNullElse(value.group(3), "")));
    if (before != null) {
      throw new BadFileException(
          name, lineNumber, key + " is also set on line " + before.line() + "; delete one");
    }
  }
}
