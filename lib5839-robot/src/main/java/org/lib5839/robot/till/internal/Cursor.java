package org.lib5839.robot.till.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A place in a line's tokens. It remembers what was wanted at the furthest place where a match
 * failed, which is where the mistake most likely is.
 */
final class Cursor {
  private static final int MOST_LISTED = 14;

  private final List<Line.Token> tokens;
  private final Set<String> wantedWords = new LinkedHashSet<>();
  private final Set<String> wantedKinds = new LinkedHashSet<>();
  private int at;
  private int furthest;

  Cursor(List<Line.Token> tokens) {
    this.tokens = tokens;
  }

  int place() {
    return at;
  }

  void moveTo(int place) {
    at = place;
  }

  int furthest() {
    return furthest;
  }

  Line.@Nullable Token peek() {
    return at < tokens.size() ? tokens.get(at) : null;
  }

  /** Takes a word that may well be absent. */
  boolean skip(String word) {
    boolean found = at < tokens.size() && tokens.get(at).means(word);
    at += found ? 1 : 0;
    return found;
  }

  /** Takes one of some words, and returns it as the grammar spells it. */
  @Nullable String takeWord(List<String> words) {
    for (String word : words) {
      if (skip(word)) {
        return word;
      }
    }
    if (reach()) {
      wantedWords.addAll(words);
    }
    return null;
  }

  @Nullable String take(Line.Type type) {
    return at < tokens.size() && tokens.get(at).type() == type ? tokens.get(at++).text() : null;
  }

  /** Notes that a kind of thing, such as "a number", would have done here. */
  void want(String kind) {
    if (reach()) {
      wantedKinds.add(kind);
    }
  }

  /** Like {@link #want}, for a kind that covers everything that was tried here. */
  void wantOnly(String kind) {
    if (reach()) {
      wantedWords.clear();
      wantedKinds.clear();
      wantedKinds.add(kind);
    }
  }

  /** Returns a wanted word that the token at fault resembles. */
  Optional<String> guess() {
    return furthest < tokens.size() && tokens.get(furthest).type() == Line.Type.WORD
        ? Words.nearest(
            tokens.get(furthest).text(),
            wantedWords.stream().filter(word -> word.length() > 1).toList())
        : Optional.empty();
  }

  String found() {
    if (furthest == tokens.size()) {
      return "the end of the line";
    }
    Line.Token token = tokens.get(furthest);
    return Words.quote(
        token.type() == Line.Type.QUOTED ? Words.literal(token.text()) : token.text());
  }

  String wanted() {
    List<String> all =
        Stream.concat(wantedWords.stream().map(Words::quote), wantedKinds.stream())
            .limit(MOST_LISTED)
            .toList();
    int last = all.size() - 1;
    return last == 0
        ? all.get(0)
        : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
  }

  private boolean reach() {
    if (at > furthest) {
      furthest = at;
      wantedWords.clear();
      wantedKinds.clear();
    }
    return at == furthest;
  }
}
