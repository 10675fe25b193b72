package org.lib5839.core.device;

import java.util.Optional;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Length;

/** A distance sensor, which sees from 20 mm to 2 m. */
public final class DistanceSensor {
  private final Port port;
  private final Inputs inputs;

  DistanceSensor(Port port, Inputs inputs) {
    this.port = port;
    this.inputs = inputs;
  }

  /** Returns whether it is plugged in and running. */
  public boolean isConnected() {
    return !Double.isNaN(inputs.get(port, Reading.DISTANCE_CONFIDENCE));
  }

  /** Returns the distance from its face to the nearest object, if it sees one. */
  public Optional<Length> range() {
    double meters = inputs.get(port, Reading.DISTANCE_RANGE);
    return Double.isNaN(meters) ? Optional.empty() : Optional.of(new Length(meters));
  }
}
