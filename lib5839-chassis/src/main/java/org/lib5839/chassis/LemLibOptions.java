package org.lib5839.chassis;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.milliseconds;

/**
 * The fields of LemLib's parameter structs, under the same names. Each method changes these options
 * and returns them.
 */
public final class LemLibOptions {
  private boolean forwards = true;
  private TurnDirection direction = TurnDirection.SHORTEST;
  private double maxSpeed = 127;
  private double minSpeed;
  private double earlyExitRange;

  LemLibOptions() {}

  /** Sets whether the front leads. Default: true. */
  public LemLibOptions forwards(boolean frontFirst) {
    forwards = frontFirst;
    return this;
  }

  /** Forces the way round for a turn or a swing. */
  public LemLibOptions direction(TurnDirection way) {
    direction = way;
    return this;
  }

  /** Limits the speed, from 1 to 127 for the robot's greatest. */
  public LemLibOptions maxSpeed(double speed) {
    maxSpeed = speed;
    return this;
  }

  /** Above zero, chains into the next motion at this speed out of 127 instead of stopping. */
  public LemLibOptions minSpeed(double speed) {
    minSpeed = speed;
    return this;
  }

  /** With a {@link #minSpeed}, ends this many inches early, or degrees for a turn. */
  public LemLibOptions earlyExitRange(double range) {
    earlyExitRange = range;
    return this;
  }

  Turn applyTo(Turn turn, int timeoutMs) {
    common(turn, timeoutMs).direction(direction);
    return minSpeed == 0
        ? turn
        : turn.chain(degrees(Math.abs(earlyExitRange))).exitSpeed(FrontEnd.fraction(minSpeed));
  }

  <M extends Travel<M>> M applyTo(M travel, int timeoutMs) {
    common(travel, timeoutMs);
    return minSpeed == 0
        ? travel
        : travel.chain(inches(Math.abs(earlyExitRange))).exitSpeed(FrontEnd.fraction(minSpeed));
  }

  private <M extends Motion<M>> M common(M motion, int timeoutMs) {
    motion.timeout(milliseconds(timeoutMs)).maxSpeed(FrontEnd.fraction(maxSpeed));
    return forwards ? motion : motion.backwards();
  }
}
