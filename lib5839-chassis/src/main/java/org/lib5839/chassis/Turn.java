package org.lib5839.chassis;

import static org.lib5839.core.units.Units.degrees;

import org.lib5839.chassis.Markers.Measure;
import org.lib5839.chassis.internal.Guidance;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;

/** A turn on the spot, or a swing about one side. {@link Drive} makes them. */
public final class Turn extends Motion<Turn> {
  private static final Angle CHAIN_RANGE = degrees(10);

  /** Plans a turn about a point this many metres to the robot's left. */
  interface Target {
    Guidance plan(MotionStart start, double pivot, TurnDirection direction);
  }

  private final String description;
  private final boolean relative;
  private final Target target;
  private TurnDirection direction = TurnDirection.SHORTEST;
  private double pivot;

  Turn(Drive drive, String description, boolean relative, Target target) {
    super(drive);
    this.description = description;
    this.relative = relative;
    this.target = target;
  }

  /** Forces the way round, for a turn to a heading or a point. Default: the shortest. */
  public Turn direction(TurnDirection way) {
    direction = way;
    return this;
  }

  /** Goes clockwise, even if that is the long way. */
  public Turn clockwise() {
    return direction(TurnDirection.CLOCKWISE);
  }

  /** Goes counter-clockwise, even if that is the long way. */
  public Turn counterClockwise() {
    return direction(TurnDirection.COUNTER_CLOCKWISE);
  }

  /**
   * Drives an arc about a point this far to one side of the robot's centre. A point inside that arc
   * can never be faced from it, so the robot turns to one on the spot.
   */
  public Turn about(Side side, Length radius) {
    pivot =
        Require.notNegative("the radius of a turn", radius).meters() * (side == Side.LEFT ? 1 : -1);
    return this;
  }

  /**
   * Ends 10° before the target, still turning, so that the next motion carries on without a stop.
   */
  public Turn chain() {
    return chain(CHAIN_RANGE);
  }

  /** Like {@link #chain()}, ending this far before the target. */
  public Turn chain(Angle early) {
    return chainWithin(Require.notNegative("the angle to end early", early).radians());
  }

  /** Starts an action once the robot has turned this far, either way. */
  public Turn at(Angle turned, Action action) {
    return mark(
        Measure.TRAVELED, Require.notNegative("a marker's angle", turned).radians(), action);
  }

  /** Starts an action once the robot has this far left to turn. */
  public Turn beforeEnd(Angle left, Action action) {
    return mark(Measure.REMAINING, Require.notNegative("a marker's angle", left).radians(), action);
  }

  @Override
  Guidance plan(MotionStart start) {
    return target.plan(start, pivot, direction);
  }

  @Override
  boolean isRelative() {
    return relative;
  }

  @Override
  public String toString() {
    return description;
  }
}
