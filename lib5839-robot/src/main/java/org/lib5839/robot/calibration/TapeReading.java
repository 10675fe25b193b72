package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.meters;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Units;

/** Reads a length as people type it off a tape measure: 47.5, 47,5, 47 3/16, 47" or 120.6 cm. */
final class TapeReading {
  private static final int LONGEST = 40;
  private static final Pattern LENGTH =
      Pattern.compile(
          "(\\d+(?:[.,]\\d*)?)(?:[\\h+-]+(\\d+)\\h*/\\h*(\\d+))?\\h*(|\"|in|inch|inches|mm|cm|m)");

  private TapeReading() {}

  static Optional<Length> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher match = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
    if (!match.matches()) {
      return Optional.empty();
    }
    double fraction =
        match.group(2) == null
            ? 0
            : Double.parseDouble(match.group(2)) / Double.parseDouble(match.group(3));
    double number = Double.parseDouble(match.group(1).replace(',', '.')) + fraction;
    double unit =
        switch (match.group(4)) {
          case "mm" -> 0.001;
          case "cm" -> 0.01;
          case "m" -> 1;
          default -> Units.METERS_PER_INCH;
        };
    return fraction < 1 ? Optional.of(meters(number * unit)) : Optional.empty();
  }
}
