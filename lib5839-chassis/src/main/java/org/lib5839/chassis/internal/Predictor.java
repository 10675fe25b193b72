package org.lib5839.chassis.internal;

import java.util.Arrays;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;

/**
 * Hides the delay from the control laws. It filters the measured velocity against what was
 * commanded, learns any steady push that the model lacks, and plays the commands still on their way
 * forward to when the next will act.
 */
final class Predictor {
  private static final double TICK = Backend.TICK.seconds();
  private static final int HISTORY = 32;
  private static final double TRUST_IN_MEASUREMENT = 0.6;
  private static final double MOST_DISTURBANCE = 0.25;
  private static final double STILL = 0.01;
  private static final double FORGETTING = 0.7;

  private final double[][] commanded = new double[HISTORY][3];
  private final boolean[] closedLoop = new boolean[HISTORY];
  private final double[] disturbance = new double[3];
  private final double[] disturbanceLimit = new double[3];
  private final RobotState now = new RobotState();
  private int newest;
  private int delayTicks;
  private boolean holonomic;

  void setDynamics(Dynamics dynamics) {
    holonomic = dynamics.isHolonomic();
    delayTicks = (int) Math.round(dynamics.model().delay().seconds() / TICK);
    disturbanceLimit[0] = MOST_DISTURBANCE * dynamics.maxAcceleration(1, 0, 0);
    disturbanceLimit[1] = holonomic ? disturbanceLimit[0] : 0;
    disturbanceLimit[2] = MOST_DISTURBANCE * dynamics.maxAcceleration(0, 0, 1);
  }

  /** Takes in a tick's measured velocity, and opens a slot for that tick's command. */
  void measure(ChassisVelocity mean, double dt, double adaptation) {
    newest = (newest + 1) % HISTORY;
    Arrays.fill(commanded[newest], 0);
    closedLoop[newest] = false;
    int acted = slot(delayTicks + 1);
    if (!closedLoop[acted] || dt > 3 * TICK || !Double.isFinite(now.vx + now.vy + now.omega)) {
      now.setVelocity(mean.vx(), mean.vy(), mean.omega());
      Arrays.fill(disturbance, 0);
      return;
    }
    // The measurement is the mean over the tick, so it is compared with the middle of the tick.
    advance(now, acted, dt / 2);
    double surpriseX = mean.vx() - now.vx;
    double surpriseY = mean.vy() - now.vy;
    double surpriseTurn = mean.omega() - now.omega;
    now.setVelocity(
        now.vx + TRUST_IN_MEASUREMENT * surpriseX,
        now.vy + TRUST_IN_MEASUREMENT * surpriseY,
        now.omega + TRUST_IN_MEASUREMENT * surpriseTurn);
    advance(now, acted, dt / 2);
    learn(0, adaptation * surpriseX, mean.vx(), acted);
    learn(1, adaptation * surpriseY, mean.vy(), acted);
    learn(2, adaptation * surpriseTurn, mean.omega() / 5, acted);
  }

  /** Writes where a robot now at a pose will be when this tick's command acts. */
  void predict(Pose pose, RobotState into) {
    into.setPose(pose);
    into.setVelocity(now.vx, now.vy, now.omega);
    for (int age = delayTicks; age > 0; age--) {
      advance(into, slot(age), TICK);
    }
  }

  /** Records the acceleration that this tick's command asks of the wheels. */
  void record(double ax, double ay, double alpha) {
    commanded[newest][0] = ax;
    commanded[newest][1] = ay;
    commanded[newest][2] = alpha;
    closedLoop[newest] = true;
  }

  /** Drops this tick's command, which something else has replaced. */
  void discard() {
    record(0, 0, 0);
    closedLoop[newest] = false;
  }

  /** Returns the unmodelled acceleration forward (0), to the left (1) or counter-clockwise (2). */
  double disturbance(int axis) {
    return disturbance[axis];
  }

  private void learn(int axis, double change, double speed, int acted) {
    // Friction learnt on the way in would hold a stopped robot past its target.
    if (Math.abs(speed) < STILL
        && (commanded[acted][axis] + disturbance[axis]) * disturbance[axis] > 0) {
      disturbance[axis] *= FORGETTING;
    }
    disturbance[axis] =
        Numbers.clamp(disturbance[axis] + TRUST_IN_MEASUREMENT * change, disturbanceLimit[axis]);
  }

  private void advance(RobotState state, int slot, double dt) {
    double[] command = commanded[slot];
    state.advance(
        command[0] + disturbance[0],
        command[1] + disturbance[1],
        command[2] + disturbance[2],
        holonomic,
        dt);
  }

  private int slot(int age) {
    return (newest - age + HISTORY) % HISTORY;
  }
}
