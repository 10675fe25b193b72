package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import java.util.Arrays;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.RayHit;

/**
 * Weighs one pose against another by the logged beams.
 *
 * <p>A reading that is too long counts every time, since nothing can be seen through a wall. One
 * that is too short may be of a robot or a game piece, however often it is repeated, so readings
 * that only one pose explains count once for each patch of wall. One unit is one such patch.
 */
final class Evidence {
  static final double PATCH_METERS = inches(14).meters();

  private static final double OVERSHOOT_WEIGHT = 0.6;
  // A pose that is put forward must answer for the readings that it cannot explain.
  private static final double CHALLENGER_OVERSHOOT = 2;
  private static final double MISSED_WALL = 0.4;
  private static final double SURELY_IN_RANGE_METERS = 1.8;
  private static final double SQUARE_COSINE = 0.7;

  private static final double MAP_ERROR = inches(0.25).meters();
  private static final double SHORTEST_SECONDS = 0.25;
  private static final double BEAMS_PER_PATCH = 4;
  private static final double BEAMS_PER_SLIDE = 28;
  private static final double CONTRADICTION = 0.3;
  private static final int MOST_PATCHES = 32;

  /** What each sensor's {@link SlideDetector} is worth, which the caller keeps up to date. */
  final double[] slides;

  /** How many of the latest beams gave the result of {@link #strongest}. */
  int span;

  /** For how long beams have favoured the challenger without a contradiction, by that result. */
  double lasted;

  private final FieldMap field;
  private final BeamLog log;
  private final MovingPose trailPose;
  private final RayHit hit = new RayHit();
  private final Beam placed = new Beam();
  private final double[] slideGains;
  private final double[] patchX = new double[MOST_PATCHES];
  private final double[] patchY = new double[MOST_PATCHES];
  private final double[] patchGains = new double[MOST_PATCHES];
  private int patches;
  private double latestGain;

  Evidence(FieldMap field, BeamLog log, MovingPose trailPose, int sensors) {
    this.field = field;
    this.log = log;
    this.trailPose = trailPose;
    slides = new double[sensors];
    slideGains = new double[sensors];
  }

  /** Returns the evidence in a reading that is this many standard deviations too long. */
  static double overshoot(double sigmas) {
    return OVERSHOOT_WEIGHT * Math.max(0, Math.min(1, (sigmas - 2) / 2));
  }

  /**
   * Returns by how many standard deviations a logged reading is too long, had the robot been at one
   * pose when the trail was at another. A reading of nothing gives NaN, unless a wall was missed.
   */
  double sigmas(Beam beam, MovingPose robot, MovingPose trailThen, double slack) {
    placed.carry(beam, trailThen, robot);
    double expected = field.castRay(placed.x, placed.y, placed.cos, placed.sin, hit);
    if (Double.isInfinite(expected)) {
      return Double.POSITIVE_INFINITY;
    }
    if (Double.isInfinite(beam.range)) {
      double squareness = -(hit.normalX() * placed.cos + hit.normalY() * placed.sin);
      boolean missed = expected < SURELY_IN_RANGE_METERS && squareness > SQUARE_COSINE;
      return missed ? Double.POSITIVE_INFINITY : Double.NaN;
    }
    return (beam.range - expected) / (Beam.noise(expected) + slack);
  }

  /**
   * Returns the evidence for a challenger over the holder. The robot may have been moved at any
   * time, so this is the most that any run of the latest beams gives.
   */
  double strongest(MovingPose challenger, MovingPose holder) {
    start();
    double sum = 0;
    double best = Double.NEGATIVE_INFINITY;
    double favoredFor = 0;
    lasted = 0;
    for (int i = 0, count = log.countWithin(Double.POSITIVE_INFINITY); i < count; i++) {
      sum += add(log.get(i), challenger, holder);
      if (sum > best && log.age(i) >= SHORTEST_SECONDS) {
        best = sum;
        span = i + 1;
      }
      favoredFor = latestGain > 0.5 ? log.age(i) : favoredFor;
      lasted = sum > best - CONTRADICTION ? favoredFor : lasted;
    }
    return best;
  }

