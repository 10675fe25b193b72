package org.lib5839.sim;

import java.util.List;
import org.dyn4j.collision.narrowphase.Gjk;
import org.dyn4j.collision.narrowphase.Raycast;
import org.dyn4j.geometry.Ray;
import org.lib5839.core.geometry.Pose;

/**
 * What a sensor on the robot can see, by dyn4j's ray cast and not the one that the program uses.
 */
final class Sight {
  private final Gjk caster = new Gjk();
  private final Ray ray = new Ray(0);
  private final Raycast hit = new Raycast();
  private final RigidBody[] bodies;

  Sight(List<RigidBody> bodies) {
    this.bodies = bodies.toArray(RigidBody[]::new);
  }

  /**
   * Returns the metres from a mount on the robot to the first thing ahead, or infinity past a
   * limit.
   */
  double range(RigidBody robot, Pose mount, double limit) {
    double x = robot.x + mount.x() * robot.cos - mount.y() * robot.sin;
    double y = robot.y + mount.x() * robot.sin + mount.y() * robot.cos;
    double cos = mount.heading().cos() * robot.cos - mount.heading().sin() * robot.sin;
    double sin = mount.heading().cos() * robot.sin + mount.heading().sin() * robot.cos;
    ray.getStart().set(x, y);
    ray.getDirectionVector().set(cos, sin);
    double nearest = Double.POSITIVE_INFINITY;
    for (RigidBody body : bodies) {
      double reach = Math.min(limit, nearest);
      double half = reach / 2;
      // dyn4j allocates, so it is asked only about bodies whose bounding box the ray crosses.
      double toX = body.x - x - half * cos;
      double toY = body.y - y - half * sin;
      if (Math.abs(toX * sin - toY * cos)
              <= body.reachX * Math.abs(sin) + body.reachY * Math.abs(cos)
          && Math.abs(toX) <= body.reachX + half * Math.abs(cos)
          && Math.abs(toY) <= body.reachY + half * Math.abs(sin)
          && caster.raycast(ray, reach, body.shape, body.transform(), hit)) {
        nearest = Math.min(nearest, hit.getDistance());
      }
    }
    return nearest;
  }
}
