package org.lib5839.odometry;

import org.lib5839.core.geometry.Vector2;

/**
 * A distance sensor's latest reading, on the field as the estimate places it.
 *
 * @param start the sensor's face
 * @param end the point that it saw; the same as {@code start} if it saw nothing
 */
public record Ray(String sensor, Vector2 start, Vector2 end, Verdict verdict) {
  /** What the filter made of a reading. */
  public enum Verdict {
    /** It agreed with the map, and corrected the pose. */
    ACCEPTED,
    /** It was shorter than the map allows, as when a robot or a game piece is in the way. */
    BLOCKED,
    /** It was longer than the map allows, which suggests that the pose or the map is wrong. */
    TOO_LONG,
    /** It met an edge, a curve or a steep slant, or the pose is not yet known. */
    UNUSED,
    /** Nothing is in range, or the sensor is unplugged. */
    NO_READING
  }
}
