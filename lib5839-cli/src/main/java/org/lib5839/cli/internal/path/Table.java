package org.lib5839.cli.internal.path;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.util.List;
import org.lib5839.pursuit.file.PathEntry;

/** Lays out rows of fixed columns, so that each can be printed as soon as it is known. */
final class Table {
  private static final int WIDEST_NAME = 40;

  private final int nameWidth;
  private final int[] widths;

  /**
   * Makes a table whose columns are a number, a name, and then these.
   *
   * @param widths negative for a column of words, which is aligned to the left
   */
  Table(List<PathEntry> entries, int... widths) {
    nameWidth =
        Math.min(
            WIDEST_NAME,
            entries.stream()
                .mapToInt(entry -> entry.label().length())
                .reduce("name".length(), Math::max));
    this.widths = widths;
  }

  String row(Object number, String name, String... cells) {
    StringBuilder row = new StringBuilder(Strings.padStart(number.toString(), 3, ' '));
    row.append("  ")
        .append(Strings.padEnd(Ascii.truncate(printable(name), nameWidth, "..."), nameWidth, ' '));
    for (int i = 0; i < cells.length; i++) {
      row.append("  ")
          .append(
              widths[i] < 0
                  ? Strings.padEnd(cells[i], -widths[i], ' ')
                  : Strings.padStart(cells[i], widths[i], ' '));
    }
    return row.toString().stripTrailing();
  }

  /** Keeps a file's text from steering the terminal. */
  static String printable(String text) {
    return CharMatcher.javaIsoControl().replaceFrom(text, ' ');
  }
}
