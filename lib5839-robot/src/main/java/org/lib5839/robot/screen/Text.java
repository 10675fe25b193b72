package org.lib5839.robot.screen;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.lib5839.core.io.Request;

/** Fits text to the Brain's monospace, ASCII-only fonts. */
final class Text {
  private static final Pattern ACCENTS = Pattern.compile("[\\p{M}°]");
  private static final Pattern SPACES = Pattern.compile("\\s");
  private static final Pattern UNPRINTABLE = Pattern.compile("[^ -~]");
  private static final String MORE = "..";

  private Text() {}

  /** Returns a character's width. A small one may be a little narrower on a real Brain. */
  static int width(Request.TextSize size) {
    return height(size) / 2;
  }

  static int height(Request.TextSize size) {
    return switch (size) {
      case SMALL -> 16;
      case MEDIUM -> 20;
      case LARGE -> 40;
    };
  }

  /** Returns text that the Brain can show, cut short if need be. */
  static String fit(String text, int columns) {
    String plain = plain(text);
    return plain.length() <= columns ? plain : plain.substring(0, columns - MORE.length()) + MORE;
  }

  /** Breaks text into lines, at spaces unless that would lose its end. */
  static List<String> wrap(String text, int columns, int mostLines) {
    List<String> lines = new ArrayList<>();
    String rest = plain(text).strip();
    while (rest.length() > columns && lines.size() < mostLines - 1) {
      int space = rest.lastIndexOf(' ', columns);
      int room = columns * (mostLines - lines.size() - 1);
      boolean losesEnd = rest.length() - space - 1 > room && rest.length() - columns <= room;
      int end = space <= 0 || losesEnd ? columns : space;
      lines.add(rest.substring(0, end));
      rest = rest.substring(end).strip();
    }
    lines.add(fit(rest, columns));
    return lines;
  }

  /** Returns a number to three figures, in at most nine characters. */
  static String figures(double value) {
    if (value != 0 && !(Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7)) {
      return String.format(Locale.ROOT, "%.1e", value);
    }
    return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  /** Returns a number to one decimal place, at the right of a fixed width. */
  static String tenths(double value, int columns) {
    double tenths = Math.rint(10 * value);
    long size = (long) Math.abs(tenths);
    // String.format costs a kilobyte a call, so it is kept for numbers that a long cannot hold.
    String number =
        Math.abs(tenths) < 1e15
            ? (tenths < 0 ? "-" : "") + size / 10 + "." + size % 10
            : String.format(Locale.ROOT, "%.1f", value);
    return " ".repeat(Math.max(0, columns - number.length())) + fit(number, columns);
  }

  private static String plain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        String bare =
            ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
        return UNPRINTABLE.matcher(SPACES.matcher(bare).replaceAll(" ")).replaceAll("?");
      }
    }
    return text;
  }
}
