package org.lib5839.robot.till.internal;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** How Till spells its words, names and numbers. */
public final class Words {
  static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

  // Adding to these would break programs that use the word as a variable.
  private static final Set<String> RESERVED =
      Set.of(
          "and", "or", "not", "mod", "true", "false", "timer", "while", "until", "inches",
          "degrees", "seconds", "times");

  private static final Map<String, String> SPELLINGS =
      Map.ofEntries(
          Map.entry("inch", "inches"),
          Map.entry("degree", "degrees"),
          Map.entry("second", "seconds"),
          Map.entry("time", "times"),
          Map.entry("toward", "towards"),
          Map.entry("forwards", "forward"),
          Map.entry("backwards", "backward"),
          Map.entry("backward", "backwards"),
          Map.entry("counterclockwise", "anticlockwise"),
          Map.entry("==", "="),
          Map.entry("percent", "%"));

  private static final int LONGEST_QUOTE = 40;

  private Words() {}

  /** Returns a number with no exponent and no needless zeros. */
  public static String number(double value) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  static boolean means(String typed, String word) {
    return typed.equalsIgnoreCase(word) || word.equals(SPELLINGS.get(lower(typed)));
  }

  static boolean isReserved(String word) {
    return RESERVED.contains(lower(word));
  }

  static String literal(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** Returns a user's text, shortened to fit in a message. */
  static String quote(String text) {
    boolean fits = text.codePointCount(0, text.length()) <= LONGEST_QUOTE;
    return "'"
        + (fits ? text : text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...")
        + "'";
  }

  /** Returns the choice that a word is probably a misspelling of. */
  static Optional<String> nearest(String typed, Collection<String> choices) {
    int allowed = typed.length() > 3 ? 2 : 1;
    return choices.stream()
        .filter(choice -> Math.abs(choice.length() - typed.length()) <= allowed)
        .filter(choice -> edits(lower(typed), lower(choice)) <= allowed)
        .min(Comparator.comparingInt(choice -> edits(lower(typed), lower(choice))));
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }

  /** Counts insertions, deletions, changes and swaps of neighbours. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
