package org.lib5839.sim;

import static org.lib5839.core.units.Units.inches;

import java.util.SplittableRandom;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.io.Backend;

/** Carries the robot 12 in with its pods off the floor, unless something solid stops it first. */
final class Shove {
  private static final double DISTANCE = inches(12).meters();
  private static final int TICKS = 20;
  private static final double SECONDS = TICKS * Backend.TICK.seconds();
  private static final int DIRECTIONS = 16;

  private final RigidBody robot;
  private final Sensors sensors;
  private final Settings settings;
  private final SplittableRandom random;
  private int ticksLeft;

  Shove(RigidBody robot, Sensors sensors, Settings settings, SplittableRandom random) {
    this.robot = robot;
    this.sensors = sensors;
    this.settings = settings;
    this.random = random;
  }

  /** Starts in a random direction, or in the next one round that has room, or else the roomiest. */
  void start() {
    double first = random.nextDouble(Angles.TURN);
    double best = first;
    double bestRoom = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < DIRECTIONS && bestRoom < Math.hypot(robot.reachX, robot.reachY); i++) {
      double way = first + i * Angles.TURN / DIRECTIONS;
      double room = Math.min(room(way, 1), room(way, 0.5) + DISTANCE / 4);
      if (room > bestRoom) {
        bestRoom = room;
        best = way;
      }
    }
    robot.carriedX = DISTANCE / SECONDS * Math.cos(best);
    robot.carriedY = DISTANCE / SECONDS * Math.sin(best);
    sensors.liftPods(true);
    ticksLeft = TICKS;
  }

  void stopCarrying() {
    robot.carriedX = 0;
    robot.carriedY = 0;
  }

  void endTick() {
    if (ticksLeft > 0 && --ticksLeft == 0) {
      stopCarrying();
      sensors.liftPods(false);
    }
  }

  private double room(double way, double fraction) {
    if (!settings.walls()) {
      return Double.POSITIVE_INFINITY;
    }
    return settings
        .field()
        .clearance(
            robot.x + fraction * (robot.vx * SECONDS + DISTANCE * Math.cos(way)),
            robot.y + fraction * (robot.vy * SECONDS + DISTANCE * Math.sin(way)));
  }
}
