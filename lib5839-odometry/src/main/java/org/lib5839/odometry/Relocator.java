package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import java.util.List;
import java.util.stream.Stream;
import org.lib5839.core.Alerts;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;

/**
 * Finds the robot again when the estimate is wrong. The particle filter runs only while the rays
 * cast enough doubt, and its answer is taken only if the logged rays clearly favour it.
 */
final class Relocator {
  // How much doubt starts a search.
  private static final double SEARCH_REJECTIONS = 2;
  private static final double SEARCH_OVERSHOOT = 1.2;
  private static final double SEARCH_PATCHES = 2.5;
  private static final double LOST_OVERSHOOT = 10;
  private static final double WORST_OVERSHOOT_SHARE = 0.06;
  private static final double VETO_SECONDS = 0.5;
  private static final double RECENT_SECONDS = 0.25;
  private static final double EXPLAINED_SHARE = 0.8;

  private static final double VAGUE_METERS = inches(1.5).meters();
  private static final double FOUND_METERS = inches(1.2).meters();
  private static final double UNSEEN_METERS = inches(6).meters();
  private static final double KNOCKED_RADIANS = Math.toRadians(1);
  private static final double FOUND_RADIANS = Math.toRadians(6);
  private static final double TURNED_FIT_SECONDS = 0.8;
  private static final double TURNED_FIT_SHARE = 0.55;
  // One variant of the answer is weighed on each tick. The first is the turning filter's. The rest
  // are shares of the other's x and y, since it also fits whatever blocks a sensor.
  private static final int[][] VARIANTS = {{1, 1}, {1, 1}, {1, 0}, {0, 1}};

  private final Estimate estimate;
  private final BeamLog log;
  private final RangeFinder[] finders;
  private final Evidence evidence;
  private final Particles sliding;
  private final Particles turning;
  private final Alarm lost;
  private final MovingPose candidate = new MovingPose();
  private final MovingPose rival = new MovingPose();
  private boolean searching;
  private int nextVariant = VARIANTS.length;
  private int bestVariant;
  private double bestScore;

  Relocator(FieldMap field, Estimate estimate, BeamLog log, RangeFinder[] finders, Alerts alerts) {
    this.estimate = estimate;
    this.log = log;
    this.finders = finders;
    evidence = new Evidence(field, log, estimate.trail.pose, finders.length);
    sliding = new Particles(field, estimate, log, evidence, false);
    turning = new Particles(field, estimate, log, evidence, true);
    lost =
        new Alarm(
            alerts,
            "pose/lost",
            "the distance sensors see past the map's walls; check the start pose, map and mounts");
  }

  boolean isLost() {
    return lost.isRaised();
  }

  List<Pose> particles() {
    return searching ? Stream.concat(sliding.poses(), turning.poses()).toList() : List.of();
  }

  /** Forgets all evidence, for a pose that has been declared afresh. */
  void reset() {
    log.keep(0);

    for (RangeFinder finder : finders) {
      finder.slide.reset();
    }
    calmDown();
  }

  /** Returns whether the latest rays fit a shifted estimate about as well as the present one. */
  boolean allows(double dx, double dy, double turn) {
    candidate.copy(estimate.filter.pose);
    candidate.shift(dx, dy, turn);
    return evidence.over(log.countWithin(VETO_SECONDS), candidate, estimate.filter.pose) > -1;
  }

  void update() {
    if (!isInDoubt()) {
      searching = false;
      return;
    }
    if (!searching) {
      searching = true;
      nextVariant = VARIANTS.length;
      sliding.scatter();
      turning.scatter();
    }
    if (nextVariant < VARIANTS.length) {
      weighNextVariant();
    }
    turning.step();
    if (sliding.step() && sliding.hasAnswer()) {
      nextVariant = 0;
      bestScore = Double.NEGATIVE_INFINITY;
    }
  }

