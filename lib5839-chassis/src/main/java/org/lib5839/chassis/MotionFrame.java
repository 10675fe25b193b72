package org.lib5839.chassis;

import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.internal.DriveLoop;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;

/**
 * The field as one run of a motion sees it: through the mirror that was set when it began, and for
 * a relative motion, fixed to the floor however the pose is declared meanwhile.
 */
final class MotionFrame {
  private final Mirror mirror;
  // Where this frame's origin lies on the mirrored field; null while the two coincide.
  private @Nullable Pose origin;

  MotionFrame(Mirror mirror) {
    this.mirror = mirror;
  }

  /** Returns whether it is the real field itself. */
  boolean isField() {
    return mirror == Mirror.NONE && origin == null;
  }

  boolean swapsSides() {
    return mirror.handedness() < 0;
  }

  /** Writes where in this frame the robot will be when this tick's command acts. */
  void predict(DriveLoop loop, RobotState into) {
    loop.predict(mirror, into);
    if (origin != null) {
      into.setPose(Pose.ofSi(into.x, into.y, into.heading).relativeTo(origin));
    }
  }

  /** Stays with the robot as its pose on the real field is declared anew. */
  void carry(Pose before, Pose after) {
    Pose fromRobot = (origin == null ? Pose.ORIGIN : origin).relativeTo(mirror.apply(before));
    origin = mirror.apply(after).compose(fromRobot);
  }

  Vector2 toField(Vector2 point) {
    return mirror.apply(origin == null ? point : origin.toField(point));
  }

  Rotation toField(Rotation heading) {
    return mirror.apply(origin == null ? heading : origin.heading().plus(heading));
  }
}
