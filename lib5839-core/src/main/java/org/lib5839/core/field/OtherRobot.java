package org.lib5839.core.field;

import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.LinearVelocity;

/**
 * A square robot that shares the simulated field.
 *
 * @param size the length of each side
 * @param route where it starts, then the points that it drives through before it goes round again;
 *     with one point it stays there
 */
public record OtherRobot(String name, Length size, LinearVelocity speed, List<Vector2> route) {
  public OtherRobot {
    Names.check(name);
    String robot = "robot '" + name + "'";
    Require.between("the size in inches of " + robot, size.inches(), 1, 48);
    Require.between("the speed in inches a second of " + robot, speed.inchesPerSecond(), 0, 150);
    route = List.copyOf(route);
    if (route.isEmpty()) {
      throw new IllegalArgumentException(robot + " has no route; give it at least one point");
    }
    route.forEach(point -> Require.finite("a point on the route of " + robot, point));
  }
}
