package org.lib5839.odometry;

import org.lib5839.core.geometry.Pose;

/** One distance reading: where its ray starts, which way it points, and how far it goes. */
final class Beam {
  int sensor;
  double seconds;
  double x;
  double y;
  double cos = 1;
  double sin;

  /** Metres; infinite if the sensor saw nothing. */
  double range;

  /** Whether it passed so near an edge of the map that it cannot count against the estimate. */
  boolean excused;

  /** Returns half the stated accuracy, which is 15 mm up to 200 mm and 5% beyond. */
  static double noise(double meters) {
    return Math.max(0.0075, 0.025 * meters);
  }

  /** Becomes the beam that is to {@code to} as {@code other} is to {@code from}. */
  void carry(Beam other, MovingPose from, MovingPose to) {
    double turnCos = to.cos * from.cos + to.sin * from.sin;
    double turnSin = to.sin * from.cos - to.cos * from.sin;
    double dx = other.x - from.x;
    double dy = other.y - from.y;
    x = to.x + dx * turnCos - dy * turnSin;
    y = to.y + dx * turnSin + dy * turnCos;
    cos = other.cos * turnCos - other.sin * turnSin;
    sin = other.cos * turnSin + other.sin * turnCos;
    sensor = other.sensor;
    seconds = other.seconds;
    range = other.range;
    excused = other.excused;
  }

  /** Becomes the ray of a sensor that is mounted on a robot. */
  void aim(MovingPose robot, Pose mount) {
    x = robot.x + mount.x() * robot.cos - mount.y() * robot.sin;
    y = robot.y + mount.x() * robot.sin + mount.y() * robot.cos;
    cos = robot.cos * mount.heading().cos() - robot.sin * mount.heading().sin();
    sin = robot.sin * mount.heading().cos() + robot.cos * mount.heading().sin();
  }

  double endX() {
    return x + range * cos;
  }

  double endY() {
    return y + range * sin;
  }
}
