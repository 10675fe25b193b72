package org.lib5839.sim;

import java.util.List;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Reading;

/** A switch, analog or optical sensor, or a valve. It reads zero until a mechanism sets it. */
final class PlainSensor extends Sensor {
  private final List<Reading> readings;
  private final double[] values;

  PlainSensor(DeviceSpec spec) {
    super(spec.port());
    readings = Reading.of(spec.type());
    values = new double[readings.size()];
  }

  void set(Reading reading, double value) {
    int index = readings.indexOf(reading);
    if (index < 0) {
      throw new IllegalArgumentException(
          "the device on " + port + " gives no " + reading + "; use one of " + readings);
    }
    values[index] =
        reading == Reading.ANALOG_VALUE
            ? quantize(Math.max(0, Math.min(1, value)), 1.0 / 4095)
            : value;
  }

  @Override
  void report(Inputs inputs) {
    // The Brain cannot tell that a three-wire port is empty.
    if (isPlugged() || port.isThreeWire()) {
      for (int i = 0; i < values.length; i++) {
        inputs.set(port, readings.get(i), isPlugged() ? values[i] : 0);
      }
    }
  }
}
