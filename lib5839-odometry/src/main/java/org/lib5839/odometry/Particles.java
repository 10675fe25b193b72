package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Pose;

/**
 * A particle filter that looks for the pose that best fits the latest rays. It weighs a fixed
 * number of particles on each tick, and resamples when it has been through them all.
 */
final class Particles {
  private static final int COUNT = 160;
  // A round lasts as many ticks as the relocator needs to weigh its answer.
  private static final int PER_TICK = 40;
  private static final int RAYS = 8;
  // A heading shows only in rays from several places.
  private static final int TURNING_RAYS = 14;
  private static final double TURNING_RAY_SECONDS = 1.2;
  private static final int FRESH = COUNT / 3;
  private static final double RAY_SECONDS = 0.25;
  private static final double NEAR_METERS = inches(10).meters();
  private static final double SLACK_METERS = inches(0.75).meters();
  private static final double JITTER_METERS = inches(1).meters();
  private static final double JITTER_RADIANS = Math.toRadians(1.5);
  private static final double TOO_LONG_PENALTY = 6;
  private static final double BLOCKED_PENALTY = 3;
  private static final double SHOVE_METERS = inches(12).meters();
  private static final int GATHERING_ROUNDS = 3;
  // It favours short shifts strongly at first, and less once those have failed to settle the doubt.
  private static final int NEAR_ROUNDS = 25;
  private static final double NEAR_BIAS = 3;
  private static final long SEED = 5839;

  // The best shift of the estimate at the end of the latest round.
  double bestX;
  double bestY;
  double bestTurn;

  private final FieldMap field;
  private final BeamLog log;
  private final Evidence evidence;
  private final MovingPose estimate;
  private final MovingPose trailPose;
  private final SplittableRandom random = new SplittableRandom(SEED);

  // A particle is a shift of the estimate: x, y and turn.
  private double[][] shifts = new double[COUNT][3];
  private double[][] spare = new double[COUNT][3];
  private final double[] weights = new double[COUNT];
  private final Beam[] rays;
  private final boolean turns;
  private final MovingPose estimateAtStart = new MovingPose();
  private final MovingPose trailAtStart = new MovingPose();
  private final MovingPose trial = new MovingPose();
  private int rayCount;
  private int weighed;
  private int rounds;

  /** Makes a filter that tries other headings too, or one that keeps the estimate's. */
  Particles(FieldMap field, Estimate estimate, BeamLog log, Evidence evidence, boolean turns) {
    this.turns = turns;
    rays = new Beam[turns ? TURNING_RAYS : RAYS];
    this.evidence = evidence;
    this.field = field;
    this.log = log;
    this.estimate = estimate.filter.pose;
    trailPose = estimate.trail.pose;
  }

  /** Returns how unlikely a shift is beforehand, in units of {@link Evidence}. */
  static double cost(double dx, double dy, double turn) {
    double shoves = (dx * dx + dy * dy) / (SHOVE_METERS * SHOVE_METERS);
    // Beyond a shove or two it must be a wrong start, which could be anywhere.
    double moved = shoves < 4 ? 0.6 * shoves : 2.2 + 0.1 * Math.sqrt(shoves);
    return turn == 0 ? moved : moved + 1.5 + 1.5 * Math.abs(turn);
  }

  void scatter() {
    for (double[] shift : shifts) {
      draw(shift);
    }
    weighed = 0;
    rounds = 0;
  }

  /** Does one tick's share of the work, and returns whether that finished a round. */
  @CanIgnoreReturnValue
  boolean step() {
    if (weighed == 0) {
      startRound();
    }
    for (int end = weighed + PER_TICK; weighed < end; weighed++) {
      weights[weighed] = weigh(shifts[weighed]);
    }
    if (weighed < COUNT) {
      return false;
    }
    weighed = 0;
    carryAlong();
    findBest();
    rounds++;
    resample();
    return true;
  }

  /** Returns whether the particles have had time to gather. */
  boolean hasAnswer() {
    return rounds >= GATHERING_ROUNDS;
  }

  Stream<Pose> poses() {
    return Arrays.stream(shifts)
        .map(s -> Pose.ofSi(estimate.x + s[0], estimate.y + s[1], estimate.heading + s[2]));
  }

