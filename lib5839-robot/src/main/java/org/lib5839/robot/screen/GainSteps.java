package org.lib5839.robot.screen;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.tuning.TunedLoop;

/** Steps a gain along the R20 series of round numbers, each about 12 % from the next. */
final class GainSteps {
  private static final int[] HUNDREDTHS = {
    100, 110, 125, 140, 160, 180, 200, 220, 250, 280, 320, 360, 400, 450, 500, 560, 630, 710, 800,
    900
  };
  private static final double ROUNDING = 1e-9;

  private GainSteps() {}

  /**
   * Moves a loop's gain one step up for 1, or down for -1.
   *
   * @throws IllegalArgumentException if it may go no further
   */
  static void step(TunedLoop loop, TunableNumber gain, int way) {
    double value = gain.value();
    try {
      gain.set(next(value, way, smallest(loop, gain)));
    } catch (IllegalArgumentException refusal) {
      if (value != Math.rint(value)) {
        throw refusal;
      }
      // It may be a count or a flag.
      gain.set(value + way);
    }
  }

  /** Returns the next number, where zero and {@code smallest} are neighbours. */
  static double next(double value, int way, double smallest) {
    if (value < 0) {
      return 0 - next(-value, -way, smallest);
    }
    if (value == 0) {
      return way > 0 ? next(smallest * (1 - 2 * ROUNDING), 1, smallest) : 0;
    }
    int decade = (int) Math.floor(Math.log10(value));
    double next =
        IntStream.rangeClosed(decade - 1, decade + 1)
            .boxed()
            .flatMap(
                d ->
                    Arrays.stream(HUNDREDTHS)
                        .mapToObj(h -> BigDecimal.valueOf(h, 2 - d).doubleValue()))
            .filter(candidate -> way * (candidate - value) > ROUNDING * value)
            .min(Comparator.comparing(candidate -> way * candidate))
            .orElse(value);
    return way < 0 && next < smallest ? 0 : next;
  }

  /** A gain that is zero in the code takes its scale from the loop's others. */
  private static double smallest(TunedLoop loop, TunableNumber gain) {
    if (gain.defaultValue() != 0) {
      return Math.abs(gain.defaultValue()) / 100;
    }
    return loop.gains().stream()
            .mapToDouble(other -> Math.abs(other.defaultValue()))
            .filter(size -> size > 0)
            .min()
            .orElse(1)
        / 1000;
  }
}
