package org.lib5839.robot.till.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lib5839.core.asset.BadFileException;

/**
 * One line of a file, cut into tokens.
 *
 * @param number from 1
 * @param comment what follows a {@code #}
 */
record Line(String file, int number, int indent, List<Token> tokens, Optional<String> comment) {
  enum Type {
    /** A word or a symbol. */
    WORD,
    DIGITS,
    QUOTED
  }

  record Token(Type type, String text) {
    boolean means(String word) {
      return type == Type.WORD && Words.means(text, word);
    }
  }

  private static final Pattern DIGITS = Pattern.compile("\\d+\\.?\\d*|\\.\\d+");
  private static final Pattern SYMBOL = Pattern.compile("[<>!=]=|[-+*/%(),<>=]");

  // A tablet's keyboard or a word processor puts these in place of the plain ones.
  private static final String CURLY_QUOTES = "\u201c\u201d\u201e";
  private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";
  private static final String SINGLE_QUOTES = "'`\u2018\u2019";
  // Deleting one of these would change what the line means.
  private static final Map<Character, String> STAND_INS =
      Map.of(
          '\u2264', "<=", '\u2265', ">=", '\u2260', "!=", '\u00d7', "*", '\u00f7', "/", '&', "and",
          '|', "or", '!', "not");

  static Line cut(String file, int number, String text) {
    Line line = new Line(file, number, 0, List.of(), Optional.empty());
    if (text.length() > Limits.LINE_LENGTH) {
      throw line.fault("this line is over " + Limits.LINE_LENGTH + " characters; shorten it");
    }
    if (text.chars().anyMatch(c -> Character.isISOControl(c) && c != '\t')) {
      throw line.fault("this line holds a control character; delete it and type it again");
    }
    List<Token> tokens = new ArrayList<>();
    int indent = text.length() - text.stripLeading().length();
    int at = 0;
    while (at < text.length() && text.charAt(at) != '#') {
      at = line.cutToken(text, at, tokens);
    }
    Optional<String> comment =
        at < text.length() ? Optional.of(text.substring(at + 1).strip()) : Optional.empty();
    return new Line(file, number, indent, tokens, comment);
  }

  BadFileException fault(String reason) {
    return new BadFileException(file, number, reason);
  }

  boolean startsWith(String word) {
    return !tokens.isEmpty() && tokens.get(0).means(word);
  }

  Line withoutFirst() {
    return new Line(file, number, indent, tokens.subList(1, tokens.size()), comment);
  }

  /** Returns where the next token may begin. */
  private int cutToken(String text, int at, List<Token> into) {
    char first = text.charAt(at);
    if (Character.isWhitespace(first) || Character.isSpaceChar(first)) {
      return at + 1;
    }
    if (first == '"' || CURLY_QUOTES.indexOf(first) >= 0) {
      return cutQuoted(text, at, into);
    }
    if (DASHES.indexOf(first) >= 0) {
      into.add(new Token(Type.WORD, "-"));
      return at + 1;
    }
    for (Pattern pattern : List.of(Words.WORD, DIGITS, SYMBOL)) {
      Matcher match = pattern.matcher(text).region(at, text.length());
      if (match.lookingAt()) {
        into.add(new Token(pattern.equals(DIGITS) ? Type.DIGITS : Type.WORD, match.group()));
        return match.end();
      }
    }
    int stray = text.codePointAt(at);
    String mend =
        STAND_INS.containsKey(first) ? "write '" + STAND_INS.get(first) + "'" : "delete it";
    throw fault(
        SINGLE_QUOTES.indexOf(first) >= 0
            ? "put a name in double quotes, like \"intake\""
            : "Till has no use for '%s' (U+%04X); %s"
                .formatted(Character.toString(stray), stray, mend));
  }

  private int cutQuoted(String text, int start, List<Token> into) {
    String closers = text.charAt(start) == '"' ? "\"" : "\"" + CURLY_QUOTES;
    StringBuilder content = new StringBuilder();
    int at = start + 1;
    while (at < text.length() && closers.indexOf(text.charAt(at)) < 0) {
      if (text.startsWith("\\\"", at) || text.startsWith("\\\\", at)) {
        at++;
      }
      content.append(text.charAt(at++));
    }
    if (at == text.length()) {
      throw fault("a quote is never closed; add \" after the name");
    }
    into.add(new Token(Type.QUOTED, content.toString()));
    return at + 1;
  }
}
