package org.lib5839.robot.mechanism;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.lib5839.core.action.Action;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/**
 * A power take-off, which shifts some motors between the drive and another mechanism. Only their
 * owner commands them, nobody does during a shift, and odometry reads them only on the wheels. The
 * drive goes on with its other motors meanwhile.
 *
 * <p>A shift that has begun goes through, and the PTO keeps its position through a change of mode.
 */
public final class Pto extends Mechanism {
  private enum Owner {
    DRIVE,
    NOBODY,
    MECHANISM
  }

  private final MotorizedMechanism driven;
  private final List<String> driveMotors;
  private final Valves valve;
  private final Set<Object> bothMechanisms;
  private Owner owner = Owner.DRIVE;

  /**
   * Makes the controller of a PTO in the robot's description.
   *
   * @param driven the controller of the mechanism in its spec
   * @throws IllegalArgumentException if the robot could not drive without those motors
   */
  public Pto(Robot robot, PtoSpec spec, MotorizedMechanism driven) {
    super(robot, spec);
    if (!driven.spec().equals(spec.driven())) {
      throw new IllegalArgumentException(
          "%s is described as driving '%s', but was given %s"
              .formatted(this, spec.driven().name(), driven));
    }
    RobotDescription description = robot.devices().description();
    if (description.mechanisms().stream()
        .anyMatch(
            other ->
                !other.equals(spec) && !Collections.disjoint(other.devices(), spec.motors()))) {
      throw new IllegalArgumentException(
          this + " shares a motor with another mechanism; give each its own");
    }
    this.driven = driven;
    bothMechanisms = Set.of(this, driven);
    // A simulation may have swapped in a drivetrain that lacks them.
    driveMotors =
        spec.motors().stream()
            .filter(description.drivetrain().devices()::contains)
            .map(MotorSpec::name)
            .toList();
    // A drive that cannot spare them refuses now, and not in a match.
    driveMotors.forEach(robot.drive()::releaseMotor);
    driveMotors.forEach(robot.drive()::reclaimMotor);
    valve = new Valves(robot, List.of(spec.valve()), tunable("shiftTime", spec.shiftTime()));
    log("owner", Owner.class, () -> owner);
  }

  /** Gives the motors to the mechanism, and arrives when it has them. */
  public Action engage() {
    return valve.stroke(() -> shift(true), bothMechanisms);
  }

  /** Stops the mechanism, and arrives when the drive has the motors back. */
  public Action disengage() {
    return valve.stroke(() -> shift(false), bothMechanisms);
  }

  /** Shifts the other way from the latest shift. */
  public Action toggle() {
    return valve.stroke(() -> shift(!valve.isHigh()), bothMechanisms);
  }

  /** Returns whether the mechanism has the motors. */
  public boolean isEngaged() {
    return owner == Owner.MECHANISM;
  }

  /** Returns whether the gears are on their way, so that nobody has the motors. */
  public boolean isShifting() {
    return owner == Owner.NOBODY;
  }

  @Override
  void sense(Time dt) {
    valve.sense(dt);
    if (owner != Owner.NOBODY || valve.isMoving()) {
      return;
    }
    if (valve.isHigh()) {
      owner = Owner.MECHANISM;
      driven.setOwnsMotors(true);
    } else {
      owner = Owner.DRIVE;
      driveMotors.forEach(robot().drive()::reclaimMotor);
      driveMotors.forEach(robot().localizer()::reclaimMotor);
    }
  }

  @Override
  void act(Time dt) {}

  @Override
  void rest() {}

  private void shift(boolean toMechanism) {
    if (toMechanism == valve.isHigh()) {
      return;
    }
    if (owner == Owner.DRIVE) {
      driveMotors.forEach(robot().drive()::releaseMotor);
      driveMotors.forEach(robot().localizer()::releaseMotor);
    }
    owner = Owner.NOBODY;
    driven.setOwnsMotors(false);
    valve.set(toMechanism);
  }
}
