package org.lib5839.pursuit.file;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line of a LemLib, tarball or path.jerryio file, however a person or a spreadsheet spaced it.
 *
 * @param number counted from 1
 * @param text without padding at its ends
 */
record TextLine(int number, String text) {
  static final String START = "#PATH-POINTS-START";
  static final String END = "endData";
  static final String PROJECT = "#PATH.JERRYIO-DATA";

  private static final int MOST_CELLS = 12;
  private static final CharMatcher SPACE =
      CharMatcher.whitespace().or(CharMatcher.anyOf("\uFEFF\u200B\u001A")).precomputed();
  private static final CharMatcher SEPARATOR = CharMatcher.anyOf(",;|");
  private static final CharMatcher CELL_PADDING = SPACE.or(CharMatcher.is('"'));
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern MEANT_AS_NUMBER =
      Pattern.compile("(?i)[+-]?(\\.?\\d|(nan|inf|infinity|null|undefined)$)");
  // A spreadsheet's #REF! or #N/A stands where a number was, so it starts no comment.
  private static final Pattern COMMENT = Pattern.compile("//|#(?![A-Z][A-Z/0]{2,6}[!?]|N/A)");

  static TextLine of(int number, String raw) {
    String text = SPACE.trimLeadingFrom(SPACE.or(SEPARATOR).trimTrailingFrom(raw));
    boolean quotedMarker = text.startsWith("\"#") || text.startsWith("\"" + END);
    return new TextLine(
        number, quotedMarker ? CELL_PADDING.trimFrom(text).replace("\"\"", "\"") : text);
  }

  boolean isStart() {
    return startsWith(START);
  }

  boolean isEnd() {
    return text.equalsIgnoreCase(END);
  }

  boolean isProject() {
    return startsWith(PROJECT);
  }

  boolean isBlankOrComment() {
    return CELL_PADDING.or(SEPARATOR).matchesAllOf(text)
        || (COMMENT.matcher(text).lookingAt() && !startsWith("#PATH-") && !isProject());
  }

  /** Returns what follows the marker that starts this line. */
  String after(String marker) {
    return SPACE.trimLeadingFrom(text.substring(marker.length()));
  }

  List<String> cells() {
    String row = text.replace('\u2212', '-');
    Matcher found = COMMENT.matcher(row);
    int comment = found.find() ? found.start() : 0;
    row = comment > 0 ? SPACE.or(SEPARATOR).trimTrailingFrom(row.substring(0, comment)) : row;
    Splitter splitter;
    if (row.contains(";") || row.contains("|")) {
      // Where commas do not part the cells, they are decimal commas.
      splitter = Splitter.on(CharMatcher.anyOf(";|"));
      row = row.replace(',', '.');
    } else {
      splitter = row.contains(",") ? Splitter.on(',') : Splitter.on(SPACE).omitEmptyStrings();
    }
    return splitter.trimResults(CELL_PADDING).limit(MOST_CELLS).splitToList(row);
  }

  /** Returns the cells as numbers, or none unless all of them are finite numbers. */
  double[] numbers() {
    List<String> cells = cells();
    return cells.stream().allMatch(TextLine::isNumber)
        ? cells.stream().mapToDouble(Double::parseDouble).toArray()
        : new double[0];
  }

  /** Returns whether this is words, such as a title or a header, and not a damaged row. */
  boolean isWords() {
    List<String> cells = cells();
    long numeric = cells.stream().filter(cell -> MEANT_AS_NUMBER.matcher(cell).lookingAt()).count();
    boolean sentence =
        SEPARATOR.matchesNoneOf(text) && numeric == 1 && Character.isLetter(text.charAt(0));
    return (numeric == 0 || sentence) && !text.startsWith("#");
  }

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches() && Double.isFinite(Double.parseDouble(cell));
  }

  private boolean startsWith(String marker) {
    return text.regionMatches(/* ignoreCase= */ true, 0, marker, 0, marker.length());
  }
}
