package org.lib5839.core.io;

/** The kinds of device that give a {@link Reading} or take a {@link Command}. */
public enum DeviceType {
  MOTOR,
  ROTATION_SENSOR,
  /** The optical shaft encoder, on two neighbouring three-wire ports. */
  SHAFT_ENCODER,
  IMU,
  DISTANCE_SENSOR,
  GPS,
  OPTICAL_SENSOR,
  DIGITAL_INPUT,
  ANALOG_INPUT,
  DIGITAL_OUTPUT,
  BRAIN,
  CONTROLLER
}
