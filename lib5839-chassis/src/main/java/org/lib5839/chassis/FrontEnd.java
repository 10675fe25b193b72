package org.lib5839.chassis;

import static org.lib5839.core.units.Units.milliseconds;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.function.Function;
import java.util.function.Predicate;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Pose;

/** What the LemLib and EZ-Template front ends share: motions that run on while the routine does. */
final class FrontEnd {
  private static final double FULL_SPEED = 127;

  private final Drive drive;
  private final Function<Action, Status> runner;

  FrontEnd(Drive drive, Function<Action, Status> runner) {
    this.drive = drive;
    this.runner = runner;
  }

  /**
   * Converts 0 to 127 to a fraction of top speed. Both libraries ignore the sign and clip the rest.
   */
  static double fraction(double speed) {
    return Math.min(1, Require.positive("a speed from 1 to 127", Math.abs(speed)) / FULL_SPEED);
  }

  /** Waits for any motion in progress, lets the routine see how it ended, and starts another. */
  void launch(Motion<?> motion) {
    run(drive.finishMotion());
    run(drive.background().launch(drive, motion));
  }

  /** Waits until the motion in progress has ended, or a condition holds of it. */
  void waitUntil(Predicate<Motion<?>> condition) {
    run(Actions.waitUntil(() -> drive.background().motion().map(condition::test).orElse(true)));
  }

  Status finish() {
    return run(drive.finishMotion());
  }

  void delay(double milliseconds) {
    run(Actions.waitFor(milliseconds(milliseconds)));
  }

  /** Returns the pose as the routine is written. */
  Pose pose() {
    return drive.mirror().apply(drive.pose());
  }

  @CanIgnoreReturnValue
  private Status run(Action action) {
    return runner.apply(action);
  }
}
