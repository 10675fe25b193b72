package org.lib5839.odometry;

/**
 * Motion that was lost while a sensor was failing. It is paid back over a few ticks, so that the
 * pose does not jump.
 */
final class Debt {
  private static final double PAYBACK_PER_SECOND = 20;
  private static final double NEGLIGIBLE = 1e-5;

  // The latest payment, in the robot's frame.
  double paidForward;
  double paidLeft;
  double paidTurn;

  private double forward;
  private double left;
  private double turn;

  void add(double moreForward, double moreLeft, double moreTurn) {
    forward += moreForward;
    left += moreLeft;
    turn += moreTurn;
  }

  /** Makes the payment for a step in which the robot turned by a small angle. */
  void pay(double seconds, double turned) {
    // The lost travel keeps its direction on the field.
    forward += left * turned;
    left -= forward * turned;
    boolean last = Math.abs(forward) + Math.abs(left) + Math.abs(turn) < NEGLIGIBLE;
    double share = last ? 1 : Math.min(1, PAYBACK_PER_SECOND * seconds);
    paidForward = share * forward;
    paidLeft = share * left;
    paidTurn = share * turn;
    add(-paidForward, -paidLeft, -paidTurn);
  }

  void clear() {
    forward = 0;
    left = 0;
    turn = 0;
  }
}
