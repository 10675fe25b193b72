package org.lib5839.sim;

import static org.lib5839.core.units.Units.inches;

import java.util.Arrays;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Time;

/**
 * A GPS sensor, at 25 Hz. While it cannot read the walls it repeats its last fix, and the error
 * that it states grows.
 */
final class GpsSensor extends Sensor {
  private static final int TICKS_PER_FIX = 4;
  private static final double BLIND = inches(13.5).meters();
  private static final double CLEAR = inches(20).meters();
  private static final double NOISE = 0.01;
  private static final double HEADING_NOISE = Math.toRadians(0.5);

  /** How many times noisier it is at the edge of the blind zone. */
  private static final double WORST = 4;

  private static final double BLIND_ERROR = 0.1;
  private static final double BLIND_ERROR_PER_FIX = 0.02;

  private final Pose mount;
  private final RigidBody robot;
  private final Arena arena;
  private final Imperfection errors;

  /** The x, y, heading and stated error as of each tick that is still on its way. */
  private final double[][] pipeline;

  private final double[] fix = new double[4];
  private int ticks;

  GpsSensor(
      MountedSensorSpec spec, Time latency, RigidBody robot, Arena arena, Imperfection errors) {
    super(spec.port());
    this.robot = robot;
    this.arena = arena;
    this.errors = errors;
    mount = spec.mount();
    pipeline = new double[1 + (int) Math.round(latency.seconds() / Backend.TICK.seconds())][4];
    restart();
  }

  @Override
  void restart() {
    Arrays.fill(fix, Double.NaN);
    fix[3] = BLIND_ERROR;
    measure();
    for (double[] stage : pipeline) {
      System.arraycopy(fix, 0, stage, 0, fix.length);
    }
  }

  @Override
  void sample() {
    if (++ticks % TICKS_PER_FIX == 0) {
      measure();
    }
    System.arraycopy(fix, 0, pipeline[ticks % pipeline.length], 0, fix.length);
  }

  @Override
  void report(Inputs inputs) {
    if (isPlugged()) {
      double[] oldest = pipeline[(ticks + 1) % pipeline.length];
      inputs.set(port, Reading.GPS_X, oldest[0]);
      inputs.set(port, Reading.GPS_Y, oldest[1]);
      inputs.set(port, Reading.GPS_HEADING, oldest[2]);
      inputs.set(port, Reading.GPS_ERROR, oldest[3]);
    }
  }

  private void measure() {
    double toWall = arena.wallsOnly().range(robot, mount, 1000);
    if (toWall < BLIND
        || Double.isInfinite(toWall)
        || arena.tallThings().range(robot, mount, CLEAR) < Math.min(CLEAR, toWall)) {
      fix[3] = Math.min(1, Math.max(BLIND_ERROR, fix[3] + BLIND_ERROR_PER_FIX));
      return;
    }
    double blur = 1 + (WORST - 1) * Math.max(0, CLEAR - toWall) / (CLEAR - BLIND);
    fix[0] =
        robot.x + mount.x() * robot.cos - mount.y() * robot.sin + errors.gaussian(blur * NOISE);
    fix[1] =
        robot.y + mount.x() * robot.sin + mount.y() * robot.cos + errors.gaussian(blur * NOISE);
    fix[2] =
        Angles.wrap(
            robot.angle + mount.heading().radians() + errors.gaussian(blur * HEADING_NOISE));
    fix[3] = blur * NOISE * Math.sqrt(2);
  }
}
