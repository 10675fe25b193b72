package org.lib5839.core.mechanism;

/** An intake, conveyor or anything else that just spins. Positive motor power runs it forward. */
public record RollerSpec(String name, Gearbox gearbox) implements MotorizedSpec {
  /** Describes a roller. */
  public static RollerSpec of(String name, Gearbox gearbox) {
    return new RollerSpec(name, gearbox);
  }
}
