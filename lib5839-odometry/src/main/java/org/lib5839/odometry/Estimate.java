package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Alerts;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Time;

/**
 * The filter's pose, with what it takes to declare it, to correct it by a fix, and to replace it.
 */
final class Estimate {
  /** Says whether other evidence allows the estimate to be moved. */
  interface Veto {
    boolean allows(double dx, double dy, double dHeading);
  }

  // How well a team places its robot by hand.
  private static final double PLACING_METERS = inches(0.5).meters();
  private static final double PLACING_RADIANS = Math.toRadians(1);
  private static final double UNKNOWN_METERS = 2;
  // Chi-squared at 99.9%, with two degrees of freedom and with one.
  private static final double POSITION_GATE = 13.8;
  private static final double HEADING_GATE = 10.8;
  // Rejected fixes win if so many, over so long, agree with each other.
  private static final int DISSENT_FIXES = 5;
  private static final double DISSENT_SECONDS = 0.8;
  private static final double RELOCATED_ALERT_SECONDS = 3;
  private static final double SMALLEST_VARIANCE = 1e-10;

  final PoseFilter filter = new PoseFilter();
  final Trail trail = new Trail();
  final DeadReckoner reckoner;
  Veto veto = (dx, dy, dHeading) -> true;

  private final Alarm relocated;
  private boolean placed;
  private double relocatedAt;
  private @Nullable Pose made = Pose.ORIGIN;
  private double madeX;
  private double madeY;
  private double madeHeading;

  private int dissenters;
  private double dissentBegan;
  private double dissentX;
  private double dissentY;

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
    dissenters = 0;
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
    dissenters = 0;
  }

  Uncertainty uncertainty(double extraVariance) {
    return new Uncertainty(
        filter.covariance(PoseFilter.X, PoseFilter.X) + extraVariance,
        filter.covariance(PoseFilter.Y, PoseFilter.Y) + extraVariance,
        filter.covariance(PoseFilter.X, PoseFilter.Y),
        new Angle(headingError()));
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

  boolean addFix(Fix fix, Time age) {
    double heading = fix.hasHeading ? fix.heading : Double.NaN;
    return fix.isValid()
        && addFix(fix.x, fix.y, heading, fix.positionError, fix.headingError, age.seconds());
  }

  /** Applies a fix that was true {@code age} seconds ago. Its heading is NaN if it has none. */
  boolean addFix(
      double x, double y, double heading, double error, double headingError, double age) {
    if (reckoner.isInGap() || !trail.lookBack(age, filter.pose)) {
      return false;
    }
    double noise = error * error + trail.backTravelVariance + SMALLEST_VARIANCE;
    double turnNoise = headingError * headingError + trail.backTurnVariance + SMALLEST_VARIANCE;
    double offX = x - filter.pose.x - trail.backX;
    double offY = y - filter.pose.y - trail.backY;
    double offHeading = Angles.wrap(heading - filter.pose.heading - trail.backHeading);
    if (!Double.isFinite(noise + turnNoise + offX * offX + offY * offY)) {
      return false;
    }
    if (placed && agrees(offX, offY, offHeading, noise, turnNoise)) {
      dissenters = 0;
      correct(x, y, offHeading, noise, turnNoise, age);
      return true;
    }
    return (!placed || outvotes(offX, offY, noise))
        && adopt(offX, offY, offHeading, noise, turnNoise);
  }

  private boolean agrees(
      double offX, double offY, double offHeading, double noise, double turnNoise) {
    // The earlier position swings about the present one with any error in heading.
    double swingX = -trail.backY;
    double swingY = trail.backX;
    double hh = filter.covariance(PoseFilter.HEADING, PoseFilter.HEADING);
    double xh = filter.covariance(PoseFilter.X, PoseFilter.HEADING);
    double yh = filter.covariance(PoseFilter.Y, PoseFilter.HEADING);
    double xx = filter.covariance(PoseFilter.X, PoseFilter.X) + swingX * (2 * xh + swingX * hh);
    double yy = filter.covariance(PoseFilter.Y, PoseFilter.Y) + swingY * (2 * yh + swingY * hh);
    double xy =
        filter.covariance(PoseFilter.X, PoseFilter.Y) + swingX * (yh + swingY * hh) + swingY * xh;
    return Uncertainty.distanceSquared(offX, offY, xx + noise, yy + noise, xy) <= POSITION_GATE
        && !(offHeading * offHeading > HEADING_GATE * (hh + turnNoise));
  }

  private void correct(
      double x, double y, double offHeading, double noise, double turnNoise, double age) {
    if (!Double.isNaN(offHeading)) {
      filter.clearTerms();
      filter.term(PoseFilter.HEADING, 1);
      filter.correct(offHeading, turnNoise);
      trail.lookBack(age, filter.pose);
    }
    double headingBefore = filter.pose.heading;
    filter.clearTerms();
    filter.term(PoseFilter.X, 1);
    filter.term(PoseFilter.HEADING, -trail.backY);
    filter.correct(x - filter.pose.x - trail.backX, noise);
    double swung = (filter.pose.heading - headingBefore) * trail.backX;
    filter.clearTerms();
    filter.term(PoseFilter.Y, 1);
    filter.term(PoseFilter.HEADING, trail.backX);
    filter.correct(y - filter.pose.y - trail.backY - swung, noise);
  }

  private boolean outvotes(double offX, double offY, double noise) {
    double apart = Math.hypot(offX - dissentX, offY - dissentY);
    if (dissenters == 0 || apart > inches(3).meters() + 5 * Math.sqrt(noise)) {
      dissenters = 0;
      dissentBegan = trail.seconds;
    }
    dissentX = offX;
    dissentY = offY;
    return ++dissenters >= DISSENT_FIXES && trail.seconds - dissentBegan >= DISSENT_SECONDS;
  }

  private boolean adopt(
      double offX, double offY, double offHeading, double noise, double turnNoise) {
    boolean hasHeading = !Double.isNaN(offHeading);
    double turn = hasHeading ? offHeading : 0;
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double dx = offX + trail.backX - (trail.backX * cos - trail.backY * sin);
    double dy = offY + trail.backY - (trail.backX * sin + trail.backY * cos);
    if (placed && !veto.allows(dx, dy, turn)) {
      dissenters = 0;
      return false;
    }
    // Without a heading of its own, the fix may be disagreeing because the heading is wrong.
    double headingError =
        hasHeading ? Math.sqrt(turnNoise) : Math.max(headingError(), Math.toRadians(10));
    relocate(dx, dy, turn, Math.sqrt(noise), Math.sqrt(noise), headingError);
    return true;
  }

  private void forgetPose(double errorX, double errorY, double errorHeading) {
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
