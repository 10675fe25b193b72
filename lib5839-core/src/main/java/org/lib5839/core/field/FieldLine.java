package org.lib5839.core.field;

import static org.lib5839.core.units.Units.inches;

import com.google.common.base.Ascii;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Vector2;

/** One line of a field file: a kind, perhaps a name, then words that each take numbers. */
final class FieldLine {
  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*+\"?|#.*+|[^\\s\\p{Z}\"#()]++");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,3})?");
  private static final double LARGEST = 100_000;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Map<String, List<Double>> numbers = new HashMap<>();
  private String kind = "";

  FieldLine(String text) {
    // Word processors curl quotes.
    Matcher matcher = TOKEN.matcher(text.replace('“', '"').replace('”', '"'));
    while (matcher.find() && !matcher.group().startsWith("#")) {
      String token = matcher.group();
      if (!token.equals(",")) {
        tokens.add(token.endsWith(",") ? token.substring(0, token.length() - 1) : token);
      }
    }
    if (!tokens.isEmpty()) {
      kind = tokens.removeFirst().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the first word in lower case, or "" for a line with only space or a comment. */
  String kind() {
    return kind;
  }

  /** Takes the rest of the line as exactly this many numbers. */
  List<Double> bareNumbers(int count) {
    numbers.put(kind, tokens.stream().map(FieldLine::parse).toList());
    return exactly(kind, count);
  }

  /** Takes the rest of the line as a name, which it returns, and then any of these words. */
  String nameAnd(String... words) {
    List<String> allowed = List.of(words);
    String name = tokens.isEmpty() ? "" : tokens.removeFirst();
    if (name.isEmpty() || allowed.contains(name)) {
      throw new IllegalArgumentException(
          "this " + kind + " has no name; put one after '" + kind + "'");
    }
    if (name.startsWith("\"") && (name.length() < 2 || !name.endsWith("\""))) {
      throw new IllegalArgumentException("the name has no closing quote; add one");
    }
    List<Double> current = null;
    for (String token : tokens) {
      String word = token.toLowerCase(Locale.ROOT);
      if (allowed.contains(word)) {
        current = new ArrayList<>();
        if (numbers.put(word, current) != null) {
          throw new IllegalArgumentException("'" + word + "' is given twice; keep one");
        }
      } else if (current == null || Character.isLetter(token.charAt(0))) {
        throw new IllegalArgumentException(
            "a "
                + kind
                + " does not take "
                + shown(token)
                + "; it takes "
                + String.join(", ", allowed)
                + ", with no units, and a name with spaces needs double quotes");
      } else {
        current.add(parse(token));
      }
    }
    return name.replace("\"", "");
  }

  double number(String word) {
    return exactly(word, 1).get(0);
  }

  double number(String word, double otherwise) {
    return numbers.containsKey(word) ? number(word) : otherwise;
  }

  Vector2 point(String word) {
    List<Double> pair = exactly(word, 2);
    return inches(pair.get(0), pair.get(1));
  }

  List<Vector2> points(String word) {
    List<Double> values = given(word);
    if (values.isEmpty() || values.size() % 2 != 0) {
      throw new IllegalArgumentException(
          "'" + word + "' has " + values.size() + " numbers; give an x and a y for each point");
    }
    return IntStream.range(0, values.size() / 2)
        .mapToObj(i -> inches(values.get(2 * i), values.get(2 * i + 1)))
        .toList();
  }

  static String shown(String token) {
    return "'" + Ascii.truncate(token, 40, "...").replaceAll("\\p{Cc}", "?") + "'";
  }

  private List<Double> exactly(String word, int count) {
    List<Double> values = given(word);
    if (values.size() != count) {
      throw new IllegalArgumentException(
          "'"
              + word
              + "' takes "
              + count
              + (count == 1 ? " number" : " numbers")
              + ", but has "
              + values.size());
    }
    return values;
  }

  private List<Double> given(String word) {
    List<Double> values = numbers.get(word);
    if (values == null) {
      throw new IllegalArgumentException("this " + kind + " has no '" + word + "'; add it");
    }
    return values;
  }

  private static double parse(String token) {
    String plain = token.replace('−', '-').replace('–', '-');
    if (!NUMBER.matcher(plain).matches()) {
      throw new IllegalArgumentException(
          shown(token)
              + " is not a number; write it like -12.5, with no unit and a space between numbers");
    }
    return Require.between("a number", Double.parseDouble(plain), -LARGEST, LARGEST);
  }
}
