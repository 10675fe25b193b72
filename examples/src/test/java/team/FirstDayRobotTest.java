package team;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import org.junit.jupiter.api.Test;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.io.Mode;

class FirstDayRobotTest {
  @Test
  void comesBackToWhereItStarted() {
    RoutineRun run = Simulation.of(FirstDayRobot::new).run("out and back");
    assertTrue(run.succeeded(), run.toString());
    assertTrue(run.distanceFrom(inches(-48, -24)).isLessThan(inches(3)), run.toString());
  }

  @Test
  void theLeftStickDrivesItForward() {
    try (SimulatedRobot robot = Simulation.of(FirstDayRobot::new).start()) {
      robot.setMode(Mode.DRIVER);
      robot.simulator().controller().setLeftStick(0, 1);
      robot.runFor(seconds(1));
      assertTrue(robot.simulator().truePose().position().xLength().isGreaterThan(inches(24)));
    }
  }
}
