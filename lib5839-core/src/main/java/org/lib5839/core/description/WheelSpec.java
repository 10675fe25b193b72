package org.lib5839.core.description;

import static org.lib5839.core.units.Units.metersPerSecond;

import java.util.List;
import java.util.Optional;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.LinearVelocity;

/**
 * One separately driven wheel. A side of a tank drive is one, placed at its centre wheel.
 *
 * @param motors the motors that turn it, each of which drives it forward when positive
 * @param gearRatio turns of the wheel for each turn of a motor's output shaft
 * @param position where it touches the floor, from the robot's centre: +x forward, +y left
 * @param direction the way it rolls when driven forward, counter-clockwise from the robot's front
 * @param steering what swivels it, for a swerve module
 */
public record WheelSpec(
    String name,
    List<MotorSpec> motors,
    double gearRatio,
    Length diameter,
    Vector2 position,
    Rotation direction,
    Tread tread,
    Optional<SteeringSpec> steering) {
  public WheelSpec {
    motors = List.copyOf(motors);
    if (motors.isEmpty()) {
      throw new IllegalArgumentException(
          "wheel '" + name + "' has no motor; give it at least one port");
    }
    Require.positive("the gear ratio of wheel '" + name + "'", gearRatio);
    Require.positive("the diameter of wheel '" + name + "'", diameter);
    Require.finite("the position of wheel '" + name + "'", position);
    Require.finite("the direction of wheel '" + name + "'", direction.radians());
  }

  /** Returns the metres that the wheel's rim moves for each radian of a motor's output shaft. */
  public double metersPerMotorRadian() {
    return gearRatio * diameter.meters() / 2;
  }

  /** Returns the rim's speed when the slowest of its motors is at its cap. */
  public LinearVelocity maxSpeed() {
    double slowest =
        motors.stream().mapToDouble(motor -> motor.cartridge().maxSpeed().si()).min().orElseThrow();
    return metersPerSecond(slowest * metersPerMotorRadian());
  }
}
