package org.lib5839.core.mechanism;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.core.Require;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.io.Port;
import org.lib5839.core.units.AngularVelocity;

/**
 * Motors that turn one shaft together.
 *
 * @param ports smart ports; a negative one reverses that motor
 * @param ratio turns of the shaft for each turn of a motor's output
 */
public record Gearbox(Cartridge cartridge, List<Integer> ports, double ratio) {
  public Gearbox {
    ports = List.copyOf(ports);
    if (ports.isEmpty()
        || ports.stream().map(port -> Port.smart(Math.abs(port))).distinct().count()
            < ports.size()) {
      throw new IllegalArgumentException(
          "a gearbox has the ports " + ports + "; give at least one, and each only once");
    }
    Require.positive("the ratio of the gearbox on ports " + ports, ratio);
  }

  /** Describes motors that turn the shaft directly. A negative port reverses that motor. */
  public static Gearbox of(Cartridge cartridge, int... ports) {
    return new Gearbox(cartridge, Arrays.stream(ports).boxed().toList(), 1);
  }

  /** Returns this gearbox with one more stage: the teeth on the motor's side, then the other. */
  public Gearbox gears(int driving, int driven) {
    Require.positive("the teeth of the driving gear", driving);
    Require.positive("the teeth of the driven gear", driven);
    return new Gearbox(cartridge, ports, ratio * driving / driven);
  }

  /** Returns the shaft's speed when the motors are at their cap. */
  public AngularVelocity maxSpeed() {
    return cartridge.maxSpeed().times(ratio);
  }

  /** Returns the newton metres on the shaft at the motors' current limit, before any loss. */
  public double maxTorque() {
    return ports.size() * cartridge.maxTorque() / ratio;
  }

  /** Returns its motors, named as in "lift motor", or "lift motor 1" and so on if several. */
  public List<MotorSpec> motors(String mechanism) {
    return IntStream.range(0, ports.size())
        .mapToObj(
            i ->
                MotorSpec.of(
                    mechanism + " motor" + (ports.size() == 1 ? "" : " " + (i + 1)),
                    ports.get(i),
                    cartridge))
        .toList();
  }
}
