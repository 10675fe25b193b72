package org.lib5839.sim;

/** The physics of a mechanism, which {@link SimulatorBuilder#mechanism} adds to the robot. */
@FunctionalInterface
public interface MechanismModel {
  /**
   * Builds the mechanism afresh, at the start of a run and again on each reset.
   *
   * @return what to do before each step of the physics, of which there are four in a tick
   */
  Step install(Rig rig);

  /** Sets a mechanism's loads and readings from its state. The simulator then turns its shafts. */
  @FunctionalInterface
  interface Step {
    /** Prepares a step of this many seconds. */
    void before(double seconds);
  }
}
