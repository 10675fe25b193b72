package org.lib5839.robot.calibration;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lib5839.core.units.Time;
import org.lib5839.robot.calibration.CalibrationResult.Fit;

/** Collects a calibration's result, so that a run which is stopped still shows what it found. */
final class Report {
  private final Guide guide;
  private final List<String> findings = new ArrayList<>();
  private final List<Fit> fits = new ArrayList<>();

  Report(Guide guide) {
    this.guide = guide;
  }

  void tell(String news) {
    guide.tell(news);
  }

  void find(String finding) {
    findings.add(finding);
  }

  boolean hasFindings() {
    return !findings.isEmpty();
  }

  /** Adds a fit, and returns whether it is accepted. */
  @CanIgnoreReturnValue
  boolean add(Fit fit) {
    fits.add(fit);
    return fit.refusal().isEmpty();
  }

  CalibrationResult result(Optional<String> stoppedBecause, Time duration) {
    return new CalibrationResult(findings, fits, stoppedBecause, duration);
  }
}
