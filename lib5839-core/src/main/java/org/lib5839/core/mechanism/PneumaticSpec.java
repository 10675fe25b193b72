package org.lib5839.core.mechanism;

import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.core.Require;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MechanismSpec;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Port;
import org.lib5839.core.units.Time;

/**
 * Wings, a clamp or anything else that air moves between two positions.
 *
 * @param valves three-wire ports that switch together, with one cylinder on each
 * @param strokeTime how long to allow it to move
 * @param startsOpen whether it is open while its valves are low, as they are at start-up
 */
public record PneumaticSpec(String name, List<Port> valves, Time strokeTime, boolean startsOpen)
    implements MechanismSpec {
  public PneumaticSpec {
    valves = List.copyOf(valves);
    if (valves.isEmpty()) {
      throw new IllegalArgumentException("'" + name + "' has no valve; give it at least one port");
    }
    Require.between("the stroke time of '" + name + "' in seconds", strokeTime.seconds(), 0.02, 10);
  }

  /** Describes pistons on ports 'A' to 'H' that start closed and take 0.15 s to move. */
  public static PneumaticSpec of(String name, char... ports) {
    List<Port> valves =
        IntStream.range(0, ports.length).mapToObj(i -> Port.threeWire(ports[i])).toList();
    return new PneumaticSpec(name, valves, seconds(0.15), false);
  }

  /** Returns this with another time to move. */
  public PneumaticSpec withStrokeTime(Time time) {
    return new PneumaticSpec(name, valves, time, startsOpen);
  }

  /** Returns this plumbed the other way, so that it is open while its valves are low. */
  public PneumaticSpec startingOpen() {
    return new PneumaticSpec(name, valves, strokeTime, true);
  }

  @Override
  public List<DeviceSpec> devices() {
    return IntStream.range(0, valves.size())
        .<DeviceSpec>mapToObj(
            i ->
                new SimpleDeviceSpec(
                    name + " valve" + (valves.size() == 1 ? "" : " " + (i + 1)),
                    valves.get(i),
                    DeviceType.DIGITAL_OUTPUT))
        .toList();
  }
}
