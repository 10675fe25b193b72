package org.lib5839.core.mechanism;

import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.stream.Stream;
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
 * @param driven the mechanism, whose gearbox lists the ports of those drive motors, each signed for
 *     the mechanism
 * @param shiftTime how long to allow the gears to mesh
 */
public record PtoSpec(String name, Port valve, MotorizedSpec driven, Time shiftTime)
    implements MechanismSpec {
  public PtoSpec {
    Require.between("the shift time of '" + name + "' in seconds", shiftTime.seconds(), 0.02, 10);
  }

  /** Describes a PTO with its valve on port 'A' to 'H', which takes 0.25 s to shift. */
  public static PtoSpec of(String name, char valve, MotorizedSpec driven) {
    return new PtoSpec(name, Port.threeWire(valve), driven, seconds(0.25));
  }

  /** Returns this PTO with another time to shift. */
  public PtoSpec withShiftTime(Time time) {
    return new PtoSpec(name, valve, driven, time);
  }

  /**
   * Returns the motors that it shifts, as a drivetrain describes them.
   *
   * @throws IllegalArgumentException if one is not a wheel's, or has another cartridge there
   */
  public List<MotorSpec> motorsOf(Drivetrain drivetrain) {
    return driven.gearbox().motors(driven.name()).stream()
        .map(motor -> find(drivetrain, motor))
        .toList();
  }

  @Override
  public List<DeviceSpec> devices() {
    DeviceSpec solenoid = new SimpleDeviceSpec(name + " valve", valve, DeviceType.DIGITAL_OUTPUT);
    return Stream.concat(Stream.of(solenoid), driven.sensors().stream()).toList();
  }

  private MotorSpec find(Drivetrain drivetrain, MotorSpec wanted) {
    return drivetrain.wheels().stream()
        .flatMap(wheel -> wheel.motors().stream())
        .filter(
            motor -> motor.port().equals(wanted.port()) && motor.cartridge() == wanted.cartridge())
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "PTO '%s' finds no %s drive motor on %s; give '%s' the port and cartridge of a drive motor"
                        .formatted(name, wanted.cartridge(), wanted.port(), driven.name())));
  }
}
