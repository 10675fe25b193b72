package org.lib5839.chassis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.geometry.Rotation;

/**
 * A fraction of full voltage and a rolling direction for each wheel, in the order of {@link
 * Drivetrain#wheels()}. {@link Kinematics#mix} makes them, and {@link Drive#setPower} takes them.
 */
public final class WheelPowers {
  private final double[] powers;
  private final List<Rotation> directions;

  WheelPowers(double[] powers, List<Rotation> directions) {
    this.powers = powers;
    this.directions = directions;
  }

  /** Returns powers from -1 to 1, forward positive. Swerve modules point forward for them. */
  public static WheelPowers of(double... powers) {
    return new WheelPowers(powers.clone(), Collections.nCopies(powers.length, Rotation.ZERO));
  }

  /** Returns the number of wheels. */
  public int size() {
    return powers.length;
  }

  /** Returns a wheel's fraction of full voltage, positive along its {@link #direction}. */
  public double power(int wheel) {
    return powers[wheel];
  }

  /** Returns the way a wheel rolls, counter-clockwise from forward. */
  public Rotation direction(int wheel) {
    return directions.get(wheel);
  }

  @Override
  public String toString() {
    return Arrays.toString(powers);
  }
}
