package org.lib5839.core.device;

import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;
import org.lib5839.core.units.Angle;

/** An inertial sensor. */
public final class Imu {
  private final ImuSpec spec;
  private final Inputs inputs;
  private final Outputs outputs;

  Imu(ImuSpec spec, Inputs inputs, Outputs outputs) {
    this.spec = spec;
    this.inputs = inputs;
    this.outputs = outputs;
  }

  /** Returns whether it is plugged in and calibrated. */
  public boolean isReady() {
    return !Double.isNaN(inputs.get(spec.port(), Reading.IMU_ROTATION));
  }

  /** Returns whether it is calibrating. */
  public boolean isCalibrating() {
    return inputs.isSet(spec.port(), Reading.IMU_CALIBRATING);
  }

  /**
   * Returns the total turn counter-clockwise from an arbitrary start, with its scale applied; NaN
   * unless it is ready.
   */
  public Angle rotation() {
    return new Angle(spec.scale() * inputs.get(spec.port(), Reading.IMU_ROTATION));
  }

  /** Starts a calibration, for which the robot must stand still for about 2 s. */
  public void calibrate() {
    outputs.add(new Request.CalibrateImu(spec.port()));
  }
}
