package org.lib5839.sim.mechanism;

import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.mechanism.Gearbox;
import org.lib5839.core.mechanism.MotorizedSpec;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.sim.Rig;
import org.lib5839.sim.Shaft;

/** A shaft with motors on it and friction in its bearings. A roller is no more than this. */
class TurningPart implements Part {
  private static final double ROLLER_SPIN_UP_SECONDS = 0.04;
  private static final double JAM_SHARE = 1000;

  final Rig rig;
  final Shaft shaft;
  private final MotorizedSpec spec;
  private final double friction;
  private double angle;
  private double speed;

  /** The dry friction is given as a share of the gearbox's torque. */
  TurningPart(Rig rig, MotorizedSpec spec, double inertia, double frictionShare) {
    this.rig = rig;
    this.spec = spec;
    shaft = rig.newShaft(inertia);
    friction = frictionShare * spec.gearbox().maxTorque();
    shaft.setFriction(friction);
  }

  static TurningPart roller(Rig rig, RollerSpec spec) {
    Gearbox gearbox = spec.gearbox();
    return new TurningPart(
        rig, spec, ROLLER_SPIN_UP_SECONDS * gearbox.maxTorque() / gearbox.maxSpeed().si(), 0.12);
  }

  @Override
  public void prepare(double seconds) {
    angle = shaft.angle();
    speed = shaft.speed();
  }

  /** Gears its motors to it. Behind a PTO, the drivetrain may count one of them the other way. */
  final void takeMotors() {
    for (MotorSpec motor : spec.gearbox().motors(spec.name())) {
      boolean opposed =
          rig.robot().devices(MotorSpec.class).stream()
              .anyMatch(
                  wired ->
                      wired.port().equals(motor.port()) && wired.reversed() != motor.reversed());
      rig.couple(motor.port(), shaft, (opposed ? -1 : 1) * spec.gearbox().ratio());
    }
  }

  final void setJammed(boolean jammed) {
    shaft.setFriction(jammed ? JAM_SHARE * spec.gearbox().maxTorque() : friction);
  }

  /** Returns the shaft's angle before the latest step; other threads may not read the shaft. */
  final double angle() {
    return angle;
  }

  final double speed() {
    return speed;
  }

  /** Returns how many pieces it has thrown. */
  int shots() {
    return 0;
  }
}
