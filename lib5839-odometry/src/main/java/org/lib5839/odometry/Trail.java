package org.lib5839.odometry;

/**
 * The robot's recent motion by dead reckoning alone. No correction bends it, so the estimate at an
 * earlier time is the present one with the motion since then taken off.
 */
final class Trail {
  static final double LONGEST_SECONDS = 2;

  private static final double CLOSEST_SECONDS = 0.005;
  private static final int CAPACITY = 512;
  private static final int TIME = 0;
  private static final int X = 1;
  private static final int Y = 2;
  private static final int HEADING = 3;
  // The running totals of the noise in the motion.
  private static final int NOISE_XX = 4;
  private static final int NOISE_YY = 5;
  private static final int NOISE_XY = 6;
  private static final int NOISE_TURN = 7;
  private static final int FIELDS = 8;

  /** The pose in the trail's own frame. */
  final MovingPose pose = new MovingPose();

  double seconds;

  // The result of lookBack: the earlier pose less the present one, on the field's axes.
  double backX;
  double backY;
  double backHeading;

  // The covariance that the motion since then has added.
  double noiseXX;
  double noiseYY;
  double noiseXY;
  double noiseTurn;

  private final double[] ring = new double[CAPACITY * FIELDS];

  private int newest;
  private int count = 1;

  /** Stores the pose after a step, with that step's variances in the robot's frame. */
  void record(double dt, double forwardNoise, double leftNoise, double turnNoise) {
    seconds += dt;
    int last = newest * FIELDS;
    if (count == 1 || get(0, TIME) - get(1, TIME) >= CLOSEST_SECONDS) {
      newest = (newest + 1) % CAPACITY;
      count = Math.min(count + 1, CAPACITY);
    }
    int at = newest * FIELDS;
    double excess = forwardNoise - leftNoise;
    ring[at + TIME] = seconds;
    ring[at + X] = pose.x;
    ring[at + Y] = pose.y;
    ring[at + HEADING] = pose.heading;
    ring[at + NOISE_XX] = ring[last + NOISE_XX] + leftNoise + excess * pose.cos * pose.cos;
    ring[at + NOISE_YY] = ring[last + NOISE_YY] + leftNoise + excess * pose.sin * pose.sin;
    ring[at + NOISE_XY] = ring[last + NOISE_XY] + excess * pose.cos * pose.sin;
    ring[at + NOISE_TURN] = ring[last + NOISE_TURN] + turnNoise;
  }

  /** Forgets all before now. */
  void cut() {
    count = 1;
  }

  /**
   * Fills the {@code back} and {@code noise} fields, or returns false if the trail does not reach
   * that far.
   */
  boolean lookBack(double age, MovingPose estimate) {
    double time = seconds - age;
    if (!(age >= 0 && age <= LONGEST_SECONDS && time >= get(count - 1, TIME) - 1e-9)) {
      return false;
    }
    int older = 0;
    while (older < count - 1 && get(older, TIME) > time) {
      older++;
    }
    int newer = Math.max(0, older - 1);
    double span = get(newer, TIME) - get(older, TIME);
    double fraction = span > 0 ? (time - get(older, TIME)) / span : 0;
    double dx = between(older, newer, fraction, X) - pose.x;
    double dy = between(older, newer, fraction, Y) - pose.y;
    double cos = estimate.cos * pose.cos + estimate.sin * pose.sin;
    double sin = estimate.sin * pose.cos - estimate.cos * pose.sin;
    backX = dx * cos - dy * sin;
    backY = dx * sin + dy * cos;
    backHeading = between(older, newer, fraction, HEADING) - pose.heading;
    double xx = get(0, NOISE_XX) - between(older, newer, fraction, NOISE_XX);
    double yy = get(0, NOISE_YY) - between(older, newer, fraction, NOISE_YY);
    double xy = get(0, NOISE_XY) - between(older, newer, fraction, NOISE_XY);
    noiseXX = xx * cos * cos - 2 * xy * cos * sin + yy * sin * sin;
    noiseYY = xx + yy - noiseXX;
    noiseXY = (xx - yy) * cos * sin + xy * (cos * cos - sin * sin);
    noiseTurn = get(0, NOISE_TURN) - between(older, newer, fraction, NOISE_TURN);
    return true;
  }

  private double between(int older, int newer, double fraction, int field) {
    return get(older, field) + fraction * (get(newer, field) - get(older, field));
  }

  private double get(int entriesAgo, int field) {
    return ring[((newest - entriesAgo) & (CAPACITY - 1)) * FIELDS + field];
  }
}
