package org.lib5839.core.mechanism;

import static org.lib5839.core.units.Units.kilograms;

import java.util.Optional;
import org.lib5839.core.Require;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Mass;

/**
 * A wheel that shoots game pieces. Positive motor power spins it the way that shoots.
 *
 * @param diameter of the wheel that touches a piece
 * @param mass of all that spins, taken as a solid disc of that diameter
 * @param projectile the mass of one piece
 * @param feeder what pushes pieces into it, which only the simulator uses
 */
public record FlywheelSpec(
    String name,
    Gearbox gearbox,
    Length diameter,
    Mass mass,
    Mass projectile,
    Optional<Feeder> feeder)
    implements MotorizedSpec {
  /**
   * A roller that brings a piece to the flywheel.
   *
   * @param perShot how far it turns forward from one piece to the next
   */
  public record Feeder(RollerSpec roller, Angle perShot) {
    public Feeder {
      Require.positive("the turn of '" + roller.name() + "' for each shot", perShot);
    }
  }

  public FlywheelSpec {
    Require.positive("the diameter of flywheel '" + name + "'", diameter);
    Require.positive("the mass of flywheel '" + name + "'", mass);
    Require.positive("the projectile's mass for flywheel '" + name + "'", projectile);
  }

  /** Describes a flywheel that shoots pieces of 60 g. */
  public static FlywheelSpec of(String name, Gearbox gearbox, Length diameter, Mass mass) {
    return new FlywheelSpec(name, gearbox, diameter, mass, kilograms(0.06), Optional.empty());
  }

  /** Returns this flywheel with pieces of another mass. */
  public FlywheelSpec shooting(Mass piece) {
    return new FlywheelSpec(name, gearbox, diameter, mass, piece, feeder);
  }

  /** Returns this flywheel with a feeder, each such turn of which is a shot in the simulator. */
  public FlywheelSpec fedBy(RollerSpec roller, Angle perShot) {
    return new FlywheelSpec(
        name, gearbox, diameter, mass, projectile, Optional.of(new Feeder(roller, perShot)));
  }

  /** Returns its moment of inertia in kg·m². */
  public double inertia() {
    return mass.si() * diameter.si() * diameter.si() / 8;
  }
}
