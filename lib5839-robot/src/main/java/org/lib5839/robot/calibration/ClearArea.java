package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;

import org.lib5839.core.description.Body;
import org.lib5839.core.units.Length;

/**
 * The floor that a calibration keeps to: a lane that runs straight out from a wall.
 *
 * @param length from the wall
 * @param width along the wall
 */
public record ClearArea(Length length, Length width) {
  /** Five tiles. */
  public static final Length USUAL_LENGTH = inches(118);

  private static final Length SHORTEST = inches(94);
  private static final Length LONGEST = inches(140);
  private static final Length SIDE_MARGIN = inches(13);

  /**
   * Returns the lane of a given length that is wide enough for a robot.
   *
   * @throws IllegalArgumentException unless the length is from 94 to 140 in
   */
  public static ClearArea of(Body body, Length length) {
    if (!(length.si() >= SHORTEST.si() && length.si() <= LONGEST.si())) {
      throw new IllegalArgumentException(
          Words.format(
              "the clear area's length must be from %.0f to %.0f in, but is %.1f in",
              SHORTEST.inches(), LONGEST.inches(), length.inches()));
    }
    Length diagonal = meters(Math.hypot(body.length().si(), body.width().si()));
    return new ClearArea(length, inches(Math.ceil(diagonal.plus(SIDE_MARGIN.times(2)).inches())));
  }

  @Override
  public String toString() {
    return Words.format("%.0f in long and %.0f in wide", length.inches(), width.inches());
  }
}
