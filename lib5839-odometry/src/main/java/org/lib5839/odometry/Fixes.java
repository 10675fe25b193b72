package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.odometry.PoseFilter.HEADING;
import static org.lib5839.odometry.PoseFilter.X;
import static org.lib5839.odometry.PoseFilter.Y;

import org.lib5839.core.geometry.Angles;
import org.lib5839.core.units.Time;

/**
 * Applies absolute fixes as of the time that they were measured. The pose at that time is the
 * present one with the trail since then taken off, so nothing has to be run again.
 */
final class Fixes {
  /** Says whether other evidence allows the estimate to be moved. */
  interface Veto {
    boolean allows(double dx, double dy, double turn);
  }

  // Chi-squared at 99.9%, with two degrees of freedom and with one.
  private static final double POSITION_GATE = 13.8;
  private static final double HEADING_GATE = 10.8;
  // Rejected fixes win if so many, over so long, agree with each other.
  private static final int DISSENT_FIXES = 5;
  private static final double DISSENT_SECONDS = 0.8;
  private static final double DISSENT_METERS = inches(3).meters();
  private static final double DOUBTED_RADIANS = Math.toRadians(10);
  private static final double SMALLEST_VARIANCE = 1e-8;

  private final Estimate estimate;
  private final PoseFilter filter;
  private final Trail trail;
  private final Veto veto;

  // The fix in hand, less the estimate at its time, and its variances.
  private double offX;
  private double offY;
  private double offHeading;
  private double noise;
  private double turnNoise;

  private int dissenters;
  private double dissentBegan;
  private double dissentLatest;
  private double dissentX;
  private double dissentY;

  Fixes(Estimate estimate, Veto veto) {
    this.estimate = estimate;
    this.veto = veto;
    filter = estimate.filter;
    trail = estimate.trail;
  }

  boolean add(Fix fix, Time age) {
    double heading = fix.hasHeading ? fix.heading : Double.NaN;
    return fix.isValid()
        && add(fix.x, fix.y, heading, fix.positionError, fix.headingError, age.seconds());
  }

  /** Applies a fix that was true {@code age} seconds ago. Its heading is NaN if it has none. */
  boolean add(double x, double y, double heading, double error, double headingError, double age) {
    // Noise that has come in since the fix, and that no other measurement has met, is set aside.
    double unmeasured = Math.min(age, trail.seconds - estimate.measuredUntil);
    if (estimate.reckoner.isInGap() || !trail.lookBack(unmeasured, filter.pose)) {
      return false;
    }
    double asideXX = trail.noiseXX;
    double asideYY = trail.noiseYY;
    double asideXY = trail.noiseXY;
    if (unmeasured < age && !trail.lookBack(age, filter.pose)) {
      return false;
    }
    double entangled = Math.max(trail.noiseXX - asideXX, trail.noiseYY - asideYY);
    noise = error * error + entangled + SMALLEST_VARIANCE;
    turnNoise = headingError * headingError + trail.noiseTurn + SMALLEST_VARIANCE;
    offX = x - filter.pose.x - trail.backX;
    offY = y - filter.pose.y - trail.backY;
    offHeading = Angles.wrap(heading - filter.pose.heading - trail.backHeading);
    if (!Double.isFinite(noise + turnNoise + offX * offX + offY * offY)) {
      return false;
    }
    filter.addPositionNoise(-asideXX, -asideYY, -asideXY);
    boolean used = estimate.isPlaced() && agrees();
    if (used) {
      dissenters = 0;
      correct();
      estimate.measuredUntil = trail.seconds - unmeasured;
    } else {
      used = (!estimate.isPlaced() || outvotes()) && adopt();
    }
    filter.addPositionNoise(asideXX, asideYY, asideXY);
    return used;
  }

  private boolean agrees() {
    // The earlier position swings about the present one with any error in heading.
    double swingX = -trail.backY;
    double swingY = trail.backX;
    double hh = filter.covariance(HEADING, HEADING);
    double xh = filter.covariance(X, HEADING);
    double yh = filter.covariance(Y, HEADING);
    double xx = filter.covariance(X, X) + swingX * (2 * xh + swingX * hh);
    double yy = filter.covariance(Y, Y) + swingY * (2 * yh + swingY * hh);
    double xy = filter.covariance(X, Y) + swingX * (yh + swingY * hh) + swingY * xh;
    return Uncertainty.distanceSquared(offX, offY, xx + noise, yy + noise, xy) <= POSITION_GATE
        && !(offHeading * offHeading > HEADING_GATE * (hh + turnNoise));
  }

  // One part at a time, each measured from where the earlier parts have left the estimate.
  private void correct() {
    MovingPose pose = filter.pose;
    double x = pose.x;
    double y = pose.y;
    double heading = pose.heading;
    if (!Double.isNaN(offHeading)) {
      filter.clearTerms();
      filter.term(HEADING, 1);
      filter.correct(offHeading, turnNoise);
    }
    correctAxis(X, offX - (pose.x - x), -trail.backY, pose.heading - heading);
    correctAxis(Y, offY - (pose.y - y), trail.backX, pose.heading - heading);
  }

  private void correctAxis(int axis, double off, double swing, double turned) {
    filter.clearTerms();
    filter.term(axis, 1);
    filter.term(HEADING, swing);
    filter.correct(off - swing * turned, noise);
  }

  private boolean outvotes() {
    double apart = Math.hypot(offX - dissentX, offY - dissentY);
    if (dissenters == 0
        || trail.seconds - dissentLatest > Trail.LONGEST_SECONDS
        || apart > DISSENT_METERS + 5 * Math.sqrt(noise)) {
      dissenters = 0;
      dissentBegan = trail.seconds;
    }
    dissentLatest = trail.seconds;
    dissentX = offX;
    dissentY = offY;
    return ++dissenters >= DISSENT_FIXES && trail.seconds - dissentBegan >= DISSENT_SECONDS;
  }

  private boolean adopt() {
    dissenters = 0;
    boolean hasHeading = !Double.isNaN(offHeading);
    double turn = hasHeading ? offHeading : 0;
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double dx = offX + trail.backX - (trail.backX * cos - trail.backY * sin);
    double dy = offY + trail.backY - (trail.backX * sin + trail.backY * cos);
    if (estimate.isPlaced() && !veto.allows(dx, dy, turn)) {
      return false;
    }
    // Without a heading of its own, the fix may be disagreeing because the heading is wrong.
    double headingError =
        hasHeading ? Math.sqrt(turnNoise) : Math.max(estimate.headingError(), DOUBTED_RADIANS);
    estimate.relocate(dx, dy, turn, Math.sqrt(noise), Math.sqrt(noise), headingError);
    return true;
  }
}
