package org.lib5839.core.description;

import java.util.Optional;
import org.lib5839.core.Require;
import org.lib5839.core.units.Angle;

/**
 * What swivels a swerve module. Positive on the motor and the sensor is counter-clockwise from
 * above.
 *
 * @param gearRatio turns of the module for each turn of the motor's output shaft
 * @param sensor a rotation sensor on the module's axis; without one, the module must point forward
 *     at start-up
 * @param sensorZero what that sensor's absolute angle reads, after any reversal, when the module
 *     points forward
 */
public record SteeringSpec(
    MotorSpec motor, double gearRatio, Optional<EncoderSpec> sensor, Angle sensorZero) {
  public SteeringSpec {
    Require.positive("the steering ratio of '" + motor.name() + "' on " + motor.port(), gearRatio);
    Require.finite("the sensor zero of '" + motor.name() + "' on " + motor.port(), sensorZero);
  }
}
