package org.lib5839.sim.mechanism;

import org.jspecify.annotations.Nullable;
import org.lib5839.core.mechanism.FlywheelSpec;
import org.lib5839.core.units.Angle;
import org.lib5839.sim.Rig;

/** A flywheel, which gives up some of its angular momentum to each piece. */
final class FlywheelPart extends TurningPart {
  private static final double WINDAGE_SHARE = 0.12;

  // A ball that rolls along a hood leaves at half of the rim's speed: (1 + 2/5) / 4 of m·r².
  private static final double BALL_INERTIA_SHARE = 0.35;

  // Slower than this share of its top speed, the wheel just holds a piece back.
  private static final double SLOWEST_SHOT = 0.2;

  private final FlywheelSpec spec;
  private final double slowestShot;
  private @Nullable TurningPart feeder;
  private double radiansPerShot;
  private double fedTo;
  private int waiting;
  private int shots;

  FlywheelPart(Rig rig, FlywheelSpec spec) {
    super(rig, spec, spec.inertia(), 0.06);
    this.spec = spec;
    slowestShot = SLOWEST_SHOT * spec.gearbox().maxSpeed().si();
    shaft.setDamping(WINDAGE_SHARE * spec.gearbox().maxTorque() / spec.gearbox().maxSpeed().si());
  }

  void feedFrom(TurningPart roller, Angle perShot) {
    feeder = roller;
    radiansPerShot = perShot.radians();
  }

  void feedOne() {
    waiting++;
  }

  @Override
  public void prepare(double seconds) {
    boolean spinning = shaft.speed() > slowestShot;
    if (feeder != null && (!spinning || feeder.angle() - fedTo >= radiansPerShot)) {
      fedTo = feeder.angle();
      waiting++;
    }
    if (spinning && waiting > 0) {
      double radius = spec.diameter().meters() / 2;
      double ball = BALL_INERTIA_SHARE * spec.projectile().si() * radius * radius;
      shaft.setSpeed(shaft.speed() * spec.inertia() / (spec.inertia() + ball));
      shots++;
    }
    waiting = spinning ? Math.max(0, waiting - 1) : 0;
    super.prepare(seconds);
  }

  @Override
  int shots() {
    return shots;
  }
}
