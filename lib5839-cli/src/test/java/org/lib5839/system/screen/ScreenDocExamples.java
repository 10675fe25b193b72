package org.lib5839.system.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.screen.ScreenImage;

/** The code in docs/screens.md. */
class ScreenDocExamples {
  @Test
  void savesThePresentPicture(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("screen.png");
    try (SimulatedRobot sim = Simulation.of(DemoRobot::new).start()) {
      sim.runFor(seconds(0.5));
      sim.simulator().touchScreen().tap(430, 214);
      sim.runFor(seconds(0.5));
      new ScreenImage().draw(sim.robot().screens().picture()).save(file);
      assertThat(sim.robot().autos().alliance()).isEqualTo(Alliance.BLUE);
    }
    assertThat(file).isNotEmptyFile();
  }
}
