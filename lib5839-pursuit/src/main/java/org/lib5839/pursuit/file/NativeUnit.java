package org.lib5839.pursuit.file;

import static org.lib5839.core.units.Units.compass;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.units.Units;

/**
 * The units of the native format, which are those that teams think in. Not every SI double is a
 * double of inches times 0.0254, so a number of over 15 digits is converted in exact decimals. That
 * lets 24 in read as {@code 24}, and still brings every value back to the last bit.
 */
enum NativeUnit {
  /** Also inches per second, and per second squared. */
  INCHES(Units.METERS_PER_INCH, 0),
  /** Also degrees per second. */
  DEGREES(Math.toRadians(1), 0),
  COMPASS(-Math.toRadians(1), 90),
  /** Seconds and fractions. */
  PLAIN(1, 0);

  private static final int SHORT_DIGITS = 15;
  private static final int LONG_DIGITS = 18;
  private static final double MAX_NUMBER = 1e9;

  private final double factor;
  private final double zero;

  NativeUnit(double factor, double zero) {
    this.factor = factor;
    this.zero = zero;
  }

  /** Returns a number of the file in SI. */
  double read(Json number) {
    double value = number.number(-MAX_NUMBER, MAX_NUMBER);
    if (this == PLAIN || value == 0 || new BigDecimal(number.text()).precision() <= SHORT_DIGITS) {
      return toSi(value);
    }
    return new BigDecimal(number.text())
        .subtract(new BigDecimal(zero))
        .multiply(new BigDecimal(factor))
        .doubleValue();
  }

  /** Returns the text that {@link #read} turns into exactly this SI value. */
  String write(double si) {
    Require.between("a number in a path file", si / factor, -MAX_NUMBER, MAX_NUMBER);
    if (this != COMPASS && Double.compare(si, -0.0) == 0) {
      return "-0.0";
    }
    if (this == PLAIN) {
      return BigDecimal.valueOf(si).stripTrailingZeros().toPlainString();
    }
    BigDecimal exact =
        new BigDecimal(si)
            .divide(new BigDecimal(factor), new MathContext(LONG_DIGITS))
            .add(new BigDecimal(zero));
    BigDecimal rounded = exact.setScale(9, RoundingMode.HALF_EVEN);
    BigDecimal usual =
        this == COMPASS && rounded.signum() < 0 ? rounded.add(BigDecimal.valueOf(360)) : rounded;
    for (BigDecimal candidate : List.of(usual, rounded)) {
      String text = candidate.stripTrailingZeros().toPlainString();
      if (new BigDecimal(text).precision() <= SHORT_DIGITS
          && toSi(Double.parseDouble(text)) == si) {
        return text;
      }
    }
    return exact.setScale(exact.scale() + Math.max(0, LONG_DIGITS - exact.precision())).toString();
  }

  private double toSi(double value) {
    return this == COMPASS ? compass(value).radians() : value * factor;
  }
}
