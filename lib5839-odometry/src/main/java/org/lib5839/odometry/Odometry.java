package org.lib5839.odometry;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Localizer;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Time;

/**
 * Dead reckoning from pods placed anywhere, with or without gyros. Record each sensor's total, then
 * call {@link #update(Time)}. A sensor's first reading only marks its start.
 *
 * <p>Heading comes from the gyros whenever one has a reading, and otherwise from the wheels. If no
 * wheel can see sideways travel, the robot's centre is taken not to slide. A sensor may drop out
 * and come back without moving the pose, and a step that no robot could make is dropped and logged.
 */
public final class Odometry implements Localizer {
  private static final Time UNTIMED_STEP = new Time(0.25);

  private final Layout layout;
  private final Steps steps;
  private final MovingPose moving = new MovingPose();
  private final MeanVelocity velocity = new MeanVelocity();
  private @Nullable RungeKutta rungeKutta;
  private @Nullable Pose pose = Pose.ORIGIN;

  private Weights weights;
  private long weightsMask;
  // Heading is worked out from totals since these anchors, so that no rounding builds up.
  private final double[] anchorTotals;
  private double anchorHeading;

  Odometry(Layout layout) {
    this.layout = layout;
    steps = new Steps(layout);
    weights = layout.weights(0);
    anchorTotals = new double[layout.sensors.length];
  }

  /**
   * Makes odometry that starts at {@link Pose#ORIGIN}.
   *
   * @throws IllegalArgumentException with the reason, if the sensors cannot observe the motion
   */
  public static Odometry of(MotionSensor... sensors) {
    return new Odometry(new Layout(List.of(sensors)));
  }

  /** Chooses the integrator, which is {@link Integrator#ARC} until this is called. */
  @CanIgnoreReturnValue
  public Odometry using(Integrator integrator) {
    rungeKutta = integrator == Integrator.RUNGE_KUTTA ? new RungeKutta() : null;
    return this;
  }

  /**
   * Adds the motion since the previous update. While no sensor has a reading the pose stands still,
   * and the totals carry that motion when they return.
   *
   * @param dt the time since the previous update
   */
  public void update(Time dt) {
    if (!steps.advance(Require.notNegative("the seconds since the last update", dt.seconds()))) {
      velocity.stop();
      return;
    }
    if (steps.usable != weightsMask) {
      changeSensors();
    }
    double forward = 0;
    double left = 0;
    double turned = 0;
    for (long rest = weightsMask; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      forward += weights.forward[i] * steps.step[i];
      left += weights.left[i] * steps.step[i];
      turned += weights.turn[i] * (steps.total[i] - anchorTotals[i]);
    }
    move(forward, left, anchorHeading + turned);
  }

  /**
   * Like {@link #update(Time)}, for readings that have no times. The velocity stays zero, and only
   * a step of over 52 in, or over a whole turn, counts as impossible.
   */
  @Override
  public void update() {
    update(UNTIMED_STEP);
    velocity.stop();
  }

  @Override
  public Pose pose() {
    if (pose == null) {
      pose = moving.toPose();
    }
    return pose;
  }

  @Override
  public ChassisVelocity velocity() {
    return velocity.get();
  }

  /** Declares where the robot is at the readings that were recorded last. */
  @Override
  public void setPose(Pose newPose) {
    pose = Poses.requireFinite(newPose);
    moving.set(newPose);
    steps.rebase();
    anchorHeading = moving.heading;
    System.arraycopy(steps.total, 0, anchorTotals, 0, anchorTotals.length);
  }

  private void changeSensors() {
    weightsMask = steps.usable;
    weights = layout.weights(weightsMask);
    anchorHeading = moving.heading;
    for (int i = 0; i < anchorTotals.length; i++) {
      anchorTotals[i] = steps.total[i] - steps.step[i];
    }
  }

  private void move(double forward, double left, double heading) {
    double x = moving.x;
    double y = moving.y;
    double turn = heading - moving.heading;
    velocity.set(forward, left, turn, steps.seconds);
    if (rungeKutta == null) {
      moving.arc(forward, left, heading);
    } else {
      rungeKutta.advance(moving, forward, left, heading, steps.seconds);
    }
    if (moving.x != x || moving.y != y || turn != 0) {
      pose = null;
    }
  }
}
