package team;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lib5839.core.units.Units.seconds;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Mode;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Replay;
import org.lib5839.robot.log.RobotLog;

class ControlsTest {
  @Test
  void aDriverShootsWithBothMechanismsAndTheLogReplays(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("driver.wpilog");
    try (SimulatedRobot robot = Simulation.of(CompetitionRobot::new).logTo(file).start()) {
      robot.setMode(Mode.DRIVER);
      robot.simulator().controller().setLeftStick(0.2, 0.4);
      robot.runFor(seconds(0.5));
      robot.simulator().controller().releaseAll();
      robot.post(Messages.tune("shot speed", 1800));
      robot.tap(Button.L1);
      robot.tap(Button.L2);
      robot.runFor(seconds(3));
      robot.simulator().controller().press(Button.R1);
      robot.runFor(seconds(1));
    }
    RobotLog log = RobotLog.open(file);
    assertEquals(2L, log.valuesAt(Long.MAX_VALUE).get("/Values/team/totalShots"));
    assertTrue(Replay.of(log).run(new CompetitionRobot()).identical());
  }
}
