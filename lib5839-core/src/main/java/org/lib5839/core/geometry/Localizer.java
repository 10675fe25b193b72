package org.lib5839.core.geometry;

/**
 * Something that knows where the robot is. Motions read it; odometry and sensor fusion implement
 * it.
 */
public interface Localizer {
  /** Takes in this tick's readings. One that is handed its readings has nothing to do here. */
  default void update() {}

  /** Returns the latest estimate on the field. It is always finite. */
  Pose pose();

  /**
   * Returns the mean velocity over the latest update, in the robot's frame. A correction to the
   * pose is not velocity.
   */
  ChassisVelocity velocity();

  /** Declares where the robot is. The very next {@link #pose()} returns exactly this. */
  void setPose(Pose pose);

  /** Declares the heading and keeps the position. */
  default void setHeading(Rotation heading) {
    setPose(pose().withHeading(heading));
  }
}
