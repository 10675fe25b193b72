package org.lib5839.cli.internal.calibrate;

import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lib5839.core.units.Length;
import org.lib5839.pursuit.Path;
import org.lib5839.robot.calibration.CalibrationResult;

/** A table of simulated calibrations' errors against the truth, a seed a row, and their worst. */
final class Scores {
  private static final List<String> HEADINGS =
      List.of(
          "time s",
          "diameter %",
          "offset in",
          "track in",
          "IMU %",
          "length in",
          "width in",
          "stray in");
  private static final List<Integer> DECIMALS = List.of(1, 3, 3, 3, 3, 1, 1, 2);

  private final PrintWriter out;
  private final List<Path> paths;
  private final double[] worst;
  private int runs;
  private int failures;
  private boolean measured;

  Scores(PrintWriter out, List<Path> paths) {
    this.out = out;
    this.paths = paths;
    worst = new double[HEADINGS.size() - (paths.isEmpty() ? 1 : 0)];
  }

  void add(Outcome outcome) {
    if (runs++ == 0) {
      out.println("Errors against the simulator's truth, and the floor that was used:");
      out.println(row("seed", HEADINGS.subList(0, worst.length).stream()));
    }
    CalibrationResult result = outcome.result();
    if (!result.succeeded()) {
      failures++;
      String why =
          Stream.concat(
                  result.fits().stream().map(CalibrationResult.Fit::refusal),
                  Stream.of(result.stoppedBecause()))
              .flatMap(Optional::stream)
              .findFirst()
              .orElseThrow();
      out.println(row(Long.toString(outcome.seed()), Stream.of()) + " failed: " + why);
      return;
    }
    double stray =
        paths.stream()
            .mapToDouble(
                path -> outcome.strayOn(path).map(Length::inches).orElse(Double.POSITIVE_INFINITY))
            .max()
            .orElse(0);
    failures += Double.isFinite(stray) ? 0 : 1;
    double[] errors = {
      result.duration().seconds(),
      100 * outcome.diameterError(),
      outcome.offsetError().inches(),
      outcome.trackError().inches(),
      100 * outcome.imuError(),
      outcome.floorUsed().length().inches(),
      outcome.floorUsed().width().inches(),
      stray
    };
    measured = true;
    Arrays.setAll(worst, i -> Math.max(worst[i], errors[i]));
    out.println(row(Long.toString(outcome.seed()), cells(errors)));
  }

  /** Ends the table, and returns whether every robot was calibrated and arrived on every path. */
  boolean finish() {
    if (runs > 1) {
      if (measured) {
        out.println(row("worst", cells(worst)));
      }
      out.printf(
          Locale.ROOT,
          "%d of %d robots were calibrated%s.%n",
          runs - failures,
          runs,
          paths.isEmpty() ? "" : " and then drove all " + paths.size() + " paths");
    }
    return failures == 0;
  }

  private Stream<String> cells(double[] numbers) {
    return IntStream.range(0, worst.length)
        .mapToObj(
            i ->
                Double.isFinite(numbers[i])
                    ? String.format(Locale.ROOT, "%." + DECIMALS.get(i) + "f", numbers[i])
                    : "no arrival");
  }

  private static String row(String first, Stream<String> cells) {
    return "%5s".formatted(first) + cells.map("%11s"::formatted).collect(Collectors.joining());
  }
}
