package org.lib5839.core.mechanism;

import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.units.Angle;

/**
 * A catapult or puncher that a slip gear draws and lets go, once in each turn. The gearbox's shaft
 * is the slip gear's, and positive motor power draws it.
 *
 * @param sensor a switch that is pressed when it is loaded, or a rotation sensor on its arm
 * @param loadedAngle a rotation sensor's absolute angle when it is loaded
 * @param drawTorque the newton metres on the slip gear at full draw, which only the simulator uses
 * @param ratchet whether a ratchet holds it drawn; otherwise the motors do
 */
public record CatapultSpec(
    String name,
    Gearbox gearbox,
    DeviceSpec sensor,
    Angle loadedAngle,
    double drawTorque,
    boolean ratchet)
    implements MotorizedSpec {
  private static final double USUAL_SHARE_OF_TORQUE = 0.5;

  public CatapultSpec {
    if (sensor.type() != DeviceType.DIGITAL_INPUT && sensor.type() != DeviceType.ROTATION_SENSOR) {
      throw new IllegalArgumentException(
          "catapult '%s' cannot be sensed by the %s on %s; use a switch or a rotation sensor"
              .formatted(name, sensor.type(), sensor.port()));
    }
    Require.finite("the loaded angle of catapult '" + name + "'", loadedAngle);
    Require.positive("the draw torque of catapult '" + name + "'", drawTorque);
  }

  /** Describes a catapult with a ratchet, which presses a switch on 'A' to 'H' when loaded. */
  public static CatapultSpec withSwitch(String name, Gearbox gearbox, char port) {
    return of(name, gearbox, SimpleDeviceSpec.digitalInput(name + " switch", port), Angle.ZERO);
  }

  /**
   * Describes a catapult with a ratchet, and a rotation sensor on its arm.
   *
   * @param port negative if need be, so that the angle grows as the arm is drawn
   * @param loadedAngle the sensor's absolute angle when loaded, a little before the gear slips
   */
  public static CatapultSpec withRotationSensor(
      String name, Gearbox gearbox, int port, Angle loadedAngle) {
    return of(name, gearbox, EncoderSpec.rotationSensor(name + " sensor", port), loadedAngle);
  }

  /** Returns this catapult with other bands. By default they take half of the gearbox's torque. */
  public CatapultSpec withDrawTorque(double newtonMeters) {
    return new CatapultSpec(name, gearbox, sensor, loadedAngle, newtonMeters, ratchet);
  }

  /** Returns this catapult with no ratchet, so that its motors hold it drawn, and warm up. */
  public CatapultSpec withoutRatchet() {
    return new CatapultSpec(name, gearbox, sensor, loadedAngle, drawTorque, false);
  }

  @Override
  public List<DeviceSpec> sensors() {
    return List.of(sensor);
  }

  private static CatapultSpec of(String name, Gearbox gearbox, DeviceSpec sensor, Angle loaded) {
    return new CatapultSpec(
        name, gearbox, sensor, loaded, USUAL_SHARE_OF_TORQUE * gearbox.maxTorque(), true);
  }
}
