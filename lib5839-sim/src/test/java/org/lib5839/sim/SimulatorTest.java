package org.lib5839.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lib5839.core.device.Controller;
import org.lib5839.core.device.Motor;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

class SimulatorTest {
  private static List<Object> play(Simulator sim, long seed) {
    Random random = new Random(1);
    Outputs outputs = new Outputs();
    List<Object> history = new ArrayList<>();
    Inputs inputs = sim.reset(seed);
    for (int tick = 0; tick < 500; tick++) {
      for (int port = 1; port <= 16; port++) {
        for (Reading reading : Reading.values()) {
          history.add(inputs.get(Port.smart(port), reading));
        }
        outputs.setMotor(
            Port.smart(port), MotorMode.VOLTAGE, (port % 2 == 0 ? 9 : -9) + random.nextGaussian());
      }
      history.addAll(
          List.of(inputs.timeMicros(), sim.truePose(), sim.piecePoses(), sim.otherRobotPoses()));
      inputs = sim.step(outputs);
    }
    return history;
  }

  @Test
  void aSeedRepeatsExactlyAfterAnyOtherRun() {
    SimulatorBuilder builder =
        Simulator.builder(ReferenceRobots.boosted())
            .field(FieldTest.crowded())
            .fault(ScheduledFault.parse("shove@1"));
    Simulator used = builder.build();
    List<Object> other = play(used, 2);
    used.pin();
    used.inject(Fault.POD_UNPLUG);
    assertThat(play(used, 1).equals(play(builder.build(), 1))).isTrue();
    assertThat(play(used, 1).equals(other)).isFalse();
  }

  @Test
  void theFirstReadIsAtTimeZero() {
    Bench bench = Bench.open(ReferenceRobots.tank());
    assertThat(bench.devices.inputs().timeMicros()).isZero();
    assertThat(bench.run(0.03).devices.inputs().timeMicros()).isEqualTo(30_000);
  }

  @Test
  void aTeleportStopsItAndItsEncodersSeeNothing() {
    Bench bench =
        Bench.open(ReferenceRobots.tank()).drive(6, 9).run(1).eachMotor(Motor::coast).run(0.02);
    double pod = bench.read("left pod", Reading.ENCODER_POSITION);
    double imu = bench.read("imu", Reading.IMU_ROTATION);
    Pose there = new Pose(inches(-20, 30), compass(200));
    bench.sim.teleport(there);
    assertThat(bench.run(0.5).sim.truePose()).isEqualTo(there);
    assertThat(bench.read("left pod", Reading.ENCODER_POSITION)).isEqualTo(pod);
    assertThat(bench.read("imu", Reading.IMU_ROTATION)).isEqualTo(imu);
  }

  @Test
  void sticksAndButtonsArriveOnlyInDriverControl() {
    Bench bench = Bench.open(ReferenceRobots.tank());
    Controller controller = bench.devices.controller();
    bench.sim.controller().setLeftStick(Double.NaN, 0.5);
    bench.sim.controller().setRightStick(-3, 0);
    bench.sim.controller().press(Button.R2);
    bench.run(0.01).sim.setMode(Mode.DRIVER);
    assertThat(controller.leftY()).isZero();
    bench.run(0.01);
    assertThat(List.of(controller.leftX(), controller.leftY(), controller.rightX()))
        .containsExactly(0.0, 64 / 127.0, -1.0);
    assertThat(controller.isHeld(Button.R2)).isTrue();
    bench.sim.unplug(Port.CONTROLLER);
    bench.run(0.01);
    assertThat(controller.isConnected() || controller.isHeld(Button.R2)).isFalse();
  }

  @Test
  void aTapBetweenTicksIsCounted() {
    Bench bench = Bench.open(ReferenceRobots.tank());
    bench.sim.touchScreen().tap(100, 50);
    Inputs inputs = bench.run(0.01).devices.inputs();
    assertThat(
            Stream.of(Reading.TOUCH_X, Reading.TOUCH_Y, Reading.TOUCH_DOWN, Reading.TOUCH_PRESSES)
                .map(reading -> inputs.get(Port.BRAIN, reading)))
        .containsExactly(100.0, 50.0, 0.0, 1.0);
  }

  @Test
  void refusesWhatCannotBe() {
    SimulatorBuilder builder = Simulator.builder(ReferenceRobots.tank());
    assertThatThrownBy(() -> builder.build().unplug(Port.smart(21)))
        .hasMessageContaining("no device on port 21");
    assertThatThrownBy(() -> builder.build().teleport(Pose.ofSi(Double.NaN, 0, 0)))
        .hasMessageContaining("finite");
    assertThatThrownBy(builder.startAt(Pose.ofSi(3, 0, 0))::build)
        .hasMessageContaining("outside the walls");
    assertThatThrownBy(() -> ReferenceRobots.named("legs")).hasMessageContaining("tank, mecanum");
  }
}
