package org.lib5839.chassis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.units.LinearVelocity;

/**
 * The rim speed and rolling direction of each wheel, in the order of {@link Drivetrain#wheels()}.
 */
public final class WheelSpeeds {
  private final double[] speeds;
  private final List<Rotation> directions;

  // Desaturating changes only this, so that it copies no array.
  private final double scale;

  WheelSpeeds(double[] speeds, List<Rotation> directions) {
    this(speeds, directions, 1);
  }

  private WheelSpeeds(double[] speeds, List<Rotation> directions, double scale) {
    this.speeds = speeds;
    this.scale = scale;
    this.directions = directions;
  }

  /** Returns the speeds of wheels that do not swivel, in metres per second. */
  public static WheelSpeeds ofSi(double... metersPerSecond) {
    return new WheelSpeeds(
        metersPerSecond.clone(), Collections.nCopies(metersPerSecond.length, Rotation.ZERO));
  }

  /** Returns these speeds with each swerve module's direction, counter-clockwise from forward. */
  public WheelSpeeds withDirections(List<Rotation> newDirections) {
    if (newDirections.size() != speeds.length) {
      throw new IllegalArgumentException(
          "there are " + speeds.length + " wheels but " + newDirections.size() + " directions");
    }
    return new WheelSpeeds(speeds, List.copyOf(newDirections), scale);
  }

  /** Returns the number of wheels. */
  public int size() {
    return speeds.length;
  }

  /** Returns a wheel's rim speed, forward positive. */
  public LinearVelocity speed(int wheel) {
    return new LinearVelocity(speeds[wheel] * scale);
  }

  /** Returns the way a wheel rolls, counter-clockwise from forward. */
  public Rotation direction(int wheel) {
    return directions.get(wheel);
  }

  /** Returns these speeds, scaled down together if need be so that none is above a limit. */
  public WheelSpeeds desaturated(LinearVelocity limit) {
    double most = Require.positive("the wheel speed limit", limit.si());
    double largest = 0;
    for (double speed : speeds) {
      largest = Math.abs(speed) > largest ? Math.abs(speed) : largest;
    }
    return new WheelSpeeds(speeds, directions, largest * scale <= most ? scale : most / largest);
  }

  /**
   * Returns the same motion with each swerve module reversed where that leaves it at most a quarter
   * turn to steer.
   */
  public WheelSpeeds nearestTo(List<Rotation> present) {
    double[] signed = speeds.clone();
    List<Rotation> nearest = new ArrayList<>(directions);
    for (int i = 0; i < signed.length; i++) {
      if (signed[i] == 0) {
        nearest.set(i, present.get(i));
      } else if (Math.abs(directions.get(i).minus(present.get(i)).radians()) > Math.PI / 2) {
        signed[i] = -signed[i];
        nearest.set(i, directions.get(i).plus(Rotation.HALF_TURN));
      }
    }
    return new WheelSpeeds(signed, List.copyOf(nearest), scale);
  }

  /** Takes each speed in m/s for a fraction of full voltage. */
  WheelPowers asPowers() {
    double[] powers = new double[speeds.length];
    Arrays.setAll(powers, wheel -> speeds[wheel] * scale);
    return new WheelPowers(powers, directions);
  }

  @Override
  public String toString() {
    return Arrays.toString(Arrays.stream(speeds).map(speed -> speed * scale).toArray()) + " m/s";
  }
}
