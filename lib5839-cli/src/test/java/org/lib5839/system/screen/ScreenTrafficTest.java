package org.lib5839.system.screen;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Request;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.robot.Replay;
import org.lib5839.robot.log.RobotLog;
import org.lib5839.robot.screen.BrainScreens;
import org.lib5839.robot.screen.ScreenImage;
import org.lib5839.sim.Fault;
import org.lib5839.sim.SimulatorBuilder;

/** What the screens send, whichever is showing. */
class ScreenTrafficTest {
  @ParameterizedTest
  @EnumSource
  void sendsNothingWhileNothingChangesAndAllAfterALinkDrop(BrainScreens.Page page) {
    try (Brain brain =
        new Brain(Simulation.of(DemoRobot::new).simulator(SimulatorBuilder::perfectSensors))) {
      brain.robot.screens().show(page);
      brain.pass(1);
      long before = brain.bytesSent();
      brain.pass(5);
      assertThat(brain.takeSent()).isEmpty();

      brain.sim.simulator().inject(Fault.LINK_DROP);
      brain.pass(0.3);
      assertThat(brain.takeSent()).isEmpty();
      brain.pass(1);
      brain.assertIsThePicture(new ScreenImage().draw(brain.takeSent()));
      System.out.printf("%s: %d bytes in full%n", page, brain.bytesSent() - before);
    }
  }

  @Test
  void aChangedNumberCostsOneRequest() {
    try (Brain brain = new Brain()) {
      brain.tap("TUNE");

      brain.tap(Brain.PREVIOUS_LOOP);
      TunableNumber kI = brain.robot.tunables().number("flywheel/gains/kI");
      kI.set(0.25);
      brain.pass(0.5);
      brain.takeSent();
      brain.tap(240, 120);
      assertThat(brain.takeSent()).singleElement().asString().contains("0.28");
    }
  }

  @Test
  void aDrivingRobotsScreenStaysWithinASmartPortsShare() {
    try (Brain brain = new Brain()) {
      brain.tap("ODOM");
      brain.setMode(Mode.AUTONOMOUS);
      long before = brain.bytesSent();
      brain.pass(3);
      double perTick = (brain.bytesSent() - before) / 300.0;
      System.out.printf("driving: %.0f bytes a tick%n", perTick);
      assertThat(perTick).isBetween(10.0, 100.0);
    }
  }

  @Test
  void drummingOnTheTabsBuildsNoBacklog() {
    try (Brain brain = new Brain()) {
      long before = brain.bytesSent();
      for (int i = 0; i < 1000; i++) {
        brain.sim.simulator().touchScreen().tap(30, 30 + 60 * (i % 4));
        brain.pass(0.01);
      }
      assertThat((brain.bytesSent() - before) / 1000.0).isBetween(50.0, 150.0);
    }
  }

  @Test
  void aTeamCanTakeTheScreenAndGiveItBack() {
    try (Brain brain = new Brain()) {
      brain.takeSent();
      brain.robot.screens().hide();
      brain.robot.devices().outputs().add(new Request.FillRectangle(0, 0, 480, 240, 0xFF00FF));
      brain.tap(100, 70);
      assertThat(brain.takeSent()).hasSize(1);
      assertThat(brain.robot.autos().selected().orElseThrow().name()).isEqualTo("Left rush");
      brain.robot.screens().show(BrainScreens.Page.SELECTOR);
      brain.pass(0.1);
      assertThat(brain.words()).contains("Left rush");
    }
  }

  @Test
  void aSessionOfTouchesReplaysExactly(@TempDir Path folder) throws IOException {
    Path log = folder.resolve("touches.wpilog");
    try (Brain brain = new Brain(Simulation.of(DemoRobot::new).logTo(log))) {
      brain.tap("BLUE");
      brain.setMode(Mode.DRIVER);
      brain.tap("TUNE");
      brain.tap(Brain.PREVIOUS_LOOP);
      brain.tap(Brain.FIRST_GAIN_UP);
      brain.tap("TEST");
      brain.pass(3);
      brain.tap("ODOM");
      brain.tap("START");
    }
    RobotLog recorded = RobotLog.open(log);
    assertThat(Replay.of(recorded).run(new DemoRobot()).firstDifference()).isEmpty();
    DemoRobot renamed = new DemoRobot(robot -> robot.autos().remove("Right rush"));
    assertThat(Replay.of(recorded).run(renamed).identical()).isFalse();
    assertThat(
            recorded
                .ticks()
                .flatMap(tick -> tick.changes().stream())
                .map(change -> change.entry().name()))
        .contains(
            "/Values/flywheel/speed",
            "/Values/flywheel/atSpeed",
            "/Values/arm/position",
            "/Values/arm/state");
  }
}
