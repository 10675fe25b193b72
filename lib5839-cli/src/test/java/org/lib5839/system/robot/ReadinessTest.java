package org.lib5839.system.robot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Request;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;

class ReadinessTest {
  private static final Port IMU = Programs.description().devices(ImuSpec.class).get(0).port();

  private static SimulatedRobot calibrating(Consumer<Robot> more) {
    Supplier<RobotProgram> program =
        Programs.of(
            robot -> {
              robot
                  .autos()
                  .add(
                      "test",
                      auto -> {
                        auto.startAt(inches(0, 0), compass(0));
                        auto.run(robot.drive().turnTo(compass(90)));
                      });
              more.accept(robot);
            });
    return Simulation.of(program).loop(LoopBuilder::calibrateImus).start();
  }

  private static long calibrations(SimulatedRobot robot) {
    return robot.takeRequests().stream().filter(Request.CalibrateImu.class::isInstance).count();
  }

  private static void bump(SimulatedRobot robot) {
    robot.simulator().push(compass(90), 60, seconds(0.1));
    robot.runFor(seconds(0.5));
    robot.simulator().push(compass(270), 60, seconds(0.1));
    robot.runFor(seconds(0.5));
  }

  private static void assertTurns(SimulatedRobot robot) {
    robot.setMode(Mode.AUTONOMOUS);
    robot.runFor(seconds(3));
    assertThat(robot.simulator().truePose().heading().compassDegrees()).isCloseTo(90, within(3.0));
  }

  @Test
  void theRoutineWaitsForTheImu() {
    try (SimulatedRobot robot = calibrating(r -> {})) {
      robot.setMode(Mode.AUTONOMOUS);
      assertThat(robot.runUntil(() -> Programs.isPowered(robot.outputs()), seconds(1.9))).isFalse();
      assertThat(robot.robot().readiness().waitingFor()).isEqualTo("imu");
      assertTurns(robot);
      assertThat(calibrations(robot)).isEqualTo(1);
    }
  }

  @Test
  void theWaitCanBeSkipped() {
    try (SimulatedRobot robot = calibrating(r -> r.readiness().skip())) {
      robot.setMode(Mode.AUTONOMOUS);
      robot.runFor(Backend.TICK);
      assertThat(Programs.isPowered(robot.outputs())).isTrue();
    }
  }

  /** Pitfall 23. */
  @Test
  void aBumpedImuCalibratesAgain() {
    try (SimulatedRobot robot = calibrating(r -> {})) {
      bump(robot);
      robot.runFor(seconds(5));
      assertThat(calibrations(robot)).isEqualTo(2);
      assertThat(robot.robot().alerts().isRaised("ready/imu")).isFalse();
      assertThat(robot.robot().devices().imu("imu").isReady()).isTrue();
    }
  }

  /** Pitfall 23. */
  @Test
  void anImuThatIsAlwaysBumpedIsGivenUpAndTheDriverIsTold() {
    try (SimulatedRobot robot = calibrating(r -> {})) {
      for (int i = 0; i < 12; i++) {
        bump(robot);
      }
      List<Request> requests = robot.takeRequests();
      assertThat(requests).filteredOn(Request.CalibrateImu.class::isInstance).hasSize(3);
      assertThat(requests).hasAtLeastOneElementOfType(Request.Rumble.class);
      assertThat(robot.robot().alerts().active().get("ready/imu"))
          .contains("moved", IMU.toString());
      assertThat(robot.robot().devices().imu("imu").isReady()).isFalse();
      assertTurns(robot);
    }
  }

  @Test
  void aMissingImuDelaysTheStartOnlyBriefly() {
    try (SimulatedRobot robot = calibrating(r -> {})) {
      robot.simulator().unplug(IMU);
      assertTurns(robot);
      assertThat(robot.robot().alerts().active().get("ready/imu")).contains("not plugged in");
    }
  }

  @Test
  void conditionsComeFirstThenPreparationsAndNeitherLastsForEver() {
    Supplier<RobotProgram> program =
        Programs.of(
            robot -> {
              robot.actions().byDefault(Programs.spin(robot, 9));
              robot.readiness().waitFor("air", () -> false, seconds(1));
              robot.readiness().prepare("homing", Programs.spin(robot, -2), seconds(1));
            });
    try (SimulatedRobot robot = Programs.start(program, Mode.DISABLED)) {
      robot.runFor(seconds(3));
      robot.setMode(Mode.DRIVER);
      List<Double> seen = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        robot.runFor(seconds(0.8));
        seen.add(Programs.rollerVolts(robot));
      }
      assertThat(seen).containsExactly(0.0, -2.0, 9.0);
      assertThat(robot.robot().alerts().active()).containsKeys("ready/air", "ready/homing");
    }
  }
}
