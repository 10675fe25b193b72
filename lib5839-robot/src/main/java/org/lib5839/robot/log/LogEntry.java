package org.lib5839.robot.log;

/**
 * A named series of values in a log.
 *
 * @param name such as {@code "/Inputs/imu/rotation"}
 * @param unit the symbol of the values' unit, {@link #HEADING}, or ""
 * @param source for a device's reading or command, its port's index and its kind, such as {@code
 *     "9:IMU_ROTATION"}; otherwise ""
 */
public record LogEntry(String name, ValueType type, String unit, String source) {
  /** The unit of a direction on the field: radians counter-clockwise from +x. */
  public static final String HEADING = "heading";
}
