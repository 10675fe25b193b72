package org.lib5839.system.planner;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.pursuit.route.RouteResult;
import org.lib5839.pursuit.route.Router;
import org.lib5839.sim.ReferenceRobots;

class RoutingTest {
  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void routesAreDrivenToTheirGoalsWithoutTouchingAnything(String drive) {
    RobotDescription robot = ReferenceRobots.named(drive);
    int found = 0;
    for (int seed = 0; seed < 8; seed++) {
      Courses.Course course = Courses.random(seed, robot);
      RouteResult result =
          Router.of(course.field(), DriveModel.of(robot)).between(course.from(), course.to());
      if (result instanceof RouteResult.Found route) {
        found++;
        Courses.Drove drove = Courses.drive(course, route.path(), robot, seed);

        assertThat(drove.status()).as("seed %d", seed).isEqualTo(Status.ARRIVED);
        assertThat(drove.closest().inches()).as("seed %d", seed).isGreaterThan(0.1);
        assertThat(drove.end().position().distanceTo(course.to().position()).inches())
            .as("seed %d", seed)
            .isLessThan(2);
      }
    }
    assertThat(found).isGreaterThanOrEqualTo(6);
  }
}
