package org.lib5839.odometry;

import org.lib5839.core.device.Devices;
import org.lib5839.core.device.Imu;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;

/**
 * Calibrates an IMU again if the robot was moved during its calibration. It tries a few times, and
 * only while the robot is disabled and still, since a calibration takes the IMU away for 2 s.
 */
final class Recalibration {
  private static final int MOST_RETRIES = 3;
  private static final double STILL_SECONDS = 1;
  private static final long RETRY_MICROS = 3_000_000;

  private final MotionSensor gyro;
  private final Imu imu;
  private final Inputs inputs;
  private final Alarm bumped;
  private final Alarm gaveUp;
  private int retries;
  private long nextRetryMicros = Long.MIN_VALUE;

  Recalibration(MotionSensor gyro, Devices devices) {
    this.gyro = gyro;
    imu = devices.imu(gyro.name());
    inputs = devices.inputs();
    bumped =
        Alarm.of(
            devices.alerts(),
            gyro,
            "bumped",
            "was moved as it calibrated; it will try again when the robot is disabled and still");
    gaveUp =
        Alarm.of(
            devices.alerts(),
            gyro,
            "uncalibrated",
            "was moved in every calibration, so the heading relies on the wheels; restart if you can");
  }

  /**
   * Takes whether the robot moved in the latest calibration, and for how long it has been still.
   */
  void update(boolean spoilt, double stillSeconds) {
    boolean ready = gyro.hasReading();

    boolean waiting = inputs.timeMicros() < nextRetryMicros;
    if (!spoilt) {
      retries = 0;
    } else if (ready
        && !waiting
        && retries < MOST_RETRIES
        && inputs.mode() == Mode.DISABLED
        && stillSeconds >= STILL_SECONDS) {
      imu.calibrate();
      retries++;
      nextRetryMicros = inputs.timeMicros() + RETRY_MICROS;
      return;
    }
    boolean exhausted = spoilt && ready && !waiting && retries == MOST_RETRIES;
    bumped.set(spoilt && !exhausted);
    gaveUp.set(exhausted);
  }
}
