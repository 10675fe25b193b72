package org.lib5839.cli.path;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.lib5839.core.units.Units;

/** Numbers for people and files: a decimal point in every locale, and never a negative zero. */
final class Numbers {
  private Numbers() {}

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  static String inInches(double meters) {
    return fixed(meters / Units.METERS_PER_INCH, 2) + " in";
  }

  static String inSeconds(double seconds) {
    return fixed(seconds, 2) + " s";
  }
}