  /** Returns the evidence for a challenger over the holder in so many of the latest beams. */
  double over(int beams, MovingPose challenger, MovingPose holder) {
    start();
    double sum = 0;
    for (int i = 0; i < beams; i++) {
      sum += add(log.get(i), challenger, holder);
    }
    return sum;
  }

  /** Returns the share of so many of the latest beams that are too long for a pose. */
  double overshootShare(int beams, MovingPose robot) {
    double sum = 0;
    int readings = 0;
    for (int i = 0; i < beams; i++) {
      if (Double.isFinite(log.get(i).range)) {
        sum += overshoot(sigmas(log.get(i), robot, trailPose, 2 * MAP_ERROR));
        readings++;
      }
    }
    return sum / OVERSHOOT_WEIGHT / Math.max(1, readings);
  }

  /**
   * Returns the share of the beams that are too long for the holder which fit the challenger, among
   * so many of the latest; 1 if there are hardly any. It is low while the robot is still being
   * moved.
   */
  double explainedShare(int beams, MovingPose challenger, MovingPose holder) {
    int tooLong = 0;
    int explained = 0;
    for (int i = 0; i < beams; i++) {
      Beam beam = log.get(i);
      if (Double.isFinite(beam.range) && sigmas(beam, holder, trailPose, MAP_ERROR) > 2) {
        tooLong++;
        explained += Math.abs(sigmas(beam, challenger, trailPose, 2 * MAP_ERROR)) < 2 ? 1 : 0;
      }
    }
    return tooLong < 3 ? 1 : (double) explained / tooLong;
  }

  /** Returns the share of so many of the latest beams that fit a pose. */
  double fitShare(int beams, MovingPose robot) {
    int readings = 0;
    int fits = 0;
    for (int i = 0; i < beams; i++) {
      if (Double.isFinite(log.get(i).range)) {
        readings++;
        fits += Math.abs(sigmas(log.get(i), robot, trailPose, 2 * MAP_ERROR)) < 2 ? 1 : 0;
      }
    }
    return (double) fits / Math.max(1, readings);
  }

  private void start() {
    patches = 0;
    Arrays.fill(slideGains, 0);
  }

  private double add(Beam beam, MovingPose challenger, MovingPose holder) {
    latestGain = 0;
    double forHolder = sigmas(beam, holder, trailPose, MAP_ERROR);
    double forChallenger = sigmas(beam, challenger, trailPose, MAP_ERROR);
    if (Double.isInfinite(beam.range)) {
      // Real walls are sometimes missed, so a miss never counts against the holder.
      return Double.isNaN(forHolder) && !Double.isNaN(forChallenger) ? -MISSED_WALL : 0;
    }
    double longer = (beam.excused ? 0 : overshoot(forHolder)) - overshoot(forChallenger);
    double gain = misfit(forHolder) - misfit(forChallenger);
    latestGain = gain;
    double sum = (longer < 0 ? CHALLENGER_OVERSHOOT : 1) * longer;
    sum += slides[beam.sensor] * grow(slideGains, beam.sensor, gain, BEAMS_PER_SLIDE);
    return gain == 0 ? sum : sum + grow(patchGains, patchAt(placed), gain, BEAMS_PER_PATCH);
  }

  // Adds to one tally, and returns the change in its worth, which lies between -1 and 1.
  private static double grow(double[] tallies, int index, double gain, double full) {
    double before = Math.max(-full, Math.min(full, tallies[index]));
    tallies[index] += gain;
    return (Math.max(-full, Math.min(full, tallies[index])) - before) / full;
  }

  private int patchAt(Beam beam) {
    for (int i = 0; i < patches; i++) {
      double dx = beam.endX() - patchX[i];
      double dy = beam.endY() - patchY[i];
      if (dx * dx + dy * dy < PATCH_METERS * PATCH_METERS || i == MOST_PATCHES - 1) {
        return i;
      }
    }
    patchX[patches] = beam.endX();
    patchY[patches] = beam.endY();
    patchGains[patches] = 0;
    return patches++;
  }

  private static double misfit(double sigmas) {
    return Math.min(1, sigmas * sigmas / 9);
  }
}
