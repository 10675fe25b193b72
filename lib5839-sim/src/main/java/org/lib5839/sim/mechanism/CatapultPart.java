package org.lib5839.sim.mechanism;

import org.lib5839.core.geometry.Angles;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Reading;
import org.lib5839.core.mechanism.CatapultSpec;
import org.lib5839.sim.Rig;

/** A slip gear that draws an arm against rubber bands, and the arm's flight once it slips. */
final class CatapultPart extends TurningPart {
  private static final double TOOTHED_ARC = Math.toRadians(270);
  private static final double ARM_SWING = Math.toRadians(60);
  private static final double RATCHET_TOOTH = Math.toRadians(5);
  private static final double LOADED_DRAW = 0.9;
  private static final double PRETENSION = 0.3;

  /** In draws per second squared at full tension, which makes a throw last about 0.09 s. */
  private static final double THROW_ACCELERATION = 280;

  private final CatapultSpec spec;

  /** From 0 with the arm up to 1 where the gear slips. */
  private double draw;

  private double throwSpeed;
  private long slips;
  private int shots;

  CatapultPart(Rig rig, CatapultSpec spec) {
    super(rig, spec, 0.02 * spec.gearbox().maxTorque() / spec.gearbox().maxSpeed().si(), 0.05);
    this.spec = spec;
    if (spec.sensor().type() == DeviceType.ROTATION_SENSOR) {
      rig.mountEncoder(
          spec.sensor().port(),
          () -> spec.loadedAngle().radians() + (draw - LOADED_DRAW) * ARM_SWING);
    }
  }

  @Override
  public void prepare(double seconds) {
    double engaged = shaft.angle() - slips * Angles.TURN;
    if (engaged >= TOOTHED_ARC) {
      slips++;
      shots++;
      engaged -= Angles.TURN;
    }
    double held = Math.max(0, engaged / TOOTHED_ARC);
    throwSpeed += seconds * THROW_ACCELERATION * tension(draw);
    draw -= seconds * throwSpeed;
    if (draw <= held || engaged > 0) {
      draw = held;
      throwSpeed = 0;
    }
    shaft.setLoad(engaged > 0 ? -spec.drawTorque() * tension(held) : 0);
    if (spec.ratchet()) {
      // The margin keeps a shaft that rests on a tooth from rounding down to the one before.
      shaft.setStops(
          RATCHET_TOOTH * Math.floor(shaft.angle() / RATCHET_TOOTH + 1e-9),
          Double.POSITIVE_INFINITY);
    }
    if (spec.sensor().type() == DeviceType.DIGITAL_INPUT) {
      rig.setReading(spec.sensor().port(), Reading.DIGITAL_VALUE, draw >= LOADED_DRAW ? 1 : 0);
    }
    super.prepare(seconds);
  }

  @Override
  int shots() {
    return shots;
  }

  private static double tension(double draw) {
    return PRETENSION + (1 - PRETENSION) * draw;
  }
}
