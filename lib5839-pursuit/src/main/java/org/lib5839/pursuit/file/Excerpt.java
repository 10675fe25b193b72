package org.lib5839.pursuit.file;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;

/** Quotes a user's text in a message, short and on one line. */
final class Excerpt {
  private static final int LONGEST = 50;

  private Excerpt() {}

  static String of(String text) {
    return "'"
        + CharMatcher.javaIsoControl().replaceFrom(Ascii.truncate(text, LONGEST, "..."), ' ')
        + "'";
  }
}
