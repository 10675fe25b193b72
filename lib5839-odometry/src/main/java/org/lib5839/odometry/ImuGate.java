package org.lib5839.odometry;

import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.ChassisVelocity;

/**
 * Keeps an IMU that calibrated while the robot turned out of plain odometry, until it has
 * calibrated at rest. It takes that turn's rate for zero, and only fusion can learn such a drift.
 */
final class ImuGate {
  private static final double BUMP_RADIANS = Math.toRadians(0.5);
  // Slower than this, in metres or radians a second, is an encoder's flicker.
  private static final double STILL_SPEED = 0.02;
  private static final double STILL_TURN_RATE = 0.1;

  private final MotionSensor gyro;
  private final Recalibration recalibration;
  private boolean calibrating;
  private boolean spoilt;
  private double turned;
  private double stillSeconds;

  ImuGate(MotionSensor gyro, Devices devices) {
    this.gyro = gyro;
    recalibration = new Recalibration(gyro, devices);
  }

  /** Hides the reading that has just been recorded, if it cannot be trusted. */
  void screen() {
    if (gyro.calibrating && !calibrating) {
      calibrating = true;
      turned = 0;
    } else if (calibrating && gyro.hasReading()) {
      calibrating = false;
      spoilt = Math.abs(turned) > BUMP_RADIANS;
    }
    recalibration.update(spoilt, stillSeconds);
    if (spoilt) {
      gyro.recordMissing();
    }
  }

  /** Takes a tick's motion, as the sensors in use saw it. */
  void observe(ChassisVelocity velocity, double seconds) {
    turned += velocity.omega() * seconds;
    boolean still =
        Math.abs(velocity.vx()) + Math.abs(velocity.vy()) < STILL_SPEED
            && Math.abs(velocity.omega()) < STILL_TURN_RATE;
    stillSeconds = still ? stillSeconds + seconds : 0;
  }

  /** Returns whether it has any use for {@link #observe}. */
  boolean isWatching() {
    return calibrating || spoilt;
  }
}
