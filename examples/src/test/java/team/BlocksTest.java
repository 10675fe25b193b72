package team;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.robot.Replay;
import org.lib5839.robot.ReplayResult;
import org.lib5839.robot.log.RobotLog;

class BlocksTest {
  @Test
  void blocksFinishesAndReplaysIdentically(@TempDir Path folder) throws IOException {
    Path log = folder.resolve("blocks.wpilog");
    RoutineRun run = Simulation.of(CompetitionRobot::new).logTo(log).run("blocks");
    assertTrue(run.succeeded(), run.toString());
    ReplayResult replay = Replay.of(RobotLog.open(log)).run(new CompetitionRobot());
    assertTrue(replay.identical() && replay.ticks() > 500, replay.toString());
  }
}
