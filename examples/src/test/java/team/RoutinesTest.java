package team;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lib5839.core.units.Units.inches;

import org.junit.jupiter.api.Test;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.robot.Alliance;

class RoutinesTest {
  @Test
  void matchEndsInPlace() {
    RoutineRun run = Simulation.of(CompetitionRobot::new).seed(3).run("match");
    assertTrue(run.succeeded(), run.toString());
    assertTrue(run.distanceFrom(inches(-48, -36)).isLessThan(inches(2)), run.toString());
  }

  @Test
  void matchIsMirroredForBlue() {
    RoutineRun run = Simulation.of(CompetitionRobot::new).alliance(Alliance.BLUE).run("match");
    assertTrue(run.succeeded(), run.toString());
    assertTrue(run.distanceFrom(inches(48, -36)).isLessThan(inches(2)), run.toString());
  }

  @Test
  void matchSurvivesTheLossOfTheImu() {
    RoutineRun run = Simulation.of(CompetitionRobot::new).fault("imu-unplug@2").run("match");
    assertTrue(run.succeeded(), run.toString());
  }

  @Test
  void skillsCoversTheFieldAndHitsNothing() {
    RoutineRun run = Simulation.of(CompetitionRobot::new).run("skills");
    assertTrue(run.succeeded(), run.toString());
    assertTrue(run.distanceDriven().isGreaterThan(inches(1000)), run.toString());
    assertTrue(run.closestApproach().isGreaterThan(inches(2)), run.toString());
  }
}
