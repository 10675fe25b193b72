package org.lib5839.odometry;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.List;
import org.lib5839.core.Alerts;
import org.lib5839.core.Require;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.io.Backend;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Time;

/**
 * Sensor fusion on plain readings. It is fed like {@link Odometry}, and also learns its sensors'
 * errors, sets aside those that fail, and takes absolute fixes.
 */
public final class Fusion implements FusedLocalizer {
  private final Alerts alerts = new Alerts();
  private final Estimate estimate;
  private final Fixes fixes;

  private Fusion(Layout layout) {
    estimate = new Estimate(layout, alerts, () -> Double.NaN);
    fixes = new Fixes(estimate, (dx, dy, turn) -> true);
  }

  /**
   * Makes a filter that starts at {@link Pose#ORIGIN}, with no idea where on the field that is.
   *
   * @throws IllegalArgumentException with the reason, if the sensors cannot observe the motion
   */
  public static Fusion of(MotionSensor... sensors) {
    return new Fusion(new Layout(List.of(sensors)));
  }

  /** Adds the motion that the sensors have recorded in the time since the previous update. */
  public void update(Time dt) {
    estimate.update(Require.notNegative("the seconds since the last update", dt.seconds()));
  }

  /** Like {@link #update(Time)} for a tick of the usual 10 ms. */
  @Override
  public void update() {
    update(Backend.TICK);
  }

  /** Returns the faults that hold at present. */
  public Alerts alerts() {
    return alerts;
  }

  @Override
  public Pose pose() {
    return estimate.pose();
  }

  @Override
  public ChassisVelocity velocity() {
    return estimate.reckoner.velocity.get();
  }

  /** Declares where the robot is, to within about 0.5 in and 1°. */
  @Override
  public void setPose(Pose pose) {
    estimate.declare(pose);
  }

  @Override
  public void setHeading(Rotation heading) {
    estimate.declareHeading(heading);
  }

  @Override
  public Uncertainty uncertainty() {
    return estimate.uncertainty(0);
  }

  @Override
  @CanIgnoreReturnValue
  public boolean addFix(Fix fix, Time age) {
    return fixes.add(fix, age);
  }

  @Override
  public AngularVelocity gyroDrift(String name) {
    return estimate.gyroDrift(name);
  }
}
