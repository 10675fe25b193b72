package org.lib5839.chassis.internal;

import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.DriveGains;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.SteeringSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.device.Encoder;
import org.lib5839.core.device.Motor;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Backend;
import org.lib5839.core.units.Voltage;

/**
 * Steers one swerve module the shortest way, reversing its wheel rather than swivelling past a
 * quarter turn.
 */
final class SwerveModule {
  private static final double TICK = Backend.TICK.seconds();
  private static final double GAIN_PER_HEADING_GAIN = 1.5;
  private static final double FRICTION_SHARE = 0.08;
  private static final double FRICTION_BAND = 0.03;
  // Slower than this, a module's wanted direction is mostly noise, so it stays as it is.
  private static final double LEAST_SPEED = 0.015;

  private final SteeringSpec spec;
  private final Vector2 position;
  private final Motor motor;
  private final @Nullable Encoder sensor;
  private final double maxRate;
  private double offset = Double.NaN;
  private double angle;
  private double rate;
  private double error;

  SwerveModule(WheelSpec wheel, Devices devices) {
    spec =
        wheel
            .steering()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "swerve wheel '" + wheel.name() + "' has no steering motor; describe one"));
    position = wheel.position();
    motor = devices.motor(spec.motor().name());
    sensor = spec.sensor().map(encoder -> devices.encoder(encoder.name())).orElse(null);
    maxRate = spec.motor().cartridge().maxSpeed().si() * spec.gearRatio();
  }

  /** Reads the module's angle, and looks ahead by the delay. */
  void update(double dt, double delay) {
    double turned = motor.position().radians() * spec.gearRatio();
    double absolute =
        sensor == null ? Double.NaN : sensor.absoluteAngle().minus(spec.sensorZero()).radians();
    if (!Double.isNaN(absolute + turned)) {
      offset = absolute - turned;
    } else if (sensor == null && Double.isNaN(offset)) {
      offset = -turned;
    }
    if (!Double.isNaN(turned + offset)) {
      double measuredRate =
          Numbers.clamp(
              Angles.wrap(turned + offset - angle + rate * delay) / Math.max(dt, TICK), maxRate);
      rate = measuredRate;
      angle = turned + offset + rate * delay;
    }
  }

  /** Returns whether its angle is known. */
  boolean isHomed() {
    return !Double.isNaN(offset);
  }

  /** Returns the angle that it will have when this tick's command acts. */
  double angle() {
    return angle;
  }

  /** Returns the radians that it has still to swivel. */
  double error() {
    return error;
  }

  /** Steers for the way that a velocity of the robot moves this module. */
  void steerFor(double vx, double vy, double omega, DriveGains gains) {
    steerToward(vx - omega * position.y(), vy + omega * position.x(), gains);
  }

  /** Steers along a vector, either way round. */
  void steerToward(double x, double y, DriveGains gains) {
    error = Numbers.norm(x, y) < LEAST_SPEED ? 0 : Angles.wrap(2 * (Math.atan2(y, x) - angle)) / 2;
    if (!isHomed()) {
      motor.brake();
      return;
    }
    Cartridge cartridge = spec.motor().cartridge();
    double wantedRate = GAIN_PER_HEADING_GAIN * gains.heading() * error;
    double friction =
        FRICTION_SHARE * cartridge.fullVoltage().volts() * Numbers.clamp(error / FRICTION_BAND, 1);
    motor.setVoltage(
        new Voltage(cartridge.voltsPerSpeed() * wantedRate / spec.gearRatio() + friction));
  }

  void brake() {
    motor.brake();
  }
}
