package org.lib5839.hal;

import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.hal.standin.Bench;

/** A host in a process of its own, which runs a motor until it is killed. */
final class DrivingHost {
  private DrivingHost() {}

  public static void main(String[] arguments) {
    Inputs inputs = new Inputs();
    Outputs outputs = new Outputs();
    outputs.setMotor(Bench.MOTOR, MotorMode.VOLTAGE, 9);
    try (BrainBackend brain = BrainBackend.open(Bench.ROBOT, arguments[0])) {
      while (brain.read(inputs) && inputs.time().seconds() < 120) {
        brain.write(outputs);
      }
    }
  }
}
