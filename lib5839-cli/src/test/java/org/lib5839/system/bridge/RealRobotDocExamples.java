package org.lib5839.system.bridge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.hal.standin.BridgedBackend;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.Simulator;

/** The code in docs/real-robot.md. */
class RealRobotDocExamples {
  @Test
  void theChainRunsInATest() throws IOException {
    CCompiler.require();
    RobotDescription robot = ReferenceRobots.tank();
    Devices devices = new Devices(robot);

    Simulator simulator = Simulator.builder(robot).build();
    try (BridgedBackend backend = BridgedBackend.start(robot, simulator)) {
      backend.standIn().setFrameFaults(0.01, 0.01);
      for (int tick = 0; tick < 20 && backend.read(devices.inputs()); tick++) {
        backend.write(devices.outputs());
      }
      System.out.println(backend.brain().health());
    }

    assertThat(simulator.time().seconds()).isGreaterThan(0.15);
  }
}
