package org.lib5839.core.field;

/** Checks that the name of something on the field can be saved and shown. */
final class Names {
  private static final int LONGEST = 40;

  private Names() {}

  static void check(String name) {
    if (name.isBlank()
        || name.length() > LONGEST
        || name.chars().anyMatch(c -> "\"“”".indexOf(c) >= 0 || Character.isISOControl(c))) {
      throw new IllegalArgumentException(
          FieldLine.shown(name)
              + " will not do as a name; use 1 to "
              + LONGEST
              + " characters on one line, with no double quote");
    }
  }
}
