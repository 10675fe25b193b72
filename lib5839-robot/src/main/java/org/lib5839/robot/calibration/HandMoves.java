package org.lib5839.robot.calibration;

import java.util.Optional;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;

/**
 * What the sensors counted in the set-up check.
 *
 * @param slide absent if nothing on the robot would count it
 */
record HandMoves(Sample push, Optional<Sample> slide, Sample turn) {

  /** Returns a wheel's travel in a motion. */
  static double expected(Layout layout, int wheel, Sample sample, Twist motion) {
    Roller roller = layout.wheel(wheel, sample);
    return roller.axis().dot(new Vector2(motion.dx(), motion.dy()))
        + roller.leverAt(layout.described()) * motion.dtheta();
  }

  /** Returns how many times a motion the motors counted, whatever their signs and places. */
  static double size(Layout layout, Sample sample, Twist motion) {
    double counted = 0;
    double expected = 0;
    for (int i = 0; i < layout.motors().size(); i++) {
      counted += Numbers.square(sample.motor(i));
      expected += Numbers.square(expected(layout, layout.wheelOf(i), sample, motion));
    }
    return Math.sqrt(counted / expected);
  }

  /** Returns the metres of a slide. A tank's wheels miss it, so there the busiest pod tells. */
  static double slideSize(Layout layout, Sample slide) {
    if (layout.isHolonomic()) {
      return size(layout, slide, new Twist(0, 1, 0));
    }
    double counted = 0;
    double expected = 0;
    for (int i = 0; i < layout.pods().size(); i++) {
      counted = Math.max(counted, Math.abs(slide.pod(i)));
      expected = Math.max(expected, Math.abs(layout.pods().get(i).direction().sin()));
    }
    return counted / expected;
  }
}
