package org.lib5839.robot.mechanism;

import java.util.List;
import java.util.Set;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/** Valves that switch together, and the time that their pistons still need. */
final class Valves {
  // Ten ticks of 0.01 s add up to a hair under 0.1 s.
  private static final double ROUNDING_SECONDS = 1e-9;

  private final Robot robot;
  private final List<Port> ports;
  private final Tunable<Time> strokeTime;
  private boolean high;
  private double secondsLeft;

  Valves(Robot robot, List<Port> ports, Tunable<Time> strokeTime) {
    this.robot = robot;
    this.ports = ports;
    this.strokeTime = strokeTime.onChange(time -> Require.positive(strokeTime.name(), time));
  }

  boolean isHigh() {
    return high;
  }

  boolean isMoving() {
    return secondsLeft > ROUNDING_SECONDS;
  }

  void set(boolean level) {
    if (level != high) {
      high = level;
      secondsLeft = strokeTime.get().seconds() + robot.devices().description().delay().seconds();
      ports.forEach(
          port -> robot.devices().outputs().set(port, Command.DIGITAL_LEVEL, level ? 1 : 0));
    }
  }

  /** Counts only time for which the robot is enabled, since no valve switches otherwise. */
  void sense(Time dt) {
    if (isMoving() && robot.mode() != Mode.DISABLED) {
      secondsLeft -= dt.seconds();
    }
  }

  /** Returns an action that switches them, and arrives when the pistons have had their time. */
  Action stroke(Runnable change, Set<Object> requirements) {
    return Actions.sequence(
        Actions.instant(change, requirements.toArray()), Actions.waitUntil(() -> !isMoving()));
  }
}
