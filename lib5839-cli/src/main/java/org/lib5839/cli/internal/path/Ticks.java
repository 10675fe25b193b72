package org.lib5839.cli.internal.path;

import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.cli.internal.Numbers;

/** Round numbers along an axis. */
record Ticks(double step) {
  /** Returns the least step of 1, 2 or 5 times a power of ten that cuts a span into few parts. */
  static Ticks over(double span, int mostParts) {
    double rough = span / mostParts;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return new Ticks(
        power
            * IntStream.of(1, 2, 5)
                .filter(digit -> digit * power >= rough * 0.999)
                .findFirst()
                .orElse(10));
  }

  List<Double> between(double low, double high) {
    return IntStream.rangeClosed((int) Math.ceil(low / step), (int) Math.floor(high / step + 1e-9))
        .mapToObj(i -> i * step)
        .toList();
  }

  double roundUp(double value) {
    return Math.ceil(value / step - 1e-9) * step;
  }

  String label(double value) {
    return Numbers.fixed(value, (int) Math.max(0, Math.ceil(-Math.log10(step) - 1e-9)));
  }
}