  private void startRound() {
    estimateAtStart.copy(estimate);
    trailAtStart.copy(trailPose);
    int recent = log.countWithin(turns ? TURNING_RAY_SECONDS : RAY_SECONDS);
    // The newest few rays cover every sensor; the rest are drawn from a little earlier.
    rayCount = Math.min(rays.length, recent);
    for (int i = 0; i < rayCount; i++) {
      rays[i] =
          log.get(i < RAYS / 2 || recent <= rays.length ? i : random.nextInt(RAYS / 2, recent));
    }
  }

  private double weigh(double[] shift) {
    trial.copy(estimateAtStart);
    trial.shift(shift[0], shift[1], shift[2]);
    double penalty = (rounds < NEAR_ROUNDS ? NEAR_BIAS : 1) * cost(shift[0], shift[1], shift[2]);
    for (int i = 0; i < rayCount; i++) {
      double sigmas = evidence.sigmas(rays[i], trial, trailAtStart, SLACK_METERS);
      double most =
          sigmas > 0 && Double.isFinite(rays[i].range) ? TOO_LONG_PENALTY : BLOCKED_PENALTY;
      penalty += Double.isNaN(sigmas) ? 0 : Math.min(sigmas * sigmas / 2, most);
    }
    // The turning filter's rays differ from round to round, so no one round may decide too much.
    return Math.exp(turns ? -penalty / 2 : -penalty);
  }

  // A particle with another heading has gone another way since the round began.
  private void carryAlong() {
    double dx = estimate.x - estimateAtStart.x;
    double dy = estimate.y - estimateAtStart.y;
    for (double[] shift : shifts) {
      if (shift[2] != 0) {
        double cos = Math.cos(shift[2]) - 1;
        double sin = Math.sin(shift[2]);
        shift[0] += dx * cos - dy * sin;
        shift[1] += dx * sin + dy * cos;
      }
    }
  }

  // The mean of the particles around the heaviest.
  private void findBest() {
    int heaviest = 0;
    for (int i = 1; i < COUNT; i++) {
      heaviest = weights[i] > weights[heaviest] ? i : heaviest;
    }
    double[] top = shifts[heaviest];
    double total = 0;
    double x = 0;
    double y = 0;
    double turn = 0;
    for (int i = 0; i < COUNT; i++) {
      double[] shift = shifts[i];
      if (Math.abs(shift[0] - top[0]) + Math.abs(shift[1] - top[1]) < NEAR_METERS / 2
          && Math.abs(shift[2] - top[2]) < 4 * JITTER_RADIANS) {
        total += weights[i];
        x += weights[i] * shift[0];
        y += weights[i] * shift[1];
        turn += weights[i] * shift[2];
      }
    }
    bestX = total > 0 ? x / total : 0;
    bestY = total > 0 ? y / total : 0;
    bestTurn = total > 0 ? turn / total : 0;
  }

  // Systematic resampling. A third are drawn afresh, so that a wrong answer cannot take over.
  private void resample() {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double stride = total / (COUNT - FRESH);
    double next = random.nextDouble() * stride;
    double passed = weights[0];
    int parent = 0;
    for (int i = 0; i < COUNT; i++) {
      if (i < FRESH) {
        draw(spare[i]);
        continue;
      }
      while (passed < next && parent < COUNT - 1) {
        passed += weights[++parent];
      }
      next += stride;
      double reach = i % 4 == 0 ? 4 : 1;
      spare[i][0] = shifts[parent][0] + reach * JITTER_METERS * bell();
      spare[i][1] = shifts[parent][1] + reach * JITTER_METERS * bell();
      spare[i][2] = turns ? shifts[parent][2] + reach * JITTER_RADIANS * bell() : 0;
    }
    double[][] swap = shifts;
    shifts = spare;
    spare = swap;
  }

  private void draw(double[] shift) {
    if (random.nextDouble() < 0.6) {
      shift[0] = NEAR_METERS * bell();
      shift[1] = NEAR_METERS * bell();
    } else {
      shift[0] = (random.nextDouble() - 0.5) * field.width().meters() - estimate.x;
      shift[1] = (random.nextDouble() - 0.5) * field.height().meters() - estimate.y;
    }
    if (turns) {
      boolean slight = random.nextDouble() < 0.7;
      shift[2] = slight ? Math.toRadians(12) * bell() : (random.nextDouble() - 0.5) * Angles.TURN;
    }
  }

  // Near enough a unit normal, and the same on every Java release.
  private double bell() {
    return 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble() - 1.5);
  }
}
