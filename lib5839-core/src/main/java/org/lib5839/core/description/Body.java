package org.lib5839.core.description;

import org.lib5839.core.Require;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Mass;

/**
 * The robot as one rigid body, with its centre of mass at its centre.
 *
 * @param length front to back
 * @param width side to side
 * @param inertia its resistance to turning, in kg·m²
 * @param rollingDrag the newtons that it takes to keep it rolling
 * @param gearEfficiency the fraction of a motor's torque that reaches its wheel
 */
public record Body(
    Length length,
    Length width,
    Mass mass,
    double inertia,
    double rollingDrag,
    double gearEfficiency) {
  public Body {
    Require.positive("the robot's length", length);
    Require.positive("the robot's width", width);
    Require.positive("the robot's mass", mass);
    Require.positive("the robot's inertia", inertia);
    Require.notNegative("the robot's rolling drag", rollingDrag);
    Require.between("the robot's gear efficiency", gearEfficiency, 0.1, 1);
  }

  /**
   * Describes an evenly filled box, with the drag (6 N for 7 kg) and gear efficiency (0.85) of a
   * typical robot.
   */
  public static Body of(Length length, Length width, Mass mass) {
    double inertia = mass.si() * (length.si() * length.si() + width.si() * width.si()) / 12;
    return new Body(length, width, mass, inertia, mass.si() * 6 / 7, 0.85);
  }

  /** Returns this body with another mass, spread in the same way. */
  public Body withMass(Mass newMass) {
    return new Body(
        length, width, newMass, inertia * newMass.si() / mass.si(), rollingDrag, gearEfficiency);
  }
}
