package org.lib5839.core.device;

import java.util.Optional;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Length;

/** A GPS sensor, which reads the pattern on the field's walls. */
public final class Gps {
  private final Port port;
  private final Pose centerFromSensor;
  private final Inputs inputs;

  Gps(MountedSensorSpec spec, Inputs inputs) {
    this.inputs = inputs;
    port = spec.port();
    centerFromSensor = Pose.ORIGIN.relativeTo(spec.mount());
  }

  /** Returns the pose of the robot's centre on the field, if the sensor has one. */
  public Optional<Pose> robotPose() {
    Pose sensor =
        Pose.ofSi(
            inputs.get(port, Reading.GPS_X),
            inputs.get(port, Reading.GPS_Y),
            inputs.get(port, Reading.GPS_HEADING));
    return sensor.isFinite() ? Optional.of(sensor.compose(centerFromSensor)) : Optional.empty();
  }

  /** Returns the sensor's own estimate of its RMS error; NaN while it is unplugged. */
  public Length error() {
    return new Length(inputs.get(port, Reading.GPS_ERROR));
  }
}
