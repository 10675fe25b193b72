package team;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lib5839.core.units.Units.inches;

import org.junit.jupiter.api.Test;
import org.lib5839.chassis.Drive;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.robot.LivePath;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;

/** The first-day robot with the path that the tutorial adds to it. */
class TutorialTest {
  static final class WithAPath implements RobotProgram {
    @Override
    public RobotDescription describe() {
      return new FirstDayRobot().describe();
    }

    @Override
    public void initialize(Robot robot) {
      Drive drive = robot.drive();
      LivePath rush = robot.path("sample-rush.json");
      robot
          .autos()
          .add(
              "rush",
              auto -> {
                auto.startAt(rush.get().startPose());
                auto.run(drive.follow(rush));
              });
    }
  }

  @Test
  void followsAPathFromThePathsFolder() {
    RoutineRun run = Simulation.of(WithAPath::new).run("rush");
    assertTrue(run.succeeded(), run.toString());
    assertTrue(run.distanceFrom(inches(30, 24)).isLessThan(inches(2)), run.toString());
  }
}
