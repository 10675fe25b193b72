package org.lib5839.sim.mechanism;

import java.util.List;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.sim.Rig;

/** A cylinder that slides motors from their wheels, through neutral, to a mechanism. */
final class PtoPart implements Part {
  /** The gears mesh over this share of the stroke at each end. */
  private static final double MESH = 0.2;

  private enum Gear {
    WHEELS,
    NEUTRAL,
    MECHANISM
  }

  private final Rig rig;
  private final Cylinder cylinder;
  private final List<MotorSpec> motors;
  private final TurningPart driven;
  private Gear gear = Gear.WHEELS;

  PtoPart(Rig rig, AirTank tank, PtoSpec spec, TurningPart driven) {
    this.rig = rig;
    this.driven = driven;
    cylinder = new Cylinder(rig, tank, spec.valve(), spec.shiftTime());
    motors = spec.motors();
  }

  boolean isEngaged() {
    return gear == Gear.MECHANISM;
  }

  @Override
  public void prepare(double seconds) {
    cylinder.prepare(seconds);
    double at = cylinder.extension();
    Gear now = at < MESH ? Gear.WHEELS : at > 1 - MESH ? Gear.MECHANISM : Gear.NEUTRAL;
    if (now != gear) {
      gear = now;
      switch (gear) {
        case WHEELS ->
            motors.stream()
                .filter(rig.robot().drivetrain().devices()::contains)
                .forEach(motor -> rig.coupleToWheel(motor.port()));
        case NEUTRAL -> motors.forEach(motor -> rig.uncouple(motor.port()));
        case MECHANISM -> driven.takeMotors();
      }
    }
  }
}
