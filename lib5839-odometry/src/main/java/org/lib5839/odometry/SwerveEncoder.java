package org.lib5839.odometry;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.SteeringSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;
import org.lib5839.odometry.MotionSensor.Response;
import org.lib5839.odometry.MotionSensor.Role;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A swerve module's travel, split into forward and left. That makes it two fixed sensors, so the
 * layout does not change as the module swivels.
 */
final class SwerveEncoder extends DriveEncoder {
  private static final Logger LOG = LoggerFactory.getLogger(Odometry.class);

  private final MotionSensor forward;
  private final MotionSensor left;
  private final SteeringSpec steering;
  private final @Nullable EncoderSpec angleSensor;
  private final double restAngle;
  private double steeringOffset = Double.NaN;
  private double lastRolled = Double.NaN;
  private double lastAngle;
  private long lastMicros;
  private long jumps;
  private double forwardTotal;
  private double leftTotal;

  SwerveEncoder(WheelSpec wheel, MotorSpec motor, SteeringSpec steering) {
    super(wheel, motor);
    this.steering = steering;
    angleSensor = steering.sensor().orElse(null);
    restAngle = wheel.direction().radians();
    forward = axis(motor.name() + " (forward)", wheel, new Vector2(1, 0));
    left = axis(motor.name() + " (sideways)", wheel, new Vector2(0, 1));
  }

  @Override
  List<MotionSensor> sensors() {
    return List.of(forward, left);
  }

  @Override
  void read(Inputs inputs) {
    double angle = restAngle + swivel(inputs);
    double rolled = rolled(inputs);
    boolean usable =
        !Double.isNaN(rolled + angle) && add(rolled, angle, inputs.timeMicros(), inputs.dt());
    forward.setTotal(usable ? forwardTotal : Double.NaN);
    left.setTotal(usable ? leftTotal : Double.NaN);
  }

  private boolean add(double rolled, double angle, long micros, Time dt) {
    double step = Double.isNaN(lastRolled) ? 0 : rolled - lastRolled;
    double seconds = Math.max(dt.seconds(), (micros - lastMicros) / 1e6);
    double middle = angle - Angles.wrap(angle - lastAngle) / 2;
    lastRolled = rolled;
    lastAngle = angle;
    lastMicros = micros;
    // Checked before the split, since one part of an impossible step can look possible.
    if (Math.abs(step) > Steps.farthestTravel(seconds)) {
      if (Long.bitCount(++jumps) == 1) {
        LOG.warn("'{}' jumped by {}; the step is dropped", spec.name(), new Length(step));
      }
      return false;
    }
    forwardTotal += step * Math.cos(middle);
    leftTotal += step * Math.sin(middle);
    return true;
  }

  // The sensor is believed when it has a reading; the steering motor carries on from it when not.
  private double swivel(Inputs inputs) {
    MotorSpec motor = steering.motor();
    double byMotor =
        (motor.reversed() ? -1 : 1)
            * steering.gearRatio()
            * inputs.get(motor.port(), Reading.MOTOR_POSITION);
    if (angleSensor != null) {
      double bySensor =
          (angleSensor.reversed() ? -1 : 1) * inputs.get(angleSensor.port(), Reading.ENCODER_ANGLE)
              - steering.sensorZero().radians();
      if (!Double.isNaN(bySensor)) {
        steeringOffset = bySensor - byMotor;
        return bySensor;
      }
    }
    if (Double.isNaN(steeringOffset)) {
      steeringOffset = -byMotor;
    }
    return byMotor + steeringOffset;
  }

  private static MotionSensor axis(String name, WheelSpec wheel, Vector2 along) {
    return new MotionSensor(name, Role.WHEEL, Response.of(wheel.position(), along));
  }
}
