package org.lib5839.robot.till;

import java.util.function.Supplier;
import org.lib5839.core.units.Angle;

/** Counts a motor's or an encoder's turning from a zero, since its own position starts anywhere. */
final class Shaft {
  private final Supplier<Angle> position;
  private double zero = Double.NaN;

  Shaft(Supplier<Angle> position) {
    this.position = position;
  }

  void zero() {
    zero = position.get().degrees();
  }

  /** Returns NaN while there is no reading. */
  double degrees() {
    if (Double.isNaN(zero)) {
      zero();
    }
    return position.get().degrees() - zero;
  }
}
