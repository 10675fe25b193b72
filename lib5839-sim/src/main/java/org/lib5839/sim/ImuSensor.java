package org.lib5839.sim;

import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;

/** An inertial sensor. */
final class ImuSensor extends Sensor {
  private static final int CALIBRATION_TICKS = 200;
  private static final double TICK = Backend.TICK.seconds();

  private final Chassis chassis;
  private final double gain;
  private final double driftPerTick;
  private final double step;
  private double lastTotal;
  private double rotation;
  private int calibrationLeft;
  private double turnWhileCalibrating;
  private boolean frozen;

  ImuSensor(ImuSpec spec, SensorErrors.Imu hidden, Chassis chassis, Imperfection errors) {
    super(spec.port());
    this.chassis = chassis;
    gain = hidden.scale() / spec.scale();
    driftPerTick = hidden.drift().si() * TICK;
    step = errors.unlessPerfect(Math.toRadians(0.01));
  }

  /** Starts a calibration, unless one is under way. */
  void calibrate() {
    if (calibrationLeft == 0 && isPlugged()) {
      restart();
    }
  }

  void freeze() {
    frozen = true;
  }

  @Override
  void restart() {
    calibrationLeft = CALIBRATION_TICKS;
    turnWhileCalibrating = 0;
    rotation = 0;
    frozen = false;
  }

  @Override
  void sample() {
    double turn = gain * (chassis.turnTotal() - lastTotal);
    lastTotal = chassis.turnTotal();
    if (calibrationLeft > 0) {
      calibrationLeft--;
      turnWhileCalibrating += turn;
    } else if (!frozen) {
      // It takes its mean rate while calibrating to be standing still, whether it was or not.
      rotation += turn + driftPerTick - turnWhileCalibrating / CALIBRATION_TICKS;
    }
  }

  @Override
  void report(Inputs inputs) {
    if (isPlugged()) {
      inputs.set(port, Reading.IMU_CALIBRATING, calibrationLeft > 0);
      inputs.set(
          port, Reading.IMU_ROTATION, calibrationLeft > 0 ? Double.NaN : quantize(rotation, step));
    }
  }
}
