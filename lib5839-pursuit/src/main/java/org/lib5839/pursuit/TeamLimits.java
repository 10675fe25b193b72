package org.lib5839.pursuit;

import java.util.Arrays;
import java.util.List;
import org.lib5839.chassis.internal.MotionOptions;
import org.lib5839.chassis.internal.Numbers;

/**
 * The limits that a team has put on a path and on the motion that follows it, looked up by distance
 * in order.
 */
final class TeamLimits {
  // A file's speed of zero in mid-path means "slowly", or the robot would never get past it.
  private static final double CRAWL = 0.15;

  private final Path path;
  private final MotionOptions options;
  private final List<PathMark.SpeedZone> zones;
  private final double[] throttles;
  private final double leastThrottle;
  private int curve;
  private double curveStart;
  private double curveEnd;
  private SpeedLimits limits;
  private double throttle;

  TeamLimits(Path path, MotionOptions options) {
    this.path = path;
    this.options = options;
    limits = path.limits();
    zones = path.marks(PathMark.SpeedZone.class);
    throttles =
        path.points().stream().filter(PathPoint::hard).mapToDouble(PathPoint::throttle).toArray();
    double fastest = Arrays.stream(throttles).max().orElseThrow();
    leastThrottle = fastest > 0 ? Math.min(CRAWL, fastest) : CRAWL;
    curveEnd = path.line().distanceAtParameter(1);
  }

  /** Returns options under which turns on the spot, and steering, keep to a path's limit too. */
  static MotionOptions withTurnRate(Path path, MotionOptions options) {
    double loosest = path.limits().maxTurnRate().si();
    for (PathMark.SpeedZone zone : path.marks(PathMark.SpeedZone.class)) {
      loosest = Math.max(loosest, zone.limits().maxTurnRate().si());
    }
    MotionOptions limited = options.copy();
    limited.maxTurnRate = Math.min(options.maxTurnRate, loosest);
    return limited;
  }

  /**
   * Moves on to a sample. A zone counts if it comes within {@code reach} of it, so that none falls
   * between samples.
   */
  void moveTo(double distance, double reach) {
    while (curve < throttles.length - 2 && curveEnd <= distance) {
      curve++;
      curveStart = curveEnd;
      curveEnd = path.line().distanceAtParameter(curve + 1);
    }
    double fraction =
        curveEnd > curveStart
            ? Numbers.clamp((distance - curveStart) / (curveEnd - curveStart), 0, 1)
            : 0;
    throttle = Math.max(leastThrottle, Leg.between(throttles, curve, fraction));
    limits = path.limits();
    for (PathMark.SpeedZone zone : zones) {
      if (distance + reach >= zone.at().meters() && distance - reach <= zone.until().meters()) {
        limits = zone.limits();
      }
    }
  }

  double maxSpeed(double topSpeed) {
    double wanted = Math.max(limits.minSpeed().si(), throttle * topSpeed);
    return Math.min(
        wanted,
        Math.min(
            limits.maxSpeed().si(), Math.min(options.maxSpeed, options.speedFraction * topSpeed)));
  }

  double maxAcceleration() {
    return Math.min(limits.maxAcceleration().si(), options.maxAcceleration);
  }

  double maxLateralAcceleration() {
    return limits.maxLateralAcceleration().si();
  }

  double maxTurnRate() {
    return Math.min(limits.maxTurnRate().si(), options.maxTurnRate);
  }
}
