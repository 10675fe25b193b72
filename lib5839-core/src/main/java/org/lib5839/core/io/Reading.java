package org.lib5839.core.io;

import java.util.Arrays;
import java.util.List;

/**
 * One number that a device reports. Values are in SI units and in the device's own direction,
 * before any reversal or scale in the robot's description. NaN means no reading; a flag is 0 or 1.
 *
 * <p>A position may start anywhere. A backend keeps it continuous: when a replugged device restarts
 * its count, the position carries on from the last one reported.
 */
public enum Reading {
  /** Radians turned by the cartridge's output shaft. */
  MOTOR_POSITION("rad", DeviceType.MOTOR),
  MOTOR_VELOCITY("rad/s", DeviceType.MOTOR),
  MOTOR_CURRENT("A", DeviceType.MOTOR),
  MOTOR_TEMPERATURE("degC", DeviceType.MOTOR),
  /** Bits: 1 hot, 2 driver fault, 4 over-current, 8 driver over-current. */
  MOTOR_FAULTS("", DeviceType.MOTOR),
  /** Radians turned, unbounded. */
  ENCODER_POSITION("rad", DeviceType.ROTATION_SENSOR, DeviceType.SHAFT_ENCODER),
  /** The absolute angle in [0, 2π), which survives a loss of power. */
  ENCODER_ANGLE("rad", DeviceType.ROTATION_SENSOR),
  /**
   * Radians turned counter-clockwise, unbounded. No reading while calibrating, after which it may
   * restart.
   */
  IMU_ROTATION("rad", DeviceType.IMU),
  IMU_CALIBRATING("", DeviceType.IMU),
  /** Metres to the nearest object; no reading when there is none in range. */
  DISTANCE_RANGE("m", DeviceType.DISTANCE_SENSOR),
  /** From 0 to 1. It has a value whenever the sensor is plugged in. */
  DISTANCE_CONFIDENCE("", DeviceType.DISTANCE_SENSOR),
  /** The sensor's own place on the field. */
  GPS_X("m", DeviceType.GPS),
  GPS_Y("m", DeviceType.GPS),
  /** The way the sensor faces, counter-clockwise from +x. */
  GPS_HEADING("rad", DeviceType.GPS),
  /** The sensor's own estimate of its RMS error. */
  GPS_ERROR("m", DeviceType.GPS),
  /** From 0 to 360. */
  OPTICAL_HUE("deg", DeviceType.OPTICAL_SENSOR),
  /** From 0 to 1, as are brightness and proximity (1 is nearest). */
  OPTICAL_SATURATION("", DeviceType.OPTICAL_SENSOR),
  OPTICAL_BRIGHTNESS("", DeviceType.OPTICAL_SENSOR),
  OPTICAL_PROXIMITY("", DeviceType.OPTICAL_SENSOR),
  /** 1 while a switch is pressed. */
  DIGITAL_VALUE("", DeviceType.DIGITAL_INPUT),
  /** From 0 to 1, over 0 to 5 V. */
  ANALOG_VALUE("", DeviceType.ANALOG_INPUT),
  BATTERY_VOLTAGE("V", DeviceType.BRAIN),
  BATTERY_CURRENT("A", DeviceType.BRAIN),
  /** From 0 to 1. */
  BATTERY_CHARGE("", DeviceType.BRAIN),
  /** Pixels from the left of the 480 by 240 screen, at the latest touch. */
  TOUCH_X("px", DeviceType.BRAIN),
  /** Pixels from the top. */
  TOUCH_Y("px", DeviceType.BRAIN),
  TOUCH_DOWN("", DeviceType.BRAIN),
  /** Grows by one with each press, so that a tap shorter than a tick is seen. */
  TOUCH_PRESSES("", DeviceType.BRAIN),
  /**
   * Changes whenever the screen has lost what was drawn on it, so that the program draws it all
   * again.
   */
  SCREEN_EPOCH("", DeviceType.BRAIN),
  CARD_PRESENT("", DeviceType.BRAIN),
  /** 1 while a field controller or a competition switch sets the mode. */
  COMPETITION_CONNECTED("", DeviceType.BRAIN),
  /** 1 while this tick's readings are fresh and commands reach the motors. */
  LINK_UP("", DeviceType.BRAIN),
  LINK_ROUND_TRIP("s", DeviceType.BRAIN),
  CONTROLLER_CONNECTED("", DeviceType.CONTROLLER),
  /** From -1 to 1, as are the other stick axes; right and up are positive. */
  CONTROLLER_LEFT_X("", DeviceType.CONTROLLER),
  CONTROLLER_LEFT_Y("", DeviceType.CONTROLLER),
  CONTROLLER_RIGHT_X("", DeviceType.CONTROLLER),
  CONTROLLER_RIGHT_Y("", DeviceType.CONTROLLER),
  /** The sum of each held button's {@link Button#mask()}. */
  CONTROLLER_BUTTONS("", DeviceType.CONTROLLER);

  private final String unit;
  private final DeviceType source;
  private final DeviceType otherSource;

  Reading(String unit, DeviceType source) {
    this(unit, source, source);
  }

  Reading(String unit, DeviceType source, DeviceType otherSource) {
    this.unit = unit;
    this.source = source;
    this.otherSource = otherSource;
  }

  /** Returns the readings that a kind of device gives. */
  public static List<Reading> of(DeviceType type) {
    return Arrays.stream(values()).filter(r -> r.source == type || r.otherSource == type).toList();
  }

  /** Returns the unit's symbol, or "" for a flag, count or fraction. */
  public String unit() {
    return unit;
  }
}
