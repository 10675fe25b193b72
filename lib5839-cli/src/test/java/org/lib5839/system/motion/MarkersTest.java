package org.lib5839.system.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.lib5839.chassis.Move;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Pose;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.PathMotion;

class MarkersTest {
  private static final Path LINE =
      Path.from(inches(0, 0))
          .event("go")
          .hard(inches(0, 30))
          .event("grab")
          .stop(seconds(0.5))
          .hard(inches(0, 60))
          .event("done")
          .build();

  private final SimulatedRobot robot = new SimulatedRobot("tank");
  private final List<String> fired = new ArrayList<>();
  private final Map<String, Double> firedAt = new HashMap<>();

  private Action note(String name) {
    return Actions.instant(
        () -> {
          fired.add(name);
          firedAt.put(name, robot.truth().position().yLength().inches());
        });
  }

  @Test
  void eachKindFiresOnceInItsPlace() {
    robot.drive.onEvent("done", note("done"));
    PathMotion motion =
        robot
            .drive
            .follow(LINE)
            .atFraction(1, note("all"))
            .atFraction(0.99, note("nearly"))
            .beforeEnd(inches(10), note("late"))
            .on("grab", note("grab"))
            .at(inches(15), note("far"))
            .at(seconds(0.1), note("soon"))
            .on("go", note("go"));
    assertThat(robot.run(motion)).isEqualTo(Status.ARRIVED);
    assertThat(fired).containsExactly("go", "soon", "far", "grab", "late", "nearly", "done", "all");
    Map.of("go", 0.0, "far", 15.0, "grab", 30.0, "late", 50.0, "all", 60.0)
        .forEach((name, y) -> assertThat(firedAt.get(name)).as(name).isCloseTo(y, within(1.6)));
  }

  @Test
  void markersThatTheRobotJoinsPastOrNeverReachesStillFireInOrder() {
    robot.simulator.teleport(new Pose(inches(0, 20), compass(0)));
    robot.drive.startAt(robot.truth());
    robot.run(
        robot
            .drive
            .follow(LINE)
            .at(inches(999), note("never"))
            .at(inches(12), note("second"))
            .at(inches(5), note("first")));
    assertThat(fired).containsExactly("first", "second", "never");
    assertThat(robot.trail.subList(1, robot.trail.size()))
        .allMatch(pose -> pose.y() > inches(19.9).meters());
  }

  @Test
  void cancellingStopsWhatIsRunningAndFiresNoMore() {
    Action spinning = Actions.continuous(() -> {}, () -> fired.add("stopped"));
    robot.run(
        robot
            .drive
            .forward(inches(48))
            .at(inches(2), spinning)
            .at(inches(40), note("late"))
            .until(() -> robot.seconds() > 0.4));
    robot.rest(1);
    assertThat(fired).containsExactly("stopped");
    assertThat(robot.truth().position().yLength().inches()).isLessThan(40);
  }

  @Test
  void aMotionWaitsAtRestForItsMarkersWithinItsTimeLimit() {
    assertThat(
            robot.run(
                robot
                    .drive
                    .forward(inches(6))
                    .atFraction(1, Actions.sequence(Actions.waitFor(seconds(1)), note("lifted")))))
        .isEqualTo(Status.ARRIVED);
    assertThat(firedAt.get("lifted")).isCloseTo(6, within(0.5));
    assertThat(
            robot.run(
                robot.drive.turnTo(compass(90)).at(degrees(10), Actions.waitUntil(() -> false))))
        .isEqualTo(Status.TIMED_OUT);
  }

  @Test
  void aLaterMarkerTakesAMechanismOverFromAnEarlierOne() {
    Object intake = "intake";
    Move move =
        robot
            .drive
            .forward(inches(30))
            .at(inches(5), Actions.continuous(() -> {}, () -> fired.add("off"), intake))
            .at(inches(20), Actions.instant(() -> fired.add("reverse"), intake));
    assertThat(move.requirements()).containsExactlyInAnyOrder(robot.drive, intake);
    assertThat(robot.run(move)).isEqualTo(Status.ARRIVED);
    assertThat(fired).containsExactly("off", "reverse");
  }

  @Test
  void aMarkerThatFailsIsReportedOnceTheRobotHasArrived() {
    assertThat(robot.run(robot.drive.forward(inches(24)).at(inches(5), dt -> Status.FAILED)))
        .isEqualTo(Status.FAILED);
    assertThat(robot.inchesFrom(inches(0, 24))).isLessThan(0.75);
  }

  @Test
  void aMisspeltEventIsRefusedWithTheRealNames() {
    assertThatThrownBy(() -> robot.drive.follow(LINE).on("grap", note("x")))
        .hasMessageContaining("grap")
        .hasMessageContaining("[go, grab, done]");
  }
}
