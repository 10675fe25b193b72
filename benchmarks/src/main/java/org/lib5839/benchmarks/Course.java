package org.lib5839.benchmarks;

import static org.lib5839.core.units.Units.metersPerSecond;
import static org.lib5839.core.units.Units.metersPerSecondSquared;

import java.util.ArrayList;
import java.util.List;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.SpeedLimits;
import org.lib5839.sim.ReferenceRobots;

/** The test trajectory: three quarters of a loop, about 5 m long, for the reference tank robot. */
public final class Course {
  static final DriveModel ROBOT = DriveModel.of(ReferenceRobots.tank());

  private static final SpeedLimits LIMITS =
      SpeedLimits.NONE
          .withMaxSpeed(metersPerSecond(1.6))
          .withMaxAcceleration(metersPerSecondSquared(3))
          .withMaxLateralAcceleration(metersPerSecondSquared(2.5));
  private static final List<Pose> WAYPOINTS =
      List.of(
          Pose.ofSi(1.2, 0.6, Math.PI / 2),
          Pose.ofSi(0.6, 1.8, Math.PI),
          Pose.ofSi(-0.6, 1.2, -Math.PI / 2));

  private Course() {}

  /** Returns the waypoints after the origin, for some copies of the course laid end to end. */
  public static Pose[] waypoints(int copies) {
    List<Pose> all = new ArrayList<>();
    Pose start = Pose.ORIGIN;
    for (int copy = 0; copy < copies; copy++) {
      for (Pose waypoint : WAYPOINTS) {
        all.add(start.compose(waypoint));
      }
      start = all.get(all.size() - 1);
    }
    return all.toArray(Pose[]::new);
  }

  static Path through(Pose[] waypoints) {
    return Path.through(Pose.ORIGIN, waypoints).withLimits(LIMITS);
  }
}
