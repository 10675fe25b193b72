package org.lib5839.robot.mechanism;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Quantity;

/** Where a lift is, in metres or radians for an arm, and whether that is known. */
final class LiftPosition {
  private final double bottom;
  private final double middleTurn;
  private final double scale;
  private final boolean hasSwitch;
  private final @Nullable Supplier<Angle> angleAtBottom;
  private double position;
  private double velocity;
  private boolean known;
  private boolean tracked;

  LiftPosition(Mechanism lift, LiftSpec<?> spec) {
    bottom = spec.bottom().si();
    scale = spec.travelPerRadian();
    middleTurn = (spec.top().si() - bottom) / scale / 2;
    LiftSpec.Sensor sensor = spec.sensor().orElse(null);
    hasSwitch = sensor != null && sensor.device().type() == DeviceType.DIGITAL_INPUT;
    angleAtBottom =
        sensor == null || hasSwitch ? null : lift.tunable("angleAtBottom", sensor.angleAtBottom());
    position = spec.start().map(Quantity::si).orElse(bottom);
    known = spec.start().isPresent();
  }

  double position() {
    return position;
  }

  double velocity() {
    return velocity;
  }

  boolean isKnown() {
    return known;
  }

  boolean hasSwitch() {
    return hasSwitch;
  }

  boolean isAbsolute() {
    return angleAtBottom != null;
  }

  void update(Motors motors, double sensorValue) {
    tracked = true;
    velocity = scale * motors.speed();
    if (angleAtBottom != null) {
      // Wrapped about mid-travel, so that the sensor's own zero may lie anywhere.
      double turn =
          middleTurn + Angles.wrap(sensorValue - angleAtBottom.get().radians() - middleTurn);
      position = bottom + scale * turn;
      known = true;
    } else if (!known && hasSwitch && sensorValue > 0 && motors.isStill()) {
      setAtBottom();
    } else {
      position += scale * motors.turned();
    }
  }

  void setAtBottom() {
    position = bottom;
    known = true;
  }

  /** Notes that the lift may have moved unseen. A described start holds until it is first read. */
  void lose() {
    known &= !tracked;
    velocity = 0;
  }

  void forget() {
    known = false;
  }
}
