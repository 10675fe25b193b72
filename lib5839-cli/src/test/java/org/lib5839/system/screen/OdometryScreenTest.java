package org.lib5839.system.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lib5839.core.action.Status;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Mode;
import org.lib5839.robot.Job;
import org.lib5839.sim.Fault;

class OdometryScreenTest {
  @Test
  void showsThePoseAndPodsAndResetsThem() {
    try (Brain brain = new Brain()) {
      brain.tap("ODOM");
      brain.tap("ZERO");
      brain.setMode(Mode.DRIVER);
      int shapes = brain.robot.screens().picture().size();
      brain.robot.actions().start(brain.robot.drive().forward(inches(30)));
      brain.pass(2);
      List<String> words = brain.words();
      for (String name : List.of("y", "left pod", "right pod")) {
        assertThat(Double.parseDouble(words.get(words.indexOf(name) + 1)))
            .as(name)
            .isCloseTo(30, within(1.0));
      }
      assertThat(brain.robot.screens().picture().size() - shapes).as("the trail").isBetween(4, 10);

      brain.tap("START");
      assertThat(brain.words())
          .containsSubsequence("x", "-56.0", "y", "-24.0", "heading", "90.0", "left pod", "0.0");
    }
  }

  @Test
  void aResetEndsAMotionRatherThanSendItElsewhere() {
    try (Brain brain = new Brain()) {
      brain.setMode(Mode.DRIVER);
      brain.tap("ODOM");
      Job motion = brain.robot.actions().start(brain.robot.drive().forward(inches(50)));
      brain.tap("START");
      assertThat(motion.status()).isEqualTo(Status.CANCELLED);
    }
  }

  @Test
  void nothingResetsThePoseInAMatch() {
    try (Brain brain = new Brain()) {
      brain.tap("ODOM");
      brain.tap("START");
      brain.sim.simulator().setCompetitionConnected(true);
      brain.setMode(Mode.DRIVER);
      brain.tap("ZERO");
      assertThat(brain.words()).contains("-56.0");
    }
  }

  @Test
  void showsAMissingPodAndARobotFarOffTheField() {
    try (Brain brain = new Brain()) {
      brain.sim.simulator().inject(Fault.POD_UNPLUG);
      brain.robot.localizer().setPose(new Pose(inches(1e9, -500), compass(359.99)));
      brain.tap("ODOM");
      assertThat(brain.words())
          .containsSubsequence("-500.0", "heading", "0.0", "left pod", "missing");
    }
  }

  @Test
  void everyOneOfManyAlertsCanBeRead() {
    try (Brain brain = new Brain()) {
      IntStream.range(0, 25)
          .forEach(
              i ->
                  brain
                      .robot
                      .alerts()
                      .raise("fault " + i, "a\tline of words ".repeat(3 * i) + "end"));
      brain.tap("ODOM");
      brain.tap("and 24 more");
      Set<String> seen = new HashSet<>();
      for (int page = 0; page < 25; page++) {
        seen.addAll(brain.words());
        brain.tap(Brain.NEXT_ALERTS);
      }
      assertThat(seen).containsAll(brain.robot.alerts().active().keySet());
    }
  }
}
