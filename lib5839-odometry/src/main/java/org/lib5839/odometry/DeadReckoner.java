package org.lib5839.odometry;

import java.util.function.DoubleSupplier;
import org.lib5839.core.Alerts;

/**
 * The filter's prediction: moves the estimate by the trusted sensors, and widens its covariance.
 */
final class DeadReckoner {
  // Square metres of error for each metre rolled, or radian turned.
  private static final double POD_NOISE = 2e-5;
  private static final double WHEEL_NOISE = 5e-4;
  private static final double STRAINED_WHEEL_NOISE = 1e-2;
  private static final double NOISE_PER_RADIAN = 2e-6;
  // A skid that no sensor sees, for each radian turned and (m/s)² of speed.
  private static final double SKID_NOISE = 5e-4;
  private static final double BLIND_NOISE_PER_SECOND = 0.05;
  private static final double STRAINED = 0.6;
  private static final double LONGEST_TICK_SECONDS = 0.15;

  final Turning turning;
  final MeanVelocity velocity = new MeanVelocity();

  /** How long no wheel or pod has moved. */
  double stillSeconds;

  private final Layout layout;
  private final PoseFilter filter;
  private final Trail trail;
  private final DoubleSupplier strain;
  private final Steps steps;
  private final Health health;
  private final double[] corrected;
  private final int podScale;
  private final int wheelScale;
  private double lastTurnRate;
  private boolean inGap;

  DeadReckoner(
      Layout layout, PoseFilter filter, Trail trail, Alerts alerts, DoubleSupplier strain) {
    this.layout = layout;
    this.filter = filter;
    this.trail = trail;
    this.strain = strain;
    steps = new Steps(layout);
    health = new Health(layout, alerts, strain);
    corrected = new double[layout.sensors.length];
    podScale = filter.addUnknown(0.005);
    wheelScale = filter.addUnknown(0.02);
    turning = new Turning(layout, filter, alerts);
  }

  /**
   * Returns whether the latest update had no readings, so that the estimate is behind the robot.
   */
  boolean isInGap() {
    return inGap;
  }

  void update(double dt) {
    boolean afterGap = inGap || dt > LONGEST_TICK_SECONDS;
    inGap = !steps.advance(dt);
    if (inGap) {
      velocity.stop();
      return;
    }
    boolean moved = false;
    for (int i = 0; i < corrected.length; i++) {
      corrected[i] = steps.step[i];
      moved |= corrected[i] != 0 && !Layout.has(layout.gyros, i);
    }
    stillSeconds = moved ? 0 : stillSeconds + steps.seconds;
    long learning = steps.usable & turning.correctGyros(corrected, steps.usable, steps.seconds);
    if (learning != 0 && !layout.weights(steps.usable & ~learning).seesTurn) {
      learning = 0;
    }
    long trusted =
        health.check(steps.usable & ~learning, steps.step, corrected, moved && !afterGap);
    Weights weights = health.weights();
    int scale = weights.forwardByPods ? podScale : wheelScale;
    double forward = Weights.dot(weights.forward, corrected) * (1 + filter.value(scale));
    double left = Weights.dot(weights.left, corrected) * (1 + filter.value(scale));
    double turn =
        turning.measure(steps, trusted, learning, forward, Weights.dot(weights.turn, corrected));
    velocity.set(forward, left, turn, steps.seconds);
    health.checkSlip(forward, left, turn, steps.seconds);
    move(weights, forward, left, turn, scale, afterGap);
    turning.learn(trusted, Math.abs(forward) + Math.abs(left), turn, steps.seconds);
  }

  /** Makes the sensors' present readings the start of the next step. */
  void rebase() {
    steps.rebase();
    health.forgive();
    turning.startWindow();
    trail.cut();
  }

  private void move(
      Weights weights, double forward, double left, double turn, int scale, boolean afterGap) {
    double seconds = steps.seconds;
    double travel = Math.abs(forward) + Math.abs(left);
    double common = NOISE_PER_RADIAN * Math.abs(turn);
    if (afterGap) {
      // The totals say how far it went and turned, but not in which order.
      double bend = Math.min(1, Math.abs(turn) + Math.abs(lastTurnRate) * seconds);
      common += 0.1 * (travel * bend) * (travel * bend);
    }
    if (!weights.seesTravel && steps.usable != 0) {
      common += BLIND_NOISE_PER_SECOND * seconds;
    }
    double forwardNoise = common + travel * noisePerMeter(weights.forwardByPods);
    double leftNoise = common + travel * noisePerMeter(weights.leftByPods || !weights.seesLeft);
    if (!weights.seesLeft && seconds > 0) {
      leftNoise += SKID_NOISE * Math.abs(turn) * (forward / seconds) * (forward / seconds);
    }
    lastTurnRate = seconds > 0 ? turn / seconds : lastTurnRate;

    Debt debt = health.debt;
    debt.pay(seconds, turn);
    forwardNoise += debt.paidForward * debt.paidForward;
    leftNoise += debt.paidLeft * debt.paidLeft;
    filter.predict(forward + debt.paidForward, left + debt.paidLeft, turn + debt.paidTurn, scale);
    filter.addMotionNoise(forwardNoise, leftNoise, turning.variance);
    trail.pose.arc(
        forward + debt.paidForward,
        left + debt.paidLeft,
        trail.pose.heading + turn + debt.paidTurn);
    trail.record(seconds, forwardNoise, leftNoise, turning.variance);
  }

  private double noisePerMeter(boolean byPods) {
    if (byPods) {
      return POD_NOISE;
    }
    return strain.getAsDouble() > STRAINED ? STRAINED_WHEEL_NOISE : WHEEL_NOISE;
  }
}
