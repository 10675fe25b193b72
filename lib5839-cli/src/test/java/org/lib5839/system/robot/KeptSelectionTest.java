package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.asset.Asset;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Messages;

class KeptSelectionTest {
  @Test
  void theKeptSampleSelectsWhatItAlwaysDid() {
    String sample = Asset.packed("kept/selection-version-1.txt").text();
    Simulation simulation =
        Simulation.of(
                Programs.of(
                    robot -> {
                      robot.autos().add("first", auto -> {});
                      robot.autos().add("second", auto -> {});
                    }))
            .loop(loop -> loop.startWith(Messages.file("selection.txt", sample)));

    try (SimulatedRobot robot = simulation.start()) {
      assertThat(robot.robot().autos().selected().orElseThrow().name()).isEqualTo("second");
      assertThat(robot.robot().autos().alliance()).isEqualTo(Alliance.BLUE);
    }
  }
}
