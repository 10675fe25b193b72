package org.lib5839.odometry;

import org.lib5839.core.Require;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.units.Angle;

/** The turn that an IMU reports. Record it before each update of the odometry. */
public final class Gyro extends MotionSensor {
  private final double scale;

  private Gyro(String name, double scale) {
    super(name, Role.GYRO, new Response(0, 0, 1));
    this.scale = scale;
  }

  /** Makes a gyro that is taken at its word. */
  public static Gyro named(String name) {
    return new Gyro(name, 1);
  }

  /** Returns a new gyro like this with a scale: the true turn divided by the turn it reports. */
  public Gyro scaled(double newScale) {
    return new Gyro(name(), Require.positive("the scale of gyro '" + name() + "'", newScale));
  }

  /**
   * Records the total turn counter-clockwise, from any start. A V5 IMU counts clockwise, so negate
   * its rotation.
   */
  public void record(Angle turned) {
    recordRadians(turned.radians());
  }

  /**
   * Records a heading that wraps round, such as {@code compass(imuHeading)}. Only its changes
   * matter, and each must be under half a turn.
   */
  public void record(Rotation heading) {
    recordRadians(
        hasReading()
            ? Angles.nearestCoterminal(heading.radians(), total / scale)
            : heading.radians());
  }

  void recordRadians(double turned) {
    setTotal(turned * scale);
  }
}
