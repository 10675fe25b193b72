package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/** Turns a GPS sensor's new readings into fixes. */
final class GpsFeed {
  // A sensor that cannot see the walls states a large error, or repeats its last fix.
  private static final double WORST_ERROR = inches(3).meters();
  private static final double LEAST_ERROR = inches(0.5).meters();
  private static final double HEADING_ERROR_PER_METER = Math.toRadians(1) / LEAST_ERROR;

  private final Port port;
  private final Pose centerFromSensor;
  private final Fixes fixes;
  private double lastX = Double.NaN;
  private double lastY = Double.NaN;

  GpsFeed(MountedSensorSpec spec, Fixes fixes) {
    port = spec.port();
    centerFromSensor = Pose.ORIGIN.relativeTo(spec.mount());
    this.fixes = fixes;
  }

  void update(Inputs inputs, double latency) {
    double x = inputs.get(port, Reading.GPS_X);
    double y = inputs.get(port, Reading.GPS_Y);
    double heading = inputs.get(port, Reading.GPS_HEADING);
    double stated = inputs.get(port, Reading.GPS_ERROR);
    boolean repeated = x == lastX && y == lastY;
    lastX = x;
    lastY = y;
    if (repeated || Double.isNaN(x + y + heading) || !(stated <= WORST_ERROR)) {
      return;
    }
    double error = Math.max(LEAST_ERROR, stated);
    double cos = Math.cos(heading);
    double sin = Math.sin(heading);
    fixes.add(
        x + centerFromSensor.x() * cos - centerFromSensor.y() * sin,
        y + centerFromSensor.x() * sin + centerFromSensor.y() * cos,
        heading + centerFromSensor.heading().radians(),
        error,
        error * HEADING_ERROR_PER_METER,
        latency);
  }
}
