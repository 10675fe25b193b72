package org.lib5839.cli.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.lib5839.core.units.Units;

/** Numbers for people and files: a decimal point in every locale, and never a negative zero. */
public final class Numbers {
  private Numbers() {}

  /** Returns a finite number with so many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns such as "1.50 in". */
  public static String inInches(double meters) {
    return fixed(meters / Units.METERS_PER_INCH, 2) + " in";
  }

  /** Returns such as "1.50 s". */
  public static String inSeconds(double seconds) {
    return fixed(seconds, 2) + " s";
  }
}
