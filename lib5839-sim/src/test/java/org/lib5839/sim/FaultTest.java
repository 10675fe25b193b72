package org.lib5839.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.device.Motor;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

class FaultTest {
  private static Bench struck(String fault) {
    return new Bench(
        ReferenceRobots.tank(),
        builder -> builder.perfectSensors().walls(false).fault(ScheduledFault.parse(fault)));
  }

  @Test
  void parsesNamesAndTimes() {
    assertThat(ScheduledFault.parse(" IMU_Unplug @ 2.5s"))
        .isEqualTo(new ScheduledFault(Fault.IMU_UNPLUG, seconds(2.5)));
    assertThatThrownBy(() -> ScheduledFault.parse("kick@1"))
        .hasMessageContaining("shove, link-drop");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"shove", "shove@", "shove@-1", "shove@NaN", "shove@1,5", "shove@1@2", "shove@1f"})
  void refusesABadTime(String text) {
    assertThatThrownBy(() -> ScheduledFault.parse(text))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("shove@3.5");
  }

  @Test
  void refusesAFaultOfADeviceThatTheRobotLacks() {
    SimulatorBuilder bare = Simulator.builder(ReferenceRobots.tank().withAttachments(List.of()));
    assertThatThrownBy(() -> bare.build().inject(Fault.IMU_FREEZE, Port.smart(1)))
        .hasMessageContaining("no IMU on port 1");
    assertThatThrownBy(bare.fault(ScheduledFault.parse("pod-stuck@1"))::build)
        .hasMessageContaining("no tracking pod");
  }

  @Test
  void aFaultWaitsForItsTimeSpentEnabled() {
    Bench bench = struck("imu-unplug@1");
    bench.sim.setMode(Mode.DISABLED);
    bench.run(5).sim.setMode(Mode.AUTONOMOUS);
    assertThat(bench.run(0.99).read("imu", Reading.IMU_ROTATION)).isZero();
    assertThat(bench.run(0.01).read("imu", Reading.IMU_ROTATION)).isNaN();
  }

  @Test
  void anImuThatCalibratesInATurnComesBackDrifting() {
    Bench bench = struck("imu-recalibrate@1").drive(-3, 3).run(2.9);
    assertThat(bench.devices.imu("imu").isCalibrating()).isTrue();
    double rate = bench.sim.trueVelocity().omega();
    double before = bench.run(0.1).eachMotor(Motor::brake).run(2).read("imu", Reading.IMU_ROTATION);
    assertThat(bench.run(1).read("imu", Reading.IMU_ROTATION) - before)
        .isCloseTo(-rate, withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({
    "imu-freeze@2, imu, IMU_ROTATION, 0",
    "pod-stuck@2, left pod, ENCODER_POSITION, 0",
    "pod-reverse@2, left pod, ENCODER_POSITION, -1",
    "pod-unplug@2, left pod, ENCODER_POSITION, NaN"
  })
  void aSensorGoesWrongWithNoJump(String fault, String name, Reading reading, double factor) {
    Bench bench = struck(fault).drive(3, 6).run(1.98);
    double first = bench.read(name, reading);
    double step = bench.run(0.01).read(name, reading) - first;
    assertThat(step).isGreaterThan(0.01);
    assertThat(bench.run(0.11).read(name, reading))
        .isCloseTo(first + step * (2 + 10 * factor), within(step / 10));
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "62, 0", "-62, 62"})
  void aShoveMovesItTwelveInchesUnseenEvenFromACorner(double x, double y) {
    for (int seed = 0; seed < 20; seed++) {
      long fixed = seed;
      Bench bench =
          new Bench(
              ReferenceRobots.tank(),
              builder -> builder.seed(fixed).startAt(new Pose(inches(x, y), compass(90))));
      double pod = bench.read("left pod", Reading.ENCODER_POSITION);
      bench.sim.inject(Fault.SHOVE);
      assertThat(bench.run(0.5).sim.truePose().position().distanceTo(inches(x, y)).inches())
          .isCloseTo(12, within(1e-6));
      assertThat(bench.read("left pod", Reading.ENCODER_POSITION)).isEqualTo(pod);
      assertThat(bench.drive(3).run(0.2).read("left pod", Reading.ENCODER_POSITION))
          .isGreaterThan(pod);
    }
  }

  @Test
  void aLinkDropStopsTheMotorsAndLosesNoCounts() {
    Bench bench = struck("link-drop@1").drive(12).run(1);
    Inputs inputs = bench.devices.inputs();
    assertThat(inputs.get(Port.BRAIN, Reading.LINK_UP)).isZero();
    assertThat(bench.read("left pod", Reading.ENCODER_POSITION)).isNaN();
    assertThat(inputs.mode()).isEqualTo(Mode.AUTONOMOUS);
    assertThat(bench.run(0.09).speed()).as("100 ms after the last command").isGreaterThan(76);
    assertThat(bench.run(0.01).speed()).isLessThan(74);
    assertThat(bench.run(0.39).speed()).isLessThan(10);
    assertThat(inputs.isSet(Port.BRAIN, Reading.LINK_UP)).isFalse();

    assertThat(bench.run(0.01).read("left pod", Reading.ENCODER_POSITION))
        .isCloseTo(bench.x(), within(1e-3));
    assertThat(inputs.isSet(Port.BRAIN, Reading.LINK_UP)).isTrue();
    assertThat(inputs.get(Port.BRAIN, Reading.SCREEN_EPOCH)).isOne();
    assertThat(bench.run(1).speed()).isGreaterThan(76);
  }
}
