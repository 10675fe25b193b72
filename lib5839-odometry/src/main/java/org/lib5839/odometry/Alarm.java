package org.lib5839.odometry;

import org.lib5839.core.Alerts;

/** One named alert that is cheap to set on every tick. */
final class Alarm {
  private final Alerts alerts;
  private final String name;
  private final String message;
  private boolean raised;

  Alarm(Alerts alerts, String name, String message) {
    this.alerts = alerts;
    this.name = name;
    this.message = message;
  }

  /** Makes the alarm "sensor/fault", whose message starts with the sensor's name and port. */
  static Alarm of(Alerts alerts, MotionSensor sensor, String fault, String rest) {
    return new Alarm(alerts, sensor.name() + "/" + fault, sensor.label() + " " + rest);
  }

  boolean isRaised() {
    return raised;
  }

  void set(boolean raise) {
    if (raise != raised) {
      raised = raise;
      if (raise) {
        alerts.raise(name, message);
      } else {
        alerts.clear(name);
      }
    }
  }
}
