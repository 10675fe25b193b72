package org.lib5839.benchmarks;

import java.util.Random;
import java.util.stream.IntStream;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Twist;

/** An endless figure of eight at about 1 m/s, tick by tick, on which the robot also slides. */
public final class Lap {
  /** The ticks after which it repeats. */
  public static final int TICKS = 1000;

  private Lap() {}

  /** Returns where the robot is at a tick. */
  public static Pose pose(int tick) {
    double phase = Angles.TURN * tick / TICKS;
    double course = Math.atan2(2 * 0.7 * Math.cos(2 * phase), 1.4 * Math.cos(phase));
    return Pose.ofSi(
        1.4 * Math.sin(phase), 0.7 * Math.sin(2 * phase), course + 0.2 * Math.sin(3 * phase));
  }

  /** Returns the robot's move, in its own frame, from a tick to the next. */
  public static Twist move(int tick) {
    return pose(tick).log(pose(tick + 1));
  }

  /** Returns what a camera sees at each tick, with errors of 1 cm and 0.01 rad. */
  public static Pose[] sightings() {
    Random random = new Random(1);
    return IntStream.range(0, TICKS)
        .mapToObj(Lap::pose)
        .map(
            pose ->
                pose.exp(
                    new Twist(
                        random.nextGaussian(0, 0.01),
                        random.nextGaussian(0, 0.01),
                        random.nextGaussian(0, 0.01))))
        .toArray(Pose[]::new);
  }

  /** Returns a velocity for each tick, of which about half saturate wheels that reach 1.6 m/s. */
  public static ChassisVelocity[] velocities() {
    return IntStream.range(0, TICKS)
        .mapToObj(Lap::move)
        .map(move -> new ChassisVelocity(130 * move.dx(), 130 * move.dy(), 130 * move.dtheta()))
        .toArray(ChassisVelocity[]::new);
  }
}
