package org.lib5839.cli.internal.path;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Reads an option that is one of a few words, and names them in lower case when it is not. */
final class Choices {
  private Choices() {}

  static <E extends Enum<E>> E pick(String option, String word, List<E> choices) {
    return choices.stream()
        .filter(choice -> choice.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    option
                        + " is '"
                        + word
                        + "'; use one of "
                        + choices.stream()
                            .map(Choices::wordFor)
                            .collect(Collectors.joining(", "))));
  }

  static String wordFor(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }
}
