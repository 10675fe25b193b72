package org.lib5839.core.mechanism;

import java.util.List;
import java.util.stream.Stream;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MechanismSpec;

/** A mechanism that motors turn. */
public sealed interface MotorizedSpec extends MechanismSpec
    permits RollerSpec, FlywheelSpec, CatapultSpec, LiftSpec {
  /** Returns its motors and gears. */
  Gearbox gearbox();

  /** Returns its sensors, other than those inside its motors. */
  default List<DeviceSpec> sensors() {
    return List.of();
  }

  @Override
  default List<DeviceSpec> devices() {
    return Stream.<DeviceSpec>concat(gearbox().motors(name()).stream(), sensors().stream())
        .toList();
  }
}
