package org.lib5839.robot.mechanism;

import org.lib5839.core.action.Action;
import org.lib5839.core.mechanism.PneumaticSpec;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/**
 * Wings, a clamp or anything else that air moves. It has no sensor, so a command arrives once the
 * stroke time has passed. It keeps its position through a change of mode, so that nothing drops.
 */
public final class Pneumatic extends Mechanism {
  private final Valves valves;
  private final boolean startsOpen;

  /** Makes the controller of pneumatics in the robot's description. */
  public Pneumatic(Robot robot, PneumaticSpec spec) {
    super(robot, spec);
    valves = new Valves(robot, spec.valves(), tunable("strokeTime", spec.strokeTime()));
    startsOpen = spec.startsOpen();
    log("open", Boolean.class, this::isOpen);
  }

  /** Opens it. */
  public Action open() {
    return valves.stroke(() -> valves.set(!startsOpen), requirements());
  }

  /** Closes it. */
  public Action close() {
    return valves.stroke(() -> valves.set(startsOpen), requirements());
  }

  /** Opens it if it is closed when this starts, and otherwise closes it. */
  public Action toggle() {
    return valves.stroke(() -> valves.set(!valves.isHigh()), requirements());
  }

  /** Returns whether it was last told to open. */
  public boolean isOpen() {
    return valves.isHigh() != startsOpen;
  }

  @Override
  void sense(Time dt) {
    valves.sense(dt);
  }

  @Override
  void act(Time dt) {}

  @Override
  void rest() {}
}
