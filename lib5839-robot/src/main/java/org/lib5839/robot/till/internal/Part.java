package org.lib5839.robot.till.internal;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.errorprone.annotations.Immutable;

/**
 * One word or slot of a {@link Form}.
 *
 * @param sample the word itself, or what a new block holds in this slot
 * @param choices the words of a choice, or the one {@link Menu} or {@link Amount} of the slot
 */
@Immutable
public record Part(Kind kind, String sample, ImmutableList<String> choices) {
  /** What goes in a part. */
  public enum Kind {
    WORD,
    /** An input: any expression that gives a number. */
    NUMBER,
    /** An input: any expression that is true or false. */
    CONDITION,
    CHOICE,
    /** A name from a menu, in quotes. */
    NAME,
    /** Any text, in quotes. */
    TEXT,
    VARIABLE,
    DIGITS,
    /** The rest of the line. */
    REMARK
  }

  /** Reads a part of a pattern, as {@link Form} describes. */
  static Part of(String pattern) {
    String rest = pattern.substring(1);
    if (pattern.contains("|")) {
      ImmutableList<String> words = ImmutableList.copyOf(Splitter.on('|').split(pattern));
      return new Part(Kind.CHOICE, words.get(0), words);
    }
    int colon = pattern.indexOf(':');
    if (colon >= 0) {
      return new Part(
          Kind.NUMBER, pattern.substring(colon + 1), ImmutableList.of(pattern.substring(0, colon)));
    }
    return switch (pattern.charAt(0)) {
      case '@' -> new Part(Kind.NAME, Menu.valueOf(rest).noun(), ImmutableList.of(rest));
      case '?' -> new Part(Kind.CONDITION, "true", ImmutableList.of());
      case '$' -> new Part(Kind.VARIABLE, rest, ImmutableList.of());
      case '\'' -> new Part(Kind.TEXT, rest, ImmutableList.of());
      case '0' -> new Part(Kind.DIGITS, pattern, ImmutableList.of());
      case '~' -> new Part(Kind.REMARK, rest, ImmutableList.of());
      default -> new Part(Kind.WORD, pattern, ImmutableList.of());
    };
  }

  /** Returns whether it holds an expression. */
  public boolean isInput() {
    return kind == Kind.NUMBER || kind == Kind.CONDITION;
  }

  /** Returns whether it holds a string. */
  public boolean isField() {
    return kind != Kind.WORD && !isInput();
  }

  /** Returns the menu of a name. */
  public Menu menu() {
    return Menu.valueOf(choices.get(0));
  }

  /** Returns what a number stands for. */
  public Amount amount() {
    return Amount.valueOf(choices.get(0));
  }
}
