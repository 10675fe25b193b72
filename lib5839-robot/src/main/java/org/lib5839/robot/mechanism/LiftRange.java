package org.lib5839.robot.mechanism;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleSupplier;
import org.lib5839.core.Require;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.units.Quantity;

/** A lift's soft limits, presets and tolerance as they are tuned, in metres or radians. */
final class LiftRange<Q extends Quantity<Q>> {
  private final Mechanism lift;
  private final LiftSpec<Q> spec;
  private final Tunable<LiftSpec.Limits<Q>> limits;
  private final Tunable<Q> tolerance;
  private final Map<String, Tunable<Q>> presets = new LinkedHashMap<>();

  LiftRange(Mechanism lift, LiftSpec<Q> spec) {
    this.lift = lift;
    this.spec = spec;
    limits = lift.tunable("limits", spec.limits()).onChange(this::check);
    Q usual = spec.bottom().withSi(spec.isArm() ? degrees(1).si() : inches(0.15).si());
    tolerance =
        lift.tunable("tolerance", usual).onChange(q -> Require.positive("a lift's tolerance", q));
    spec.presets().forEach((name, at) -> presets.put(name, lift.tunable("presets/" + name, at)));
  }

  double low() {
    return limits.get().low().si();
  }

  double high() {
    return limits.get().high().si();
  }

  double tolerance() {
    return tolerance.get().si();
  }

  double limited(double position) {
    return Math.max(low(), Math.min(high(), position));
  }

  boolean excludes(double position) {
    return Math.abs(limited(position) - position) > tolerance();
  }

  /** Raises an alert if a target is beyond the limits, and otherwise clears it. */
  void report(double target) {
    if (excludes(target)) {
      lift.raise(
          "limit",
          "%s was sent to %s, beyond its limits of %s to %s"
              .formatted(
                  lift, spec.bottom().withSi(target), limits.get().low(), limits.get().high()));
    } else {
      lift.clear("limit");
    }
  }

  DoubleSupplier preset(String name) {
    Tunable<Q> position = presets.get(name);
    if (position == null) {
      throw new IllegalArgumentException(
          lift + " has no preset '" + name + "'; use one of " + presets.keySet());
    }
    return () -> position.get().si();
  }

  /** Returns the next preset above a position for 1, or below for -1, or else that position. */
  double nextPreset(double from, int way) {
    return presets.values().stream()
        .map(preset -> preset.get().si())
        .filter(at -> way * (at - from) > 2 * tolerance())
        .min(Comparator.comparing(at -> way * at))
        .orElse(limited(from));
  }

  /** Returns the further end of the range's middle half, so that tests go each way in turn. */
  double testTarget(double from) {
    return low() + (high() - low()) * (from < (low() + high()) / 2 ? 0.75 : 0.25);
  }

  private void check(LiftSpec.Limits<Q> tuned) {
    if (tuned.low().isLessThan(spec.bottom()) || tuned.high().isGreaterThan(spec.top())) {
      throw new IllegalArgumentException(
          "the limits of "
              + lift
              + " must be within its stops, "
              + spec.bottom()
              + " to "
              + spec.top());
    }
  }
}
