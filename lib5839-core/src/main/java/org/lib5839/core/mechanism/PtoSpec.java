package org.lib5839.core.mechanism;

import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.MechanismSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;
import org.lib5839.core.units.Time;

/**
 * A power take-off: a valve that shifts some drive motors to another mechanism. They turn the
 * wheels while it is low. Add only this to the robot's description, not the mechanism as well.
 *
 * @param motors the motors that it shifts, as the drivetrain describes them
 * @param driven the mechanism, whose gearbox has the ports of those motors, each signed for the
 *     mechanism
 * @param shiftTime how long to allow the gears to mesh
 */
public record PtoSpec(
    String name, Port valve, List<MotorSpec> motors, MotorizedSpec driven, Time shiftTime)
    implements MechanismSpec {
  public PtoSpec {
    motors = List.copyOf(motors);
    Require.between("the shift time of '" + name + "' in seconds", shiftTime.seconds(), 0.02, 10);
    for (MotorSpec wanted : driven.gearbox().motors(driven.name())) {
      if (motors.stream()
          .noneMatch(m -> m.port().equals(wanted.port()) && m.cartridge() == wanted.cartridge())) {
        throw new IllegalArgumentException(
            "PTO '%s' finds no %s drive motor on %s; give '%s' the ports and cartridge of drive motors"
                .formatted(name, wanted.cartridge(), wanted.port(), driven.name()));
      }
    }
  }

  /** Describes a PTO with its valve on port 'A' to 'H', which takes 0.25 s to shift. */
  public static PtoSpec of(String name, char valve, Drivetrain drivetrain, MotorizedSpec driven) {
    List<Port> ports =
        driven.gearbox().motors(driven.name()).stream().map(MotorSpec::port).toList();
    List<MotorSpec> motors =
        drivetrain.wheels().stream()
            .flatMap(wheel -> wheel.motors().stream())
            .filter(motor -> ports.contains(motor.port()))
            .toList();
    return new PtoSpec(name, Port.threeWire(valve), motors, driven, seconds(0.25));
  }

  /** Returns this PTO with another time to shift. */
  public PtoSpec withShiftTime(Time time) {
    return new PtoSpec(name, valve, motors, driven, time);
  }

  @Override
  public List<DeviceSpec> devices() {
    List<DeviceSpec> devices = new ArrayList<>(motors);
    devices.add(new SimpleDeviceSpec(name + " valve", valve, DeviceType.DIGITAL_OUTPUT));
    devices.addAll(driven.sensors());
    return List.copyOf(devices);
  }
}
