package org.lib5839.odometry;

import org.lib5839.core.geometry.Pose;

/** Checks on poses that callers give. */
final class Poses {
  private Poses() {}

  static Pose requireFinite(Pose pose) {
    if (!pose.isFinite()) {
      throw new IllegalArgumentException("the robot's pose must be finite, but is " + pose);
    }
    return pose;
  }
}
