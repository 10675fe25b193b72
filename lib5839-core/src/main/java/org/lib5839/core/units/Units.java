package org.lib5839.core.units;

import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;

/** Makes typed values. Import these statically: {@code inches(24)}, {@code compass(90)}. */
public final class Units {
  public static final double METERS_PER_INCH = 0.0254;

  /** Standard gravity in metres per second squared. */
  public static final double GRAVITY = 9.80665;

  private Units() {}

  /** Returns a length in inches. */
  public static Length inches(double value) {
    return new Length(value * METERS_PER_INCH);
  }

  /**
   * Returns a point in inches: +x right and +y up on the field, +x forward and +y left on the
   * robot.
   */
  public static Vector2 inches(double x, double y) {
    return new Vector2(x * METERS_PER_INCH, y * METERS_PER_INCH);
  }

  /** Returns a length in metres. */
  public static Length meters(double value) {
    return new Length(value);
  }

  /**
   * Returns a point in metres: +x right and +y up on the field, +x forward and +y left on the
   * robot.
   */
  public static Vector2 meters(double x, double y) {
    return new Vector2(x, y);
  }

  /** Returns a length in millimetres. */
  public static Length millimeters(double value) {
    return new Length(value / 1000);
  }

  /** Returns an amount of turning in degrees, counter-clockwise positive. */
  public static Angle degrees(double value) {
    return new Angle(Math.toRadians(value));
  }

  /** Returns an amount of turning in radians, counter-clockwise positive. */
  public static Angle radians(double value) {
    return new Angle(value);
  }

  /** Returns a duration in seconds. */
  public static Time seconds(double value) {
    return new Time(value);
  }

  /** Returns a duration in milliseconds. */
  public static Time milliseconds(double value) {
    return new Time(value / 1000);
  }

  /** Returns a speed in inches per second. */
  public static LinearVelocity inchesPerSecond(double value) {
    return new LinearVelocity(value * METERS_PER_INCH);
  }

  /** Returns a speed in metres per second. */
  public static LinearVelocity metersPerSecond(double value) {
    return new LinearVelocity(value);
  }

  /** Returns an acceleration in inches per second squared. */
  public static LinearAcceleration inchesPerSecondSquared(double value) {
    return new LinearAcceleration(value * METERS_PER_INCH);
  }

  /** Returns an acceleration in metres per second squared. */
  public static LinearAcceleration metersPerSecondSquared(double value) {
    return new LinearAcceleration(value);
  }

  /** Returns a rate of turning in degrees per second. */
  public static AngularVelocity degreesPerSecond(double value) {
    return new AngularVelocity(Math.toRadians(value));
  }

  /** Returns a rate of turning in radians per second. */
  public static AngularVelocity radiansPerSecond(double value) {
    return new AngularVelocity(value);
  }

  /** Returns a rate of turning in turns per minute. */
  public static AngularVelocity rpm(double value) {
    return new AngularVelocity(value * Math.PI / 30);
  }

  /** Returns a voltage in volts. */
  public static Voltage volts(double value) {
    return new Voltage(value);
  }

  /** Returns a current in amperes. */
  public static Current amps(double value) {
    return new Current(value);
  }

  /** Returns a mass in kilograms. */
  public static Mass kilograms(double value) {
    return new Mass(value);
  }

  /** Returns a mass in pounds. */
  public static Mass pounds(double value) {
    return new Mass(value * 0.45359237);
  }

  /** Returns a direction on the field as a compass heading: 0 is +y, and 90 is +x. */
  public static Rotation compass(double degrees) {
    return Rotation.ofRadians(Math.toRadians(90 - degrees));
  }
}
