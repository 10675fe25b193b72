package org.lib5839.odometry;

import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;

/**
 * A measurement of where the robot's centre is on the field, as from a camera. One that holds a
 * number that is not finite, or an error that is not above zero, is rejected when it is added.
 */
public final class Fix {
  final double x;
  final double y;
  final double positionError;
  final boolean hasHeading;
  final double heading;
  final double headingError;

  private Fix(
      Vector2 position,
      double positionError,
      boolean hasHeading,
      double heading,
      double headingError) {
    x = position.x();
    y = position.y();
    this.positionError = positionError;
    this.hasHeading = hasHeading;
    this.heading = heading;
    this.headingError = headingError;
  }

  /** Makes a fix of position alone, with the standard deviation of its error along each axis. */
  public static Fix of(Vector2 position, Length error) {
    return new Fix(position, error.meters(), false, 0, 1);
  }

  /** Makes a fix of position and heading, with the standard deviation of each one's error. */
  public static Fix of(Pose pose, Length positionError, Angle headingError) {
    return new Fix(
        pose.position(),
        positionError.meters(),
        true,
        pose.heading().radians(),
        headingError.radians());
  }

  boolean isValid() {
    return Double.isFinite(x + y + heading + positionError + headingError)
        && positionError > 0
        && headingError > 0;
  }
}
