package org.lib5839.chassis;

import org.lib5839.core.Require;

/**
 * How hard the drive corrects its errors. Each is a rate per second: at 10, an error falls to a
 * third in about 0.1 s. The robot's mass and gearing are in its {@link DriveModel}, so the same
 * gains suit any robot with the same delay. Lower them if the robot shakes.
 *
 * @param position speed asked for, per unit of distance from the target
 * @param speed acceleration asked for, per unit of speed error
 * @param heading rate of turn asked for, per unit of heading error
 * @param turnRate angular acceleration asked for, per unit of turn rate error
 * @param adaptation how fast a steady push or drag that the model lacks is learnt and cancelled;
 *     zero turns it off
 */
public record DriveGains(
    double position, double speed, double heading, double turnRate, double adaptation) {
  public DriveGains {
    Require.positive("the position gain", position);
    Require.positive("the speed gain", speed);
    Require.positive("the heading gain", heading);
    Require.positive("the turn rate gain", turnRate);
    Require.notNegative("the adaptation gain", adaptation);
  }

  /** Returns the default gains, which fall as the model's delay grows past 20 ms. */
  public static DriveGains of(DriveModel model) {
    double scale = 0.06 / (0.04 + Math.max(0.02, model.delay().seconds()));
    return new DriveGains(10 * scale, 16 * scale, 12 * scale, 16 * scale, 4 * scale);
  }
}
