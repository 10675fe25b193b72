package org.lib5839.robot.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Fits volts = kS + kV speed + kA acceleration, at the delay that fits best. */
final class ResponseFit {
  /** The least share of the variance of acceleration that a sound fit explains. */
  static final double LEAST_EXPLAINED = 0.85;

  // The ticks that each mean is over: enough to hide the steps of a motor's encoder.
  private static final int SPAN = 10;
  private static final int MOST_DELAY_MILLIS = 120;
  // A wheel that has hardly started has not met its full friction.
  private static final double LEAST_SHARE_OF_SPEED = 0.12;

  private final List<Trace.Window> windows = new ArrayList<>();
  private final double delay;
  private final Regression regression;
  private final double[] solution;
  private final double noise;
  private final double explained;

  ResponseFit(List<Trace> traces) {
    for (Trace trace : traces) {
      for (int i = 0; i + SPAN < trace.size(); i++) {
        windows.add(trace.window(i, i + SPAN));
      }
    }
    double fastest = windows.stream().mapToDouble(Trace.Window::speed).max().orElse(0);
    windows.removeIf(window -> window.speedBefore() < LEAST_SHARE_OF_SPEED * fastest);
    double[] misfits = new double[MOST_DELAY_MILLIS + 1];
    Arrays.setAll(misfits, millis -> misfit(millis / 1000.0));
    delay =
        IntStream.range(0, misfits.length)
                .boxed()
                .min(Comparator.comparingDouble(millis -> misfits[millis]))
                .orElseThrow()
            / 1000.0;
    regression = regress(delay);
    solution = regression.solve();
    double misfit = misfit(delay);
    double mean = windows.stream().mapToDouble(Trace.Window::acceleration).average().orElse(0);
    explained =
        1
            - misfit
                / windows.stream()
                    .mapToDouble(it -> Numbers.square(it.acceleration() - mean))
                    .sum();
    // Windows overlap, so only about one in each half span is new evidence.
    noise = Math.sqrt(misfit / windows.size() * SPAN / 2);
  }

  double kS() {
    return solution[2] / solution[0];
  }

  double kV() {
    return solution[1] / solution[0];
  }

  double kA() {
    return 1 / solution[0];
  }

  double kSSigma() {
    return noise * kA() * regression.sigma(-kS(), 0, 1);
  }

  double kVSigma() {
    return noise * kA() * regression.sigma(-kV(), 1, 0);
  }

  double kASigma() {
    return noise * kA() * regression.sigma(-kA(), 0, 0);
  }

  double delay() {
    return delay;
  }

  /** Refuses a sheet if this fit is bad, and returns its quality in words. */
  String judge(FitSheet sheet) {
    sheet.require(
        explained >= LEAST_EXPLAINED && kA() > 0 && kV() > 0,
        "the robot did not answer to voltage as a rigid robot does; check for a slipping wheel, a loose gear or a swinging mechanism");
    sheet.require(
        delay < MOST_DELAY_MILLIS / 1000.0,
        "the delay is over " + MOST_DELAY_MILLIS + " ms; check the link with 'doctor'");
    return Words.format(
        "it explains %.1f%% of the acceleration (limit %.0f%%)",
        100 * explained, 100 * LEAST_EXPLAINED);
  }

  /** Acceleration is by far the noisiest term, so it is the one explained; that avoids a bias. */
  private Regression regress(double atDelay) {
    Regression fit = new Regression(3);
    windows.forEach(window -> fit.add(terms(window, atDelay), window.acceleration(), 1));
    return fit;
  }

  private double misfit(double atDelay) {
    double[] fitted = regress(atDelay).solve();
    return windows.stream()
        .mapToDouble(
            it ->
                Numbers.square(it.acceleration() - Regression.predict(terms(it, atDelay), fitted)))
        .sum();
  }

  private static double[] terms(Trace.Window window, double atDelay) {
    return new double[] {window.volts(atDelay), -window.speed(), -1};
  }
}
