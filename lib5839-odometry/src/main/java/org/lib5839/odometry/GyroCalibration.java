package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

/**
 * Follows one gyro's calibrations. A gyro takes its mean rate while calibrating to be zero, so one
 * that was moved comes back with a large drift, and is kept out of use until that has been learnt.
 */
final class GyroCalibration {
  // A silence this long may have held a calibration, even if none was reported.
  private static final double SILENCE_SECONDS = 1;
  private static final double CALIBRATION_SECONDS = 2;
  private static final double BUMP_METERS = inches(0.2).meters();
  private static final double BUMP_RADIANS = Math.toRadians(0.5);
  private static final double BUMPED_DRIFT = Math.toRadians(0.5);
  private static final double LEARNT_DRIFT = Math.toRadians(0.4);

  final int index;
  final MotionSensor gyro;
  final TurnSource source;

  private final PoseFilter filter;
  private boolean bumped;
  private boolean learning;
  private boolean seenCalibrating;
  private double silentSeconds;
  private double travel;
  private double turn;

  GyroCalibration(int index, MotionSensor gyro, TurnSource source, PoseFilter filter) {
    this.index = index;
    this.gyro = gyro;
    this.source = source;
    this.filter = filter;
  }

  /** Returns whether the robot moved during the gyro's latest finished calibration. */
  boolean wasBumped() {
    return bumped;
  }

  /** Returns whether its drift is still too uncertain for it to be used. */
  boolean isLearning() {
    return learning;
  }

  /** Takes the sizes of this tick's travel and turn, as the other sensors saw them. */
  void update(double seconds, double metersMoved, double radiansTurned) {
    if (!gyro.hasReading()) {
      if (gyro.calibrating && !seenCalibrating) {
        seenCalibrating = true;
        travel = 0;
        turn = 0;
      }
      silentSeconds += seconds;
      travel += metersMoved;
      turn += radiansTurned;
      return;
    }
    if (seenCalibrating || silentSeconds >= SILENCE_SECONDS) {
      bumped = travel > BUMP_METERS || turn > BUMP_RADIANS;
      double worst = BUMPED_DRIFT + turn / Math.max(CALIBRATION_SECONDS, silentSeconds);
      filter.forget(source.drift, bumped ? worst : TurnSource.GYRO_DRIFT);
      learning = bumped;
    }
    seenCalibrating = false;
    silentSeconds = 0;
    travel = 0;
    turn = 0;
    learning =
        learning && filter.covariance(source.drift, source.drift) > LEARNT_DRIFT * LEARNT_DRIFT;
  }
}
