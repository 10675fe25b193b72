package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import java.util.List;
import org.lib5839.core.Alerts;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;

/**
 * Finds the robot again when the estimate is wrong. The particle filter runs only while the rays
 * cast enough doubt, and its answer is taken only if the logged rays clearly favour it.
 */
final class Relocator {
  // In units of Evidence, where another robot that drives along a wall is worth up to about 4.
  private static final double SEARCH_OVERSHOOT = 1.2;
  private static final double SEARCH_PATCHES = 3;
  private static final double PROOF = 5;
  private static final double LOST_OVERSHOOT = 5;
  private static final double WORST_OVERSHOOT_SHARE = 0.06;
  private static final double VETO_SECONDS = 0.5;

  private static final double FOUND_METERS = inches(2.5).meters();
  private static final double UNSEEN_METERS = inches(6).meters();
  private static final double KNOCKED_RADIANS = Math.toRadians(1);
  private static final double FOUND_RADIANS = Math.toRadians(6);
  // After one relocation, less is needed to correct it or to finish it along the other axis.
  private static final double SHAKEN_SECONDS = 3;
  private static final double SHAKEN_PROOF = 2.5;

  private final Estimate estimate;
  private final BeamLog log;
  private final RangeFinder[] finders;
  private final Evidence evidence;
  private final Particles particles;
  private final Alarm lost;
  private final MovingPose candidate = new MovingPose();
  private final MovingPose rival = new MovingPose();
  private boolean searching;

  private double relocatedAt = Double.NEGATIVE_INFINITY;

  Relocator(FieldMap field, Estimate estimate, BeamLog log, RangeFinder[] finders, Alerts alerts) {
    this.estimate = estimate;
    this.log = log;
    this.finders = finders;
    evidence = new Evidence(field, log, estimate.trail.pose, finders.length);
    particles = new Particles(field, estimate, log, evidence);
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
    return searching ? particles.poses() : List.of();
  }

  /** Forgets all evidence, for a pose that has been declared afresh. */
  void reset() {
    log.clear();
    calmDown();
    relocatedAt = Double.NEGATIVE_INFINITY;
  }

  /** Returns whether the latest rays fit a shifted estimate about as well as the present one. */
  boolean allows(double dx, double dy, double turn) {
    place(candidate, dx, dy, turn);
    return evidence.over(log.countWithin(VETO_SECONDS), candidate, estimate.filter.pose) > -1;
  }

  void update() {
    double patches = 0;
    double overshoot = 0;

    for (int i = 0; i < finders.length; i++) {
      evidence.slides[i] = finders[i].slide.worth(estimate.trail.seconds);
      patches += finders[i].doubt.patches + evidence.slides[i];
      overshoot += finders[i].doubt.overshoot;
    }
    lost.set(overshoot > (lost.isRaised() ? 1 : LOST_OVERSHOOT));
    boolean shaken = estimate.trail.seconds - relocatedAt < SHAKEN_SECONDS;
    double doubt = overshoot / SEARCH_OVERSHOOT + patches / SEARCH_PATCHES;
    if (doubt < (shaken ? 0.4 : searching ? 0.8 : 1)) {
      searching = false;
      return;
    }
    if (!searching) {
      searching = true;

      particles.scatter();
    }
    if (particles.step() && particles.isSteady()) {
      consider(particles.bestX, particles.bestY, particles.bestTurn, shaken ? SHAKEN_PROOF : PROOF);
    }
  }

  private void consider(double foundX, double foundY, double foundTurn, double proof) {
    MovingPose now = estimate.filter.pose;
    place(candidate, foundX, foundY, foundTurn);
    if (evidence.strongest(candidate, now) < proof) {
      return;
    }
    int span = evidence.span;
    // The search also fits whatever blocks a sensor, so each part of the shift must earn its place.
    double turn = earns(foundX, foundY, foundTurn, foundX, foundY, 0, span) ? foundTurn : 0;
    double dx = earns(foundX, foundY, turn, 0, foundY, turn, span) ? foundX : 0;
    double dy = earns(dx, foundY, turn, dx, 0, turn, span) ? foundY : 0;
    place(candidate, dx, dy, turn);
    if (evidence.over(span, candidate, now) < proof + Particles.cost(dx, dy, turn)
        || evidence.overshootShare(span, candidate) > WORST_OVERSHOOT_SHARE) {
      return;
    }
    double errorX = isPinned(dx, dy, turn, UNSEEN_METERS, 0, span) ? FOUND_METERS : UNSEEN_METERS;
    double errorY = isPinned(dx, dy, turn, 0, UNSEEN_METERS, span) ? FOUND_METERS : UNSEEN_METERS;
    double errorTurn =
        turn == 0 ? Math.max(estimate.headingError(), KNOCKED_RADIANS) : FOUND_RADIANS;
    estimate.relocate(dx, dy, turn, errorX, errorY, errorTurn);
    relocatedAt = estimate.trail.seconds;
    calmDown();
  }

  // Whether the first shift beats the second by more than it is less likely.
  private boolean earns(
      double x, double y, double turn, double x2, double y2, double turn2, int span) {
    place(candidate, x, y, turn);
    place(rival, x2, y2, turn2);
    return evidence.over(span, candidate, rival)
        > Particles.cost(x, y, turn) - Particles.cost(x2, y2, turn2);
  }

  // Whether the rays would notice a further shift.
  private boolean isPinned(double x, double y, double turn, double moreX, double moreY, int span) {
    place(candidate, x, y, turn);
    place(rival, x + moreX, y + moreY, turn);
    return evidence.over(span, candidate, rival) > 0.5;
  }

  private void place(MovingPose pose, double dx, double dy, double turn) {
    pose.copy(estimate.filter.pose);
    pose.shift(dx, dy, turn);
  }

  private void calmDown() {
    for (RangeFinder finder : finders) {
      finder.reset();
    }
    searching = false;
    lost.set(false);
  }
}
