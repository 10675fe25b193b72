package org.lib5839.cli.internal.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.inches;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.robot.calibration.CalibrationResult;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.Simulator;

class SetUpCheckTest {
  /** Fails if a drive motor is ever powered. */
  private record Unpowered(RobotDescription robot) implements Rehearsal.Onlooker {
    @Override
    public void beforeTick(Simulator simulator, Outputs outputs) {
      for (WheelSpec wheel : robot.drivetrain().wheels()) {
        for (MotorSpec motor : wheel.motors()) {
          MotorMode mode = outputs.motorMode(motor.port());
          if (mode != MotorMode.COAST && mode != MotorMode.BRAKE) {
            throw new IllegalStateException(motor.name() + " was powered");
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"tank", "mecanum", "boosted", "x", "swerve"})
  void aSoundRobotPassesAndEachReversedDeviceIsNamedAlone(String drive) {
    RobotDescription robot = ReferenceRobots.named(drive);
    assertThat(findings(robot, robot)).isEmpty();

    for (DeviceSpec device : robot.devices()) {
      if (device instanceof MotorSpec || device instanceof PodSpec) {
        assertThat(findings(robot, Robots.reversing(robot, device.port().number())))
            .singleElement()
            .asString()
            .contains("'" + device.name() + "' on " + device.port() + " is reversed");
      }
    }
  }

  /** Pitfall 24. */
  @Test
  void aReversedPodIsNamedWhicheverWayTheMotorsCount() {
    RobotDescription robot = ReferenceRobots.tank();
    RobotDescription truth = robot;
    for (int port : List.of(1, 2, 3, 4, 5, 6, 11)) {
      truth = Robots.reversing(truth, port);
    }

    Outcome outcome = Robots.calibrate(robot, truth);

    assertThat(outcome.result().findings())
        .hasSize(7)
        .contains("pod 'right pod' on port 11 is reversed")
        .noneMatch(finding -> finding.contains("left pod"));
    RobotDescription saved = outcome.restarted().devices().description();
    assertThat(saved.devices(MotorSpec.class)).isEqualTo(truth.devices(MotorSpec.class));
    assertThat(findings(saved, truth)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "tank, 2, 4",
    "mecanum, 1, 2",
    "mecanum, 1, 3",
    "x, 1, 4",
    "boosted, 1, 5",
    "boosted, 5, 6",
    "swerve, 1, 3",
    "swerve, 2, 3",
    "swerve, 5, 8",
    "tank, 10, 12",
    "boosted, 11, 12"
  })
  void swappedCablesAreNamedAndStopIt(String drive, int first, int second) {
    RobotDescription robot = ReferenceRobots.named(drive);

    CalibrationResult result =
        Robots.calibrate(robot, Robots.swapping(robot, first, second), 3, new Unpowered(robot))
            .result();

    assertThat(result.findings())
        .singleElement()
        .asString()
        .containsSubsequence("on port " + first, "on port " + second, "are swapped");
    assertThat(result.stoppedBecause().orElseThrow()).contains("set-up check failed");
    assertThat(result.tuning()).isEmpty();
  }

  @Test
  void swappedParallelPodsAreNamedAndMeasuredAsTheyAre() {
    RobotDescription robot = ReferenceRobots.boosted();

    Outcome outcome = Robots.calibrate(robot, Robots.swapping(robot, 10, 11));

    assertThat(outcome.result().findings())
        .singleElement()
        .asString()
        .containsSubsequence("'left pod'", "'right pod'", "are swapped");
    assertThat(outcome.offsetError().inches()).isLessThan(0.05);
  }

  @Test
  void threeCablesInARingAreEachNamed() {
    RobotDescription robot = ReferenceRobots.mecanum();

    assertThat(findings(robot, Robots.swapping(Robots.swapping(robot, 1, 2), 2, 3)))
        .hasSize(3)
        .allMatch(finding -> finding.contains("moves with the"));
  }

  @Test
  void aModulesSensorIsCheckedToo() {
    RobotDescription robot = Robots.swerveWithSensors();

    assertThat(findings(robot, Robots.reversing(robot, 18)))
        .singleElement()
        .asString()
        .contains("'front right angle' on port 18 is reversed");
    assertThat(findings(robot, Robots.swapping(robot, 17, 20)))
        .singleElement()
        .asString()
        .contains("are swapped");
  }

  @Test
  void aPodOfTheWrongSizeOrDirectionIsNamed() {
    RobotDescription robot = ReferenceRobots.boosted();
    RobotDescription larger =
        Robots.withPod(
            robot, "left pod", pod -> PodSpec.forward(pod.encoder(), inches(2.75), pod.position()));
    RobotDescription turned =
        Robots.withPod(
            robot, "left pod", pod -> PodSpec.sideways(pod.encoder(), inches(2), pod.position()));

    assertThat(findings(robot, larger))
        .singleElement()
        .asString()
        .containsSubsequence("'left pod'", "wheel diameter");
    assertThat(findings(robot, turned))
        .singleElement()
        .asString()
        .containsSubsequence("'left pod'", "direction");
  }

  @Test
  void gearsThatAreFarOutAreCaughtBeforeItDrives() {
    RobotDescription robot = ReferenceRobots.tank();

    CalibrationResult result =
        Robots.calibrate(robot, Robots.withGearing(robot, 1.8), 1, new Unpowered(robot)).result();

    assertThat(result.stoppedBecause().orElseThrow()).contains("gears");
  }

  private static List<String> findings(RobotDescription described, RobotDescription truth) {
    CalibrationResult result =
        Robots.run(described, truth, Robots.CHECK, 2, new Unpowered(described)).result();
    assertThat(result.tuning()).isEmpty();
    assertThat(result.succeeded() || !result.findings().isEmpty()).as("%s", result).isTrue();
    return result.findings();
  }
}
