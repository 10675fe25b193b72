package org.lib5839.robot.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lib5839.robot.calibration.CalibrationResult.Fit;
import org.lib5839.robot.calibration.CalibrationResult.Value;

/** Builds a {@link Fit}. */
final class FitSheet {
  private static final MathContext SAVED_DIGITS = new MathContext(5);

  private final String name;
  private final List<Value> values = new ArrayList<>();
  private final Map<String, Double> tuning = new LinkedHashMap<>();
  private Optional<String> refusal = Optional.empty();

  FitSheet(String name) {
    this.name = name;
  }

  void show(String label, String unit, double before, double after, double uncertainty) {
    values.add(new Value(label, unit, before, after, uncertainty));
  }

  /** Shows lengths that are given in metres. */
  void showLength(String label, double before, double after, double uncertainty) {
    show(label, "in", Words.toInches(before), Words.toInches(after), Words.toInches(uncertainty));
  }

  void save(String tunable, double value) {
    require(Double.isFinite(value), "the readings do not determine " + tunable);
    if (Double.isFinite(value)) {
      tuning.put(tunable, BigDecimal.valueOf(value).round(SAVED_DIGITS).doubleValue());
    }
  }

  void saveLength(String tunable, double meters) {
    save(tunable, Words.toInches(meters));
  }

  /** Refuses the fit unless a condition holds. The first reason stands. */
  void require(boolean condition, String otherwise) {
    if (!condition && refusal.isEmpty()) {
      refusal = Optional.of(otherwise);
    }
  }

  Fit finish(String quality) {
    return new Fit(name, quality, refusal, values, tuning);
  }
}
