package team;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.robot.Replay;
import org.lib5839.robot.ReplayResult;
import org.lib5839.robot.log.RobotLog;

/** This fails if the program reads a clock, a file or a random number of its own. */
class ReplayTest {
  @Test
  void skillsReplaysIdentically(@TempDir Path folder) throws IOException {
    Path log = folder.resolve("skills.wpilog");
    Simulation.of(CompetitionRobot::new).logTo(log).run("skills");
    ReplayResult replay = Replay.of(RobotLog.open(log)).run(new CompetitionRobot());
    assertTrue(replay.identical() && replay.ticks() > 1000, replay.toString());
  }
}
