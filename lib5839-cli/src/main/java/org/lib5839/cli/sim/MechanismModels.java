package org.lib5839.cli.sim;

import org.lib5839.core.description.RobotDescription;
import org.lib5839.sim.SimulatorBuilder;

/** Gives the simulator the physics of a robot's mechanisms. */
final class MechanismModels {
  private MechanismModels() {}

  static void install(RobotDescription robot, SimulatorBuilder simulator) {}
}
