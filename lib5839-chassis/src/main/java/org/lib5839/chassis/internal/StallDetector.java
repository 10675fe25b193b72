package org.lib5839.chassis.internal;

import org.lib5839.core.geometry.ChassisVelocity;

/** Notices a robot that is told to move and does not. */
public final class StallDetector {
  private static final double PATIENCE = 0.6;
  // Moving this far, in metres or radians, is progress. Being asked for several times as much
  // without it is a stall.
  private static final double PROGRESS = 0.012;
  private static final double TURN_PROGRESS = 0.05;
  private static final double DEMAND = 4;

  private double seconds;
  private double demanded;
  private double forward;
  private double left;
  private double turned;

  /**
   * Takes in a tick, and returns whether the robot has stalled. One that is waiting for its swerve
   * modules gets longer.
   */
  public boolean update(Setpoint wanted, ChassisVelocity measured, double dt, boolean swivelling) {
    double demand =
        Math.max(
            (Math.abs(wanted.speed) + Numbers.norm(wanted.steerVx, wanted.steerVy)) / PROGRESS,
            Math.abs(wanted.steerOmega) / TURN_PROGRESS);
    seconds += swivelling ? dt / 3 : dt;
    demanded += demand * dt;
    forward += measured.vx() * dt;
    left += measured.vy() * dt;
    turned += measured.omega() * dt;
    if (demand == 0 || Numbers.norm(forward, left) > PROGRESS || Math.abs(turned) > TURN_PROGRESS) {
      reset();
    }
    return seconds > PATIENCE && demanded > DEMAND;
  }

  public void reset() {
    seconds = 0;
    demanded = 0;
    forward = 0;
    left = 0;
    turned = 0;
  }
}
