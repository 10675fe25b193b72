package org.lib5839.robot.calibration;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lib5839.core.units.Time;

/**
 * What a calibration found.
 *
 * @param findings each reversed, swapped or dead device, with its mend
 * @param fits those that it got as far as
 * @param stoppedBecause why it ended early, in which case nothing is to be saved
 * @param duration the robot's time from switching on, with the person's part
 */
public record CalibrationResult(
    List<String> findings, List<Fit> fits, Optional<String> stoppedBecause, Time duration) {

  /** Copies the lists. */
  public CalibrationResult {
    findings = List.copyOf(findings);
    fits = List.copyOf(fits);
  }

  /**
   * Some constants that were measured together.
   *
   * @param quality how well they explain the readings, in words
   * @param refusal why they are not to be trusted, with the mend
   * @param tuning what to save if they are trusted, by tunable's name and in its unit
   */
  public record Fit(
      String name,
      String quality,
      Optional<String> refusal,
      List<Value> values,
      Map<String, Double> tuning) {
    /** Copies the values and the tuning. */
    public Fit {
      values = List.copyOf(values);
      tuning = Collections.unmodifiableMap(new LinkedHashMap<>(tuning));
    }
  }

  /**
   * One constant, in the unit that people read.
   *
   * @param uncertainty one standard deviation, or NaN where none is known
   */
  public record Value(String name, String unit, double before, double after, double uncertainty) {}

  /** Returns whether it ran to its end with no fit refused. */
  public boolean succeeded() {
    return stoppedBecause.isEmpty() && fits.stream().allMatch(fit -> fit.refusal().isEmpty());
  }

  /** Returns what to save, by tunable's name: nothing from a refused fit or a stopped run. */
  public Map<String, Double> tuning() {
    Map<String, Double> all = new LinkedHashMap<>();
    fits.stream()
        .filter(fit -> stoppedBecause.isEmpty() && fit.refusal().isEmpty())
        .forEach(fit -> all.putAll(fit.tuning()));
    return Collections.unmodifiableMap(all);
  }
}
