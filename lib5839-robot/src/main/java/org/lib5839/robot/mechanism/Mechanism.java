package org.lib5839.robot.mechanism;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.lib5839.core.action.Action;
import org.lib5839.core.description.MechanismSpec;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;
import org.lib5839.robot.Subsystem;

/**
 * The controller of one described mechanism. Make it once, while the program initialises; the loop
 * then runs it, logs it, and stops it at each change of mode.
 *
 * <p>Its commands are {@link Action}s that require it. Its alerts, tunables and logged values all
 * start with its name and a slash.
 */
public abstract sealed class Mechanism permits MotorizedMechanism, Pneumatic, Pto {
  private final String name;
  private final Robot robot;
  private final Inputs inputs;
  private final Set<Object> requirements = Set.of(this);

  Mechanism(Robot robot, MechanismSpec spec) {
    this.robot = robot;
    name = spec.name();
    inputs = robot.devices().inputs();
    List<MechanismSpec> described = robot.devices().description().mechanisms();
    if (!described.contains(spec)
        && described.stream()
            .noneMatch(m -> m instanceof PtoSpec pto && pto.driven().equals(spec))) {
      throw new IllegalArgumentException(
          "the robot's description has no such mechanism as '%s'; add this same spec to it with with(...)"
              .formatted(name));
    }
    robot.add(new Ticker());
  }

  /** Returns the name that its spec gives it. */
  public final String name() {
    return name;
  }

  @Override
  public final String toString() {
    return "the " + name;
  }

  /** Takes in this tick's readings. Like {@link #act}, it is not called while the link is down. */
  abstract void sense(Time dt);

  /** Writes this tick's outputs. */
  abstract void act(Time dt);

  /** Drops its goal. */
  abstract void rest();

  /** Stands in for {@link #sense} while the link is down. */
  void missReadings() {}

  /** Stands in for {@link #act} while the link is down. The goal is kept. */
  void pause() {}

  final Robot robot() {
    return robot;
  }

  final Inputs inputs() {
    return inputs;
  }

  final Set<Object> requirements() {
    return requirements;
  }

  final void raise(String alert, String message) {
    robot.alerts().raise(name + "/" + alert, message);
  }

  final void clear(String alert) {
    robot.alerts().clear(name + "/" + alert);
  }

  final <T> Tunable<T> tunable(String part, T value) {
    return robot.tunables().add(name + "/" + part, value);
  }

  final void log(String part, DisplayUnit unit, DoubleSupplier si) {
    robot.log().addNumber(name + "/" + part, unit, si);
  }

  final <T> void log(String part, Class<T> type, Supplier<T> value) {
    robot.log().add(name + "/" + part, type, value);
  }

  /** Keeps the loop's calls off the public surface, where {@code stop} means an action. */
  private final class Ticker implements Subsystem {
    @Override
    public String name() {
      return name;
    }

    @Override
    public void sense(Time dt) {
      if (isLinkUp()) {
        Mechanism.this.sense(dt);
      } else {
        missReadings();
      }
    }

    @Override
    public void act(Time dt) {
      if (isLinkUp()) {
        Mechanism.this.act(dt);
      } else {
        pause();
      }
    }

    @Override
    public void stop() {
      rest();
    }

    private boolean isLinkUp() {
      return inputs.get(Port.BRAIN, Reading.LINK_UP) != 0;
    }
  }
}
