package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Alerts;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.AngularVelocity;

/** The filter and its trail, with what it takes to declare the pose or to replace it. */
final class Estimate {
  // How well a team places its robot by hand.
  private static final double PLACING_METERS = inches(0.5).meters();
  private static final double PLACING_RADIANS = Math.toRadians(1);
  private static final double UNKNOWN_METERS = 2;
  private static final double RELOCATED_ALERT_SECONDS = 3;

  final PoseFilter filter = new PoseFilter();
  final Trail trail = new Trail();
  final DeadReckoner reckoner;

  /** The trail's time up to which measurements of position have been used. */
  double measuredUntil;

  private final Alarm relocated;
  private boolean placed;
  private double relocatedAt;
  private @Nullable Pose made = Pose.ORIGIN;
  private double madeX;
  private double madeY;
  private double madeHeading;

  Estimate(Layout layout, Alerts alerts, DoubleSupplier strain) {
    reckoner = new DeadReckoner(layout, filter, trail, alerts, strain);
    relocated =
        new Alarm(
            alerts,
            "pose/relocated",
            "the robot was found away from its estimate; it was shoved, or its start pose is wrong");
    forgetPose(UNKNOWN_METERS, UNKNOWN_METERS, Math.PI);
  }

  /** Returns whether the pose has been tied to the field, by a declaration or a fix. */
  boolean isPlaced() {
    return placed;
  }

  void update(double dt) {
    reckoner.update(dt);
    if (trail.seconds - relocatedAt > RELOCATED_ALERT_SECONDS) {
      relocated.set(false);
    }
  }

  Pose pose() {
    MovingPose now = filter.pose;
    if (made == null || now.x != madeX || now.y != madeY || now.heading != madeHeading) {
      return remember(now.toPose());
    }
    return made;
  }

  void declare(Pose pose) {
    filter.pose.set(Poses.requireFinite(pose));
    remember(pose);
    forgetPose(PLACING_METERS, PLACING_METERS, PLACING_RADIANS);
    reckoner.rebase();
    placed = true;
  }

  /** Declares the heading, and keeps the position and how well that is known. */
  void declareHeading(Rotation heading) {
    Pose pose = Poses.requireFinite(pose().withHeading(heading));
    filter.pose.set(pose);
    remember(pose);
    filter.forget(PoseFilter.HEADING, PLACING_RADIANS);
    reckoner.rebase();
  }

  /** Moves the estimate to where the robot has been found, give or take these errors. */
  void relocate(
      double dx, double dy, double dHeading, double errorX, double errorY, double errorHeading) {
    filter.pose.set(filter.pose.x + dx, filter.pose.y + dy, filter.pose.heading + dHeading);
    forgetPose(errorX, errorY, errorHeading);
    relocated.set(placed);
    relocatedAt = trail.seconds;
    placed = true;
  }

  Uncertainty uncertainty(double extraVariance) {
    return new Uncertainty(
        filter.covariance(PoseFilter.X, PoseFilter.X) + extraVariance,
        filter.covariance(PoseFilter.Y, PoseFilter.Y) + extraVariance,
        filter.covariance(PoseFilter.X, PoseFilter.Y),
        new Angle(headingError()));
  }

  /** Returns the square of the number of standard deviations in a shift of the position. */
  double sigmasSquared(double dx, double dy) {
    return Uncertainty.distanceSquared(
        dx,
        dy,
        filter.covariance(PoseFilter.X, PoseFilter.X),
        filter.covariance(PoseFilter.Y, PoseFilter.Y),
        filter.covariance(PoseFilter.X, PoseFilter.Y));
  }

  double headingError() {
    return Math.sqrt(filter.covariance(PoseFilter.HEADING, PoseFilter.HEADING));
  }

  AngularVelocity gyroDrift(String name) {
    for (GyroCalibration calibration : reckoner.turning.calibrations) {
      if (calibration.gyro.name().equals(name)) {
        return new AngularVelocity(filter.value(calibration.source.drift));
      }
    }
    throw new IllegalArgumentException(
        "there is no IMU named '"
            + name
            + "'; use one of "
            + Arrays.stream(reckoner.turning.calibrations).map(c -> c.gyro.name()).toList());
  }

  private void forgetPose(double errorX, double errorY, double errorHeading) {
    measuredUntil = trail.seconds;
    filter.forget(PoseFilter.X, errorX);
    filter.forget(PoseFilter.Y, errorY);
    filter.forget(PoseFilter.HEADING, errorHeading);
  }

  private Pose remember(Pose pose) {
    made = pose;
    madeX = filter.pose.x;
    madeY = filter.pose.y;
    madeHeading = filter.pose.heading;
    return pose;
  }
}
