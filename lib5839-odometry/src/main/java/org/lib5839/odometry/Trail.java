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
  private static final int TRAVEL_VARIANCE = 4;
  private static final int TURN_VARIANCE = 5;
  private static final int FIELDS = 6;

  /** The pose in the trail's own frame. */
  final MovingPose pose = new MovingPose();

  double seconds;

  // The result of lookBack: the earlier pose less the present one, on the field's axes.
  double backX;
  double backY;
  double backHeading;
  double backTravelVariance;
  double backTurnVariance;

  private final double[] ring = new double[CAPACITY * FIELDS];
  private double travelVariance;
  private double turnVariance;
  private int newest;
  private int count = 1;

  void add(
      double dt, double forward, double left, double turn, double travelNoise, double turnNoise) {
    seconds += dt;
    pose.arc(forward, left, pose.heading + turn);
    travelVariance += travelNoise;
    turnVariance += turnNoise;
    if (count == 1 || get(0, TIME) - get(1, TIME) >= CLOSEST_SECONDS) {
      newest = (newest + 1) % CAPACITY;
      count = Math.min(count + 1, CAPACITY);
    }
    int at = newest * FIELDS;
    ring[at + TIME] = seconds;
    ring[at + X] = pose.x;
    ring[at + Y] = pose.y;
    ring[at + HEADING] = pose.heading;
    ring[at + TRAVEL_VARIANCE] = travelVariance;
    ring[at + TURN_VARIANCE] = turnVariance;
  }

  /** Forgets all before now. */
  void cut() {
    count = 1;
  }

  /** Fills the {@code back} fields, or returns false if the trail does not reach that far. */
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
    backTravelVariance = travelVariance - between(older, newer, fraction, TRAVEL_VARIANCE);
    backTurnVariance = turnVariance - between(older, newer, fraction, TURN_VARIANCE);
    return true;
  }

  private double between(int older, int newer, double fraction, int field) {
    return get(older, field) + fraction * (get(newer, field) - get(older, field));
  }

  private double get(int entriesAgo, int field) {
    return ring[((newest - entriesAgo) & (CAPACITY - 1)) * FIELDS + field];
  }
}
