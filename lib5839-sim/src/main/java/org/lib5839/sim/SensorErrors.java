package org.lib5839.sim;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.units.AngularVelocity;

/**
 * The errors that a seed drew, by device name. They are for tests to inspect; the robot's program
 * never sees them.
 *
 * @param pods each pod with its real diameter and position
 * @param distanceScales each distance sensor's mean reading over the true distance
 */
public record SensorErrors(
    Map<String, PodSpec> pods, Map<String, Imu> imus, Map<String, Double> distanceScales) {
  public SensorErrors {
    pods = Collections.unmodifiableMap(new LinkedHashMap<>(pods));
    imus = Collections.unmodifiableMap(new LinkedHashMap<>(imus));
    distanceScales = Collections.unmodifiableMap(new LinkedHashMap<>(distanceScales));
  }

  /**
   * One inertial sensor's errors.
   *
   * @param scale the turn that it reports, after the scale in its description, over the true turn
   * @param drift the turn that it reports while still, counter-clockwise
   */
  public record Imu(double scale, AngularVelocity drift) {}
}
