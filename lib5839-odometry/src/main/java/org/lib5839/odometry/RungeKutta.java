package org.lib5839.odometry;

/**
 * Integrates the pose by classical Runge-Kutta. The velocities within a step are the slopes of a
 * cubic through the latest four totals, so they add up to exactly the step that was measured.
 */
final class RungeKutta {
  // A step this much longer than the one before follows a gap, across which a cubic would swing.
  private static final double MAX_STEP_RATIO = 3;

  private final Rate forwardRate = new Rate();
  private final Rate leftRate = new Rate();
  private final Rate turnRate = new Rate();
  private double latestSeconds;
  private double middleSeconds;
  private double oldestSeconds;
  private int stepsHeld;

  void advance(MovingPose pose, double forward, double left, double newHeading, double seconds) {
    if (seconds == 0) {
      stepsHeld = 0;
      pose.arc(forward, left, newHeading);
      return;
    }
    stepsHeld = seconds > MAX_STEP_RATIO * latestSeconds ? 1 : Math.min(3, stepsHeld + 1);
    oldestSeconds = middleSeconds;
    middleSeconds = latestSeconds;
    latestSeconds = seconds;
    forwardRate.add(forward);
    leftRate.add(left);
    turnRate.add(newHeading - pose.heading);

    double half = seconds / 2;
    stage(pose, 0, pose.heading, seconds / 6);
    stage(pose, half, pose.heading + half * turnRate.at(0), seconds / 3);
    stage(pose, half, pose.heading + half * turnRate.at(half), seconds / 3);
    stage(pose, seconds, pose.heading + seconds * turnRate.at(half), seconds / 6);
    pose.set(pose.x, pose.y, newHeading);
  }

  private void stage(MovingPose pose, double time, double heading, double weight) {
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    pose.x += weight * (forwardRate.at(time) * cos - leftRate.at(time) * sin);
    pose.y += weight * (forwardRate.at(time) * sin + leftRate.at(time) * cos);
  }

  /** The divided differences of one total. */
  private final class Rate {
    private double first;
    private double second;
    private double third;

    void add(double step) {
      double newFirst = step / latestSeconds;
      double newSecond = stepsHeld < 2 ? 0 : (newFirst - first) / (latestSeconds + middleSeconds);
      third =
          stepsHeld < 3
              ? 0
              : (newSecond - second) / (latestSeconds + middleSeconds + oldestSeconds);
      first = newFirst;
      second = newSecond;
    }

    /** Returns the cubic's slope at a time after the latest step began. */
    double at(double time) {
      double fromEnd = time - latestSeconds;
      return first
          + second * (time + fromEnd)
          + third * (time * fromEnd + (time + fromEnd) * (time + middleSeconds));
    }
  }
}
