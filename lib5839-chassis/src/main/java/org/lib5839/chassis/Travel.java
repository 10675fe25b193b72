package org.lib5839.chassis;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.chassis.Markers.Measure;
import org.lib5839.chassis.internal.Guidance;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.units.Length;

/**
 * A motion that covers a distance, with the options that are given as lengths.
 *
 * <p>Only the library extends this class. Its protected members let the pursuit module do so, and
 * may change in any release.
 *
 * @param <M> the kind of motion
 */
public abstract class Travel<M extends Travel<M>> extends Motion<M> {
  private static final Length CHAIN_RANGE = inches(4);

  /** For the library's own motions. */
  protected Travel(Drive drive) {
    super(drive);
  }

  /** For the library's own motions: returns the control law for one run. */
  @Override
  protected abstract Guidance plan(MotionStart start);

  /** Sets how near its target the robot must settle. Default: 0.75 in. */
  public M within(Length tolerance) {
    options().positionTolerance = Require.positive("the position tolerance", tolerance).meters();
    return self();
  }

  /**
   * Ends 4 in before the target, still moving, so that the next motion carries on without a stop.
   */
  public M chain() {
    return chain(CHAIN_RANGE);
  }

  /** Like {@link #chain()}, ending this far before the target. */
  public M chain(Length early) {
    return chainWithin(Require.notNegative("the distance to end early", early).meters());
  }

  /** Starts an action once the robot has covered a distance. */
  public M at(Length distance, Action action) {
    return mark(
        Measure.TRAVELED, Require.notNegative("a marker's distance", distance).meters(), action);
  }

  /** Starts an action once the robot has this far left to go. */
  public M beforeEnd(Length distance, Action action) {
    return mark(
        Measure.REMAINING, Require.notNegative("a marker's distance", distance).meters(), action);
  }
}
