package org.lib5839.hal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Reading;

/**
 * One signed number in a sensor frame, whose lowest value means no reading.
 *
 * @param size its bytes
 * @param counts whether it is a running count, which may wrap round or restart
 * @param toSi turns it into the reading
 */
record Field(Reading reading, int size, boolean counts, DoubleUnaryOperator toSi) {
  private static final double CENTIDEGREE = Math.PI / 18_000;
  private static final double MILLIDEGREE = Math.PI / 180_000;

  static List<Field> ofMotor(Cartridge cartridge) {
    return List.of(
        count(Reading.MOTOR_POSITION, Angles.TURN / cartridge.ticksPerTurn()),
        scaled(Reading.MOTOR_VELOCITY, 2, Math.PI / 300),
        new Field(Reading.MOTOR_CURRENT, 2, false, milliamps -> Math.abs(milliamps) / 1000),
        plain(Reading.MOTOR_TEMPERATURE, 1),
        plain(Reading.MOTOR_FAULTS, 1));
  }

  /** Returns the fields of any device but a motor. */
  static List<Field> of(DeviceType type) {
    return switch (type) {
      case ROTATION_SENSOR ->
          List.of(
              count(Reading.ENCODER_POSITION, CENTIDEGREE),
              new Field(
                  Reading.ENCODER_ANGLE,
                  4,
                  false,
                  raw -> Math.floorMod((int) raw, 36_000) * CENTIDEGREE));
      case SHAFT_ENCODER -> List.of(count(Reading.ENCODER_POSITION, Math.PI / 180));
      // The sensor counts clockwise.
      case IMU ->
          List.of(count(Reading.IMU_ROTATION, -MILLIDEGREE), plain(Reading.IMU_CALIBRATING, 1));
      case DISTANCE_SENSOR ->
          List.of(
              scaled(Reading.DISTANCE_RANGE, 2, 1e-3), share(Reading.DISTANCE_CONFIDENCE, 1, 63));
      case GPS ->
          List.of(
              scaled(Reading.GPS_X, 2, 1e-4),
              scaled(Reading.GPS_Y, 2, 1e-4),
              new Field(
                  Reading.GPS_HEADING, 4, false, raw -> Angles.wrap((90_000 - raw) * MILLIDEGREE)),
              scaled(Reading.GPS_ERROR, 2, 1e-3));
      case OPTICAL_SENSOR ->
          List.of(
              scaled(Reading.OPTICAL_HUE, 2, 0.1),
              share(Reading.OPTICAL_SATURATION, 2, 10_000),
              share(Reading.OPTICAL_BRIGHTNESS, 2, 10_000),
              share(Reading.OPTICAL_PROXIMITY, 2, 255));
      case DIGITAL_INPUT -> List.of(share(Reading.DIGITAL_VALUE, 1, 1));
      case ANALOG_INPUT -> List.of(share(Reading.ANALOG_VALUE, 2, 4095));
      case DIGITAL_OUTPUT -> List.of();
      case BRAIN ->
          List.of(
              scaled(Reading.BATTERY_VOLTAGE, 2, 1e-3),
              scaled(Reading.BATTERY_CURRENT, 2, 1e-3),
              share(Reading.BATTERY_CHARGE, 1, 100),
              plain(Reading.TOUCH_X, 2),
              plain(Reading.TOUCH_Y, 2),
              plain(Reading.TOUCH_DOWN, 1),
              count(Reading.TOUCH_PRESSES, 1));
      case CONTROLLER ->
          List.of(
              plain(Reading.CONTROLLER_CONNECTED, 1),
              share(Reading.CONTROLLER_LEFT_X, 1, 127),
              share(Reading.CONTROLLER_LEFT_Y, 1, 127),
              share(Reading.CONTROLLER_RIGHT_X, 1, 127),
              share(Reading.CONTROLLER_RIGHT_Y, 1, 127),
              plain(Reading.CONTROLLER_BUTTONS, 2));
      case MOTOR -> throw new IllegalArgumentException("a motor's fields depend on its cartridge");
    };
  }

  private static Field count(Reading reading, double step) {
    return new Field(reading, 4, true, raw -> raw * step);
  }

  private static Field scaled(Reading reading, int size, double step) {
    return new Field(reading, size, false, raw -> raw * step);
  }

  private static Field plain(Reading reading, int size) {
    return scaled(reading, size, 1);
  }

  private static Field share(Reading reading, int size, double whole) {
    return new Field(reading, size, false, raw -> Math.min(1, raw / whole));
  }
}