  private boolean isInDoubt() {
    double patches = 0;
    double overshoot = 0;
    double rejections = 0;
    for (int i = 0; i < finders.length; i++) {
      evidence.slides[i] = finders[i].slide.worth(estimate.trail.seconds);
      patches += finders[i].doubt.patches + evidence.slides[i];
      overshoot += finders[i].doubt.overshoot;
      rejections += finders[i].doubt.rejections;
    }
    lost.set(overshoot > (lost.isRaised() ? 1 : LOST_OVERSHOOT));
    double variance =
        Math.max(
            estimate.filter.covariance(PoseFilter.X, PoseFilter.X),
            estimate.filter.covariance(PoseFilter.Y, PoseFilter.Y));
    return (variance > VAGUE_METERS * VAGUE_METERS && rejections > SEARCH_REJECTIONS)
        || overshoot / SEARCH_OVERSHOOT + patches / SEARCH_PATCHES >= (searching ? 0.8 : 1);
  }

  private void weighNextVariant() {
    double score = score(nextVariant);
    if (score > bestScore) {
      bestScore = score;
      bestVariant = nextVariant;
    }
    if (++nextVariant == VARIANTS.length && bestScore > 0) {
      adoptIfProven(bestVariant);
    }
  }

  // Leaves the variant in the candidate, and the beams that speak for it in the evidence's span.
  private double score(int variant) {
    Particles particles = variant == 0 ? turning : sliding;
    double dx = VARIANTS[variant][0] * particles.bestX;
    double dy = VARIANTS[variant][1] * particles.bestY;
    double turn = particles.bestTurn;
    candidate.copy(estimate.filter.pose);
    candidate.shift(dx, dy, turn);
    if (variant == 0
        && evidence.fitShare(log.countWithin(TURNED_FIT_SECONDS), candidate) < TURNED_FIT_SHARE) {
      return Double.NEGATIVE_INFINITY;
    }
    return evidence.strongest(candidate, estimate.filter.pose) - Particles.cost(dx, dy, turn);
  }

  private void adoptIfProven(int variant) {
    double score = score(variant);
    MovingPose now = estimate.filter.pose;
    double dx = candidate.x - now.x;
    double dy = candidate.y - now.y;
    double turn = candidate.heading - now.heading;
    boolean easy = turn == 0 && estimate.sigmasSquared(dx, dy) < 9;
    if (score < Proof.needed(Math.hypot(dx, dy), turn != 0, easy, evidence.lasted)
        || evidence.explainedShare(log.countWithin(RECENT_SECONDS), candidate, now)
            < EXPLAINED_SHARE
        || evidence.overshootShare(evidence.span, candidate) > WORST_OVERSHOOT_SHARE) {
      return;
    }
    // The first answer after a shove is often right along one axis only.
    double errorX = dx != 0 && isPinned(UNSEEN_METERS, 0) ? FOUND_METERS : UNSEEN_METERS;
    double errorY = dy != 0 && isPinned(0, UNSEEN_METERS) ? FOUND_METERS : UNSEEN_METERS;
    double errorTurn =
        turn == 0 ? Math.max(estimate.headingError(), KNOCKED_RADIANS) : FOUND_RADIANS;
    estimate.relocate(dx, dy, turn, errorX, errorY, errorTurn);
    // Older beams may be from before the robot was moved, and would call it back.
    log.keep(log.countWithin(RECENT_SECONDS));
    calmDown();
  }

  // Whether the rays would notice a further shift of the candidate, either way.
  private boolean isPinned(double dx, double dy) {
    for (int sign = -1; sign <= 1; sign += 2) {
      rival.copy(candidate);
      rival.shift(sign * dx, sign * dy, 0);
      if (evidence.over(log.countWithin(RECENT_SECONDS), candidate, rival) < 0.5) {
        return false;
      }
    }
    return true;
  }

  private void calmDown() {
    for (RangeFinder finder : finders) {
      finder.reset();
    }
    searching = false;
    lost.set(false);
  }
}
