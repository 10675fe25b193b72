package org.lib5839.odometry;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import org.lib5839.core.geometry.Localizer;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Time;

/** A localizer that weighs several kinds of evidence, and knows how sure it is. */
public interface FusedLocalizer extends Localizer {
  /** Returns how far the true pose may be from {@link #pose()}. */
  Uncertainty uncertainty();

  /**
   * Corrects the estimate by a fix from outside, as of the time that it was measured.
   *
   * <p>A fix is rejected if it is too far from the estimate to be believed, over 2 s old, or from
   * before the pose was last declared. Fixes that go on agreeing with each other for about a second
   * overrule the estimate. If no pose has been declared, the first fix gives it.
   *
   * @param age how long before the latest update it was measured
   * @return whether it was used
   */
  @CanIgnoreReturnValue
  boolean addFix(Fix fix, Time age);

  /**
   * Returns the turn that the named IMU has been found to report while still, counter-clockwise.
   */
  AngularVelocity gyroDrift(String name);
}
