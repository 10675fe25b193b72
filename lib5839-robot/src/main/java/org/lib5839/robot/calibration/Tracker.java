package org.lib5839.robot.calibration;

import java.util.Arrays;
import java.util.List;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;

/**
 * Dead reckoning in the lane, on the best geometry so far. x is the gap from the wall to the back
 * of a robot that faces away from it, and y is to the left of the lane's middle.
 */
final class Tracker {
  private static final double SMOOTHING_SECONDS = 0.025;
  private static final double MEMORY_SECONDS = 0.4;
  private static final double SLACK_METERS = 0.04;
  private static final double SLACK_RADIANS = 0.12;
  private static final double SLACK_SHARE = 0.4;
  private static final double MOST_LEVER_ERROR = 0.5;

  private final Layout layout;
  private double[] unknowns;
  private double turnScale = 1;
  private Blend.Trust trust = Blend.Trust.WHEELS_ALONE;
  private Vector2 position = Vector2.ZERO;
  private Vector2 velocity = Vector2.ZERO;
  private double heading;
  private double turnRate;
  private double forwardTotal;

  // Over the last moment: each pod's quarrel with the wheels, the IMU's, and how much moved.
  private final double[] podQuarrels;
  private double turnQuarrel;
  private double recentTravel;
  private double recentTurn;

  Tracker(Layout layout) {
    this.layout = layout;
    unknowns = layout.described();
    podQuarrels = new double[layout.pods().size()];
  }

  void update(Sample sample) {
    List<Roller> rollers = layout.rollers(sample);
    double turn = turnScale * layout.turn(sample);
    Vector2 moved = new Blend(rollers, trust).motion(unknowns, turn);
    position = position.plus(moved.rotatedBy(Rotation.ofRadians(heading + turn / 2)));
    heading += turn;
    forwardTotal += moved.x();
    double share = sample.seconds() / (sample.seconds() + SMOOTHING_SECONDS);
    velocity = velocity.interpolate(moved.times(1 / sample.seconds()), share);
    turnRate += share * (turn / sample.seconds() - turnRate);

    double kept = Math.exp(-sample.seconds() / MEMORY_SECONDS);
    Vector2 byWheels = new Blend(rollers, Blend.Trust.WHEELS_ALONE).motion(unknowns, turn);
    double turnByWheels = Layout.turnByWheels(rollers, unknowns);
    for (int i = 0; i < podQuarrels.length; i++) {
      Roller pod = rollers.get(i);
      podQuarrels[i] =
          kept * podQuarrels[i] + pod.advance(unknowns, turn) - pod.axis().dot(byWheels);
    }
    turnQuarrel = kept * turnQuarrel + turn - turnByWheels;
    recentTravel = kept * recentTravel + byWheels.norm();
    recentTurn = kept * recentTurn + Math.abs(turnByWheels);
  }

  /** Stops if the IMU or a pod has parted from the wheels. Call it only while those should grip. */
  void checkAgreement() {
    if (!layout.imus().isEmpty()
        && Math.abs(turnQuarrel) > SLACK_RADIANS + SLACK_SHARE * recentTurn) {
      throw new Doubt(
          "%s and the wheels disagree about the turn; check for a frozen IMU, a slipping wheel or a wrong track width",
          Words.of(layout.imus().get(0)));
    }
    // The pods are trusted only once their levers are known, and till then a turn shows nothing.
    double leverDoubt = trust == Blend.Trust.WHEELS_ALONE ? MOST_LEVER_ERROR : 0;
    double slack = SLACK_METERS + SLACK_SHARE * recentTravel + leverDoubt * recentTurn;
    for (int i = 0; i < podQuarrels.length; i++) {
      if (Math.abs(podQuarrels[i]) > slack) {
        throw new Doubt(
            "%s and the wheels disagree; check that it rolls freely, and that nothing held the robot",
            Words.of(layout.pods().get(i)));
      }
    }
  }

  /** Forgets any disagreement, after a move in which the wheels were allowed to slip. */
  void forgive() {
    Arrays.fill(podQuarrels, 0);
    turnQuarrel = 0;
  }

  void setTrust(Blend.Trust newTrust) {
    trust = newTrust;
    forgive();
  }

  void setGeometry(double[] newUnknowns, double newTurnScale) {
    unknowns = newUnknowns;
    turnScale = newTurnScale;
  }

  double[] unknowns() {
    return unknowns;
  }

  /** Declares that the robot stands square against the wall. */
  void setAtWall() {
    position = new Vector2(0, position.y());
    heading = 0;
    forgive();
  }

  void setGap(double meters) {
    position = new Vector2(meters, position.y());
  }

  Vector2 position() {
    return position;
  }

  /** Returns the radians turned since the wall, unbounded. */
  double heading() {
    return heading;
  }

  /** Returns the velocity in the robot's frame. */
  Vector2 velocity() {
    return velocity;
  }

  double turnRate() {
    return turnRate;
  }

  /** Returns the metres moved along the robot's own forward axis, from an arbitrary start. */
  double forwardTotal() {
    return forwardTotal;
  }
}
