package org.lib5839.sim;

import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;

/** A distance sensor, which measures along one thin ray at 30 Hz and holds its reading between. */
final class RangeSensor extends Sensor {
  private static final int HERTZ = 30;
  private static final int TICKS_PER_SECOND = 100;
  private static final int START_UP_TICKS = 10;
  private static final double NEAREST = 0.02;
  private static final double FARTHEST = 2;

  private final Pose mount;
  private final RigidBody robot;
  private final Sight sight;
  private final Imperfection errors;
  private final double scale;
  private int phase;
  private int startUpLeft;
  private double range;

  RangeSensor(
      MountedSensorSpec spec, double scale, RigidBody robot, Sight sight, Imperfection errors) {
    super(spec.port());
    this.scale = scale;
    this.robot = robot;
    this.sight = sight;
    this.errors = errors;
    mount = spec.mount();
    phase = (int) errors.uniform(TICKS_PER_SECOND);
    measure();
  }

  @Override
  void sample() {
    startUpLeft = Math.max(0, startUpLeft - 1);
    phase += HERTZ;
    if (phase >= TICKS_PER_SECOND) {
      phase -= TICKS_PER_SECOND;
      measure();
    }
  }

  @Override
  void restart() {
    startUpLeft = START_UP_TICKS;
  }

  @Override
  void report(Inputs inputs) {
    if (isPlugged() && startUpLeft == 0) {
      inputs.set(port, Reading.DISTANCE_RANGE, range);
      inputs.set(port, Reading.DISTANCE_CONFIDENCE, Double.isNaN(range) ? 0 : 1);
    }
  }

  void measure() {
    double truth = sight.range(robot, mount, FARTHEST);
    // Half the stated accuracy: 15 mm up to 200 mm, and 5% beyond.
    double sigma = truth < 0.2 ? 0.0075 : 0.025 * truth;
    double measured =
        quantize(scale * truth + sigma * errors.gaussian(1), errors.unlessPerfect(0.001));
    range = truth <= FARTHEST && measured <= FARTHEST ? Math.max(NEAREST, measured) : Double.NaN;
  }
}
