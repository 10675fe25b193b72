package org.lib5839.pursuit;

import org.lib5839.core.Require;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.LinearAcceleration;
import org.lib5839.core.units.LinearVelocity;
import org.lib5839.core.units.Quantity;

/**
 * A team's limits on top of the robot's own. A maximum that is infinite is no limit.
 *
 * @param minSpeed what the robot keeps up through a path's slow points; every maximum, physics and
 *     stopping win over it
 * @param maxAcceleration along the path, when speeding up and when braking
 * @param maxLateralAcceleration across the path, in bends
 */
public record SpeedLimits(
    LinearVelocity minSpeed,
    LinearVelocity maxSpeed,
    LinearAcceleration maxAcceleration,
    LinearAcceleration maxLateralAcceleration,
    AngularVelocity maxTurnRate) {
  /** No limit but the robot's own. */
  public static final SpeedLimits NONE =
      new SpeedLimits(
          LinearVelocity.ZERO,
          new LinearVelocity(Double.POSITIVE_INFINITY),
          new LinearAcceleration(Double.POSITIVE_INFINITY),
          new LinearAcceleration(Double.POSITIVE_INFINITY),
          new AngularVelocity(Double.POSITIVE_INFINITY));

  public SpeedLimits {
    Require.notNegative("minSpeed", minSpeed);
    requireAboveZero("maxSpeed", maxSpeed);
    requireAboveZero("maxAcceleration", maxAcceleration);
    requireAboveZero("maxLateralAcceleration", maxLateralAcceleration);
    requireAboveZero("maxTurnRate", maxTurnRate);
  }

  /** Returns these limits with another least speed. */
  public SpeedLimits withMinSpeed(LinearVelocity value) {
    return new SpeedLimits(value, maxSpeed, maxAcceleration, maxLateralAcceleration, maxTurnRate);
  }

  /** Returns these limits with another greatest speed. */
  public SpeedLimits withMaxSpeed(LinearVelocity value) {
    return new SpeedLimits(minSpeed, value, maxAcceleration, maxLateralAcceleration, maxTurnRate);
  }

  /** Returns these limits with another greatest acceleration along the path. */
  public SpeedLimits withMaxAcceleration(LinearAcceleration value) {
    return new SpeedLimits(minSpeed, maxSpeed, value, maxLateralAcceleration, maxTurnRate);
  }

  /** Returns these limits with another greatest acceleration across the path. */
  public SpeedLimits withMaxLateralAcceleration(LinearAcceleration value) {
    return new SpeedLimits(minSpeed, maxSpeed, maxAcceleration, value, maxTurnRate);
  }

  /** Returns these limits with another greatest rate of turning, either way. */
  public SpeedLimits withMaxTurnRate(AngularVelocity value) {
    return new SpeedLimits(minSpeed, maxSpeed, maxAcceleration, maxLateralAcceleration, value);
  }

  private static void requireAboveZero(String name, Quantity<?> value) {
    if (!(value.si() > 0)) {
      throw new IllegalArgumentException(name + " must be above zero, but is " + value);
    }
  }
}
