package org.lib5839.cli.internal.calibrate;

import java.io.PrintWriter;
import java.util.Locale;
import org.lib5839.robot.calibration.CalibrationResult;
import org.lib5839.robot.calibration.CalibrationResult.Fit;
import org.lib5839.robot.calibration.CalibrationResult.Value;

/** Prints what a calibration found. */
final class Printout {
  private Printout() {}

  static void print(CalibrationResult result, PrintWriter out) {
    result.findings().forEach(finding -> Terminal.printWrapped(out, "Found: ", finding + "."));
    int width =
        result.fits().stream()
            .flatMap(fit -> fit.values().stream())
            .mapToInt(value -> value.name().length())
            .max()
            .orElse(1);
    if (!result.fits().isEmpty()) {
      out.println(row(width, "", "old", "new", "+-", ""));
    }
    for (Fit fit : result.fits()) {
      Terminal.printWrapped(out, fit.name() + ": ", fit.quality());
      for (Value value : fit.values()) {
        out.println(
            row(
                width,
                value.name(),
                number(value.before(), value),
                number(value.after(), value),
                Double.isNaN(value.uncertainty()) ? "" : number(value.uncertainty(), value),
                value.unit()));
      }
      fit.refusal().ifPresent(why -> Terminal.printWrapped(out, "  REFUSED: ", why + "."));
    }
    result.stoppedBecause().ifPresent(why -> Terminal.printWrapped(out, "Stopped: ", why + "."));
  }

  private static String number(double number, Value of) {
    if (of.name().endsWith(" reversed")) {
      return number == 0 ? "no" : "yes";
    }
    return String.format(
        Locale.ROOT, of.unit().equals("in") || of.before() > 2 ? "%.3f" : "%.4f", number);
  }

  private static String row(
      int width, String name, String before, String after, String sigma, String unit) {
    String padded = name + " ".repeat(width - name.length());
    return "  %s %9s %9s %8s  %s".formatted(padded, before, after, sigma, unit).stripTrailing();
  }
}
