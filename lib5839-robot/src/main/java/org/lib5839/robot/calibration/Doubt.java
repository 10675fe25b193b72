package org.lib5839.robot.calibration;

import com.google.errorprone.annotations.FormatMethod;

/** Ends a calibration at once, with the motors stopped and nothing saved. */
final class Doubt extends RuntimeException {
  /** Takes what went wrong and its mend, as a format and its values. */
  @FormatMethod
  Doubt(String format, Object... values) {
    super(Words.format(format, values), null, false, false);
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
