package org.lib5839.robot;

import org.lib5839.core.units.Time;
import org.lib5839.robot.log.AutoLog;

/**
 * A part of the program that works on every tick of every mode, such as a mechanism or a screen.
 * {@link Robot#add} registers one. Whatever it asks of a motor is ignored while the robot is
 * disabled, halted or off the link.
 */
public interface Subsystem {
  /** Returns the name for its alerts, and for its members that are marked {@link AutoLog}. */
  default String name() {
    return getClass().getSimpleName();
  }

  /** Reads this tick's inputs. It is called after the pose is updated and before any action. */
  default void sense(Time dt) {}

  /** Writes this tick's outputs. It is called after all actions and the program's own code. */
  default void act(Time dt) {}

  /** Drops its goal, so that it stays still. It is called at each change of mode, and on a halt. */
  default void stop() {}
}
