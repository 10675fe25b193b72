package org.lib5839.chassis.internal;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lib5839.core.device.Devices;
import org.lib5839.core.device.Motor;
import org.lib5839.core.io.MotorMode;

/** The drivetrain's motors, by wheel, less any that a PTO has taken. */
final class DriveMotors {
  private final Motor[][] motors;
  private Set<String> released = Set.of();

  DriveMotors(Devices devices) {
    motors =
        devices.description().drivetrain().wheels().stream()
            .map(
                wheel ->
                    wheel.motors().stream()
                        .map(motor -> devices.motor(motor.name()))
                        .toArray(Motor[]::new))
            .toArray(Motor[][]::new);
  }

  Set<String> released() {
    return released;
  }

  /** Returns the motors that would be released after a change. */
  Set<String> releasedAfter(String name, boolean release) {
    find(name);
    Set<String> after = new HashSet<>(released);
    if (release) {
      after.add(name);
    } else {
      after.remove(name);
    }
    return Set.copyOf(after);
  }

  /**
   * Changes which motors are released. One that changes hands is braked, so that no old command
   * lingers.
   */
  void setReleased(Set<String> after) {
    for (Motor[] wheel : motors) {
      for (Motor motor : wheel) {
        if (released.contains(motor.spec().name()) != after.contains(motor.spec().name())) {
          motor.brake();
        }
      }
    }
    released = after;
  }

  /**
   * Drives a wheel at a fraction of each motor's own full voltage, so that 11 W and 5.5 W motors
   * pull together.
   */
  void setThrottle(int wheel, double throttle) {
    for (Motor motor : motors[wheel]) {
      if (owns(motor)) {
        motor.setVoltage(motor.spec().cartridge().fullVoltage().times(Numbers.clamp(throttle, 1)));
      }
    }
  }

  void stop(MotorMode mode) {
    for (Motor[] wheel : motors) {
      for (Motor motor : wheel) {
        if (!owns(motor)) {
          continue;
        }
        switch (mode) {
          case COAST -> motor.coast();
          case HOLD -> motor.hold();
          default -> motor.brake();
        }
      }
    }
  }

  private boolean owns(Motor motor) {
    return !released.contains(motor.spec().name());
  }

  private void find(String name) {
    List<String> names =
        Arrays.stream(motors).flatMap(Arrays::stream).map(motor -> motor.spec().name()).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "the drivetrain has no motor named '" + name + "'; use one of " + names);
    }
  }
}
