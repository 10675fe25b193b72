package org.lib5839.system.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.DriveModel;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.field.Obstacle;
import org.lib5839.core.geometry.Mirror;
import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.Trajectory;
import org.lib5839.pursuit.route.Clearance;
import org.lib5839.pursuit.route.Collision;
import org.lib5839.pursuit.route.RouteResult;
import org.lib5839.pursuit.route.Router;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Auto;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.sim.ReferenceRobots;

class PlannerDocExamples {
  private static final FieldMap FIELD =
      FieldMap.standard().with(new Obstacle.Circle("post", inches(10, 0), inches(12)));

  private static final class Program implements RobotProgram {
    @Override
    public RobotDescription describe() {
      return ReferenceRobots.tank();
    }

    @Override
    public FieldMap field() {
      return FIELD;
    }

    @Override
    public void initialize(Robot robot) {
      robot.autos().mirrorFor(Alliance.BLUE, Mirror.FLIP_X);
      robot
          .autos()
          .add("round", auto -> goRound(auto, robot, robot.drive()))
          .startingAt(inches(-48, 0), compass(90));
    }

    private static void goRound(Auto auto, Robot robot, Drive drive) {
      Router router = Router.of(robot.field(), drive.model());
      RouteResult route = router.from(drive, new Pose(inches(48, 0), compass(90)));
      if (route instanceof RouteResult.Found found) {
        auto.run(drive.follow(found.path()));
      } else if (route instanceof RouteResult.Blocked blocked) {
        robot.alerts().raise("route", blocked.reason());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"RED, 48", "BLUE, -48"})
  void aRoutineRoutesAsItRuns(Alliance alliance, double x) {
    RoutineRun run = Simulation.of(Program::new).alliance(alliance).run("round");

    assertThat(run.succeeded()).as("%s", run).isTrue();
    assertThat(run.distanceFrom(inches(x, 0)).inches()).isLessThan(1.5);
    assertThat(run.closestApproach().inches()).isGreaterThan(1);
  }

  @Test
  void aTestFindsWhatAPathHits() {
    RobotDescription robot = ReferenceRobots.tank();
    FieldMap field = FIELD;
    Path path = Path.from(inches(-48, 0)).hard(inches(48, 0)).build();

    Trajectory plan = Trajectory.plan(path, DriveModel.of(robot));
    List<Collision> hits = Clearance.of(field, robot.body()).collisions(plan);

    assertThat(hits).extracting(Collision::obstacle).containsExactly("post");
  }
}
