package org.lib5839.robot.calibration;

import java.util.List;
import org.lib5839.core.geometry.Vector2;

/** The least-squares weighting that turns rollers' advances into the motion of the centre. */
final class Blend {
  /** How far each kind of roller is believed. */
  enum Trust {
    WHEELS_ALONE(0, 1, 1),
    /** The wheels only fill in a direction that no pod senses. */
    PODS(1, 1e-4, 1e-4),
    /** The same, while a person drags the tyres sideways. */
    PODS_WHILE_DRAGGED(1, 1e-4, 0);

    private final double pod;
    private final double wheel;
    private final double sideGrip;

    Trust(double pod, double wheel, double sideGrip) {
      this.pod = pod;
      this.wheel = wheel;
      this.sideGrip = sideGrip;
    }

    double in(Roller roller) {
      return switch (roller.kind()) {
        case POD -> pod;
        case WHEEL -> wheel;
        case SIDE_GRIP -> sideGrip;
      };
    }
  }

  private final List<Roller> rollers;
  private final Trust trust;
  private double xx;
  private double xy;
  private double yy;

  Blend(List<Roller> rollers, Trust trust) {
    this.rollers = rollers;
    this.trust = trust;
    for (Roller roller : rollers) {
      Vector2 axis = roller.axis();
      xx += trust.in(roller) * axis.x() * axis.x();
      xy += trust.in(roller) * axis.x() * axis.y();
      yy += trust.in(roller) * axis.y() * axis.y();
    }
  }

  /** Returns what each metre of a roller's advance adds to the centre's motion. */
  Vector2 share(Roller roller) {
    Vector2 axis = roller.axis();
    return new Vector2(yy * axis.x() - xy * axis.y(), xx * axis.y() - xy * axis.x())
        .times(trust.in(roller) / (xx * yy - xy * xy));
  }

  /** Returns the centre's motion in the robot's frame. */
  Vector2 motion(double[] unknowns, double turn) {
    Vector2 sum = Vector2.ZERO;
    for (Roller roller : rollers) {
      sum = sum.plus(share(roller).times(roller.advance(unknowns, turn)));
    }
    return sum;
  }
}
