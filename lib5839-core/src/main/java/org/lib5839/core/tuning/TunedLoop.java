package org.lib5839.core.tuning;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.lib5839.core.action.Action;
import org.lib5839.core.control.PidGains;

/**
 * A feedback loop that a tuner can offer: its gains, a move that tests them, and its error.
 *
 * @param gains the numbers to tune, usually {@link Tunable#numbers()} of its {@link PidGains}
 * @param testMove makes a short, safe move, and is asked again for each test
 * @param error the target less the measurement on this tick, in SI units
 * @param unit the unit in which to show the error
 */
public record TunedLoop(
    String name,
    List<TunableNumber> gains,
    Supplier<Action> testMove,
    DoubleSupplier error,
    DisplayUnit unit) {
  public TunedLoop {
    gains = List.copyOf(gains);
    if (gains.isEmpty()) {
      throw new IllegalArgumentException("the loop '" + name + "' has no gain to tune; give one");
    }
  }
}
