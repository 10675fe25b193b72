package org.lib5839.pursuit.file;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as the path.jerryio editor writes them: three decimals, less any trailing zeros. */
final class Decimals {
  private Decimals() {}

  static BigDecimal rounded(double value) {
    return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_EVEN);
  }

  static String of(double value) {
    return rounded(value).stripTrailingZeros().toPlainString();
  }
}
