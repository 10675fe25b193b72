package org.lib5839.system.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.tuning.TunableNumber;

/** Draws the pictures in docs/screens.md. With -Dpictures=FOLDER it keeps them there. */
class ScreenPicturesTest {
  @TempDir Path scratch;

  @Test
  void selectorAndOdometry() throws IOException {
    try (Brain brain = new Brain()) {
      save(brain, "selector");
      brain.tap("ODOM");
      brain.setMode(Mode.AUTONOMOUS);
      brain.sim.runUntil(() -> brain.robot.autos().lastResult().isPresent(), seconds(15));
      brain.setMode(Mode.DISABLED);
      save(brain, "odometry");

      brain.sim.simulator().unplug(Port.smart(18));
      brain.sim.simulator().unplug(Port.smart(19));
      brain.tap(Brain.ALERTS_TAB);
      save(brain, "alerts");
    }
  }

  @Test
  void tuner() throws IOException {
    try (Brain brain = new Brain()) {
      brain.setMode(Mode.DRIVER);
      brain.tap("TUNE");
      brain.tap(Brain.PREVIOUS_LOOP);
      TunableNumber kP = brain.robot.tunables().number("flywheel/gains/kP");
      for (double gain : new double[] {0.014, 0.125}) {
        kP.set(gain);
        brain.tap("TEST");
        brain.pass(25);
      }
      save(brain, "tuner");
    }
  }

  private void save(Brain brain, String name) throws IOException {
    Path file =
        Path.of(System.getProperty("pictures", scratch.toString()))
            .resolve("screen-" + name + ".png");
    brain.image().save(file);
    assertThat(ImageIO.read(file.toFile()).getRGB(100, 20) & 0xFFFFFF)
        .isEqualTo(brain.image().pixel(100, 20));
  }
}
