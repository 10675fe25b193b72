package org.lib5839.sim.mechanism;

import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.sim.Rig;

/** A load between two hard stops, under gravity. Its shaft's angle is zero at the lower one. */
final class LiftPart extends TurningPart {
  /** A switch closes over this share of the travel. */
  private static final double SWITCH_TRAVEL = 0.005;

  private final LiftSpec<?> spec;
  private final double topAngle;
  private @Nullable Port bottomSwitch;
  private double placeAt = Double.NaN;

  LiftPart(Rig rig, LiftSpec<?> spec) {
    super(rig, spec, spec.load().inertia(), 0.08);
    this.spec = spec;
    topAngle = angleAt(spec.top().si());
    shaft.setStops(0, topAngle);
    spec.start().ifPresent(start -> shaft.setAngle(angleAt(start.si())));
    spec.sensor().ifPresent(this::mount);
    super.prepare(0);
  }

  /** Returns metres, or radians for an arm. */
  double position() {
    return spec.bottom().si() + angle() * spec.travelPerRadian();
  }

  void place(double position) {
    placeAt =
        angleAt(Require.between("the lift's place", position, spec.bottom().si(), spec.top().si()));
  }

  @Override
  public void prepare(double seconds) {
    if (!Double.isNaN(placeAt)) {
      shaft.setAngle(placeAt);
      shaft.setSpeed(0);
      placeAt = Double.NaN;
    }
    super.prepare(seconds);
    shaft.setLoad(-spec.load().torque() * (spec.isArm() ? Math.cos(position()) : 1));
    if (bottomSwitch != null) {
      rig.setReading(
          bottomSwitch, Reading.DIGITAL_VALUE, angle() <= SWITCH_TRAVEL * topAngle ? 1 : 0);
    }
  }

  private void mount(LiftSpec.Sensor sensor) {
    if (sensor.device().type() == DeviceType.DIGITAL_INPUT) {
      bottomSwitch = sensor.device().port();
    } else {
      rig.mountEncoder(
          sensor.device().port(), () -> sensor.angleAtBottom().radians() + shaft.angle());
    }
  }

  private double angleAt(double position) {
    return (position - spec.bottom().si()) / spec.travelPerRadian();
  }
}
