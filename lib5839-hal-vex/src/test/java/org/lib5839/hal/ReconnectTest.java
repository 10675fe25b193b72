package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.hal.standin.Bench.MOTOR;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.hal.standin.Bench;

class ReconnectTest {
  private static final Map<Port, Reading> COUNTS =
      Map.of(
          MOTOR,
          Reading.MOTOR_POSITION,
          Bench.ROTATION,
          Reading.ENCODER_POSITION,
          Bench.SHAFT_ENCODER,
          Reading.ENCODER_POSITION,
          Bench.IMU,
          Reading.IMU_ROTATION);

  @Test
  void aPulledCableGivesEmptyTicksAndThenCountsWhatMovedMeanwhile() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.drive(6);
      bench.standIn.setCablePlugged(false);
      bench.tickUntil("the drop", () -> !bench.isLinkUp() && bench.brain().problem().isPresent());

      assertThat(bench.inputs.get(Port.BRAIN, Reading.LINK_UP)).isZero();
      assertThat(bench.inputs.get(MOTOR, Reading.MOTOR_POSITION)).isNaN();
      bench.tickUntil("the watchdog", () -> bench.world.motorMode(MOTOR) == MotorMode.BRAKE);

      turnAll(bench, Math.PI);
      Set<Double> voltsSeen = watchVolts(bench);
      bench.outputs.setMotor(MOTOR, MotorMode.VOLTAGE, -2);
      bench.standIn.setCablePlugged(true);
      bench.drive(-2);
      bench.tickFor(20);

      assertAllRead(bench, Math.PI);
      assertThat(voltsSeen).doesNotContain(6.0);
      assertThat(bench.brain().problem()).isEmpty();
    }
  }

  @Test
  void aRestartedBridgeCausesNoJumpAndAsksForTheScreenAgain() throws IOException {
    try (Bench bench = Bench.connected()) {
      turnAll(bench, Math.PI);
      bench.tickFor(50);
      double epoch = bench.inputs.get(Port.BRAIN, Reading.SCREEN_EPOCH);

      bench.standIn.restart();
      bench.tickUntil(
          "a new session", () -> bench.inputs.get(Port.BRAIN, Reading.SCREEN_EPOCH) != epoch);
      bench.tickFor(150);
      assertAllRead(bench, Math.PI);

      turnAll(bench, 2 * Math.PI);
      bench.drive(6);
      bench.tickFor(50);
      assertAllRead(bench, 2 * Math.PI);
    }
  }

  @Test
  void afterALongDropNoOldCommandResumesAndTheScreenHasSaidWhy() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.drive(6);
      double epoch = bench.inputs.get(Port.BRAIN, Reading.SCREEN_EPOCH);
      bench.cut(true, true);
      bench.tickUntil(
          "a long drop",
          () ->
              bench.inputs.mode() == Mode.DISABLED
                  && bench.world.requests().toString().contains("The host is silent"));

      Set<Double> voltsSeen = watchVolts(bench);
      bench.cut(false, false);
      bench.tickFor(200);

      assertThat(bench.inputs.mode()).isEqualTo(Mode.DRIVER);
      assertThat(voltsSeen).containsExactly(0.0);
      assertThat(bench.inputs.get(Port.BRAIN, Reading.SCREEN_EPOCH)).isNotEqualTo(epoch);
      bench.drive(5);
    }
  }

  @Test
  void aRepluggedMotorGetsItsSettingsAndItsCommandBack() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.outputs.set(MOTOR, Command.MOTOR_CURRENT_LIMIT, 1.2);
      bench.drive(6);

      replug(bench, MOTOR);

      bench.drive(6);
      assertThat(bench.world.told(MOTOR, Command.MOTOR_CURRENT_LIMIT)).isEqualTo(1.2);
      bench.outputs.setMotor(MOTOR, MotorMode.VELOCITY, rpm(300).si());
      bench.tickUntil("the velocity", () -> bench.world.motorMode(MOTOR) == MotorMode.VELOCITY);
      assertThat(bench.world.told(MOTOR, Command.MOTOR_TARGET))
          .as("which is three times too fast if the cartridge was forgotten")
          .isCloseTo(rpm(300).si(), within(1e-9));
    }
  }

  @Test
  void repluggedDevicesCarryOnFromTheirLastPositions() throws IOException {
    try (Bench bench = Bench.connected()) {
      turnAll(bench, Math.PI);
      bench.tickFor(50);

      List.of(MOTOR, Bench.ROTATION, Bench.IMU).forEach(port -> replug(bench, port));

      assertAllRead(bench, Math.PI);
      turnAll(bench, 0);
      bench.tickFor(50);
      assertAllRead(bench, 0);
    }
  }

  @Test
  void aBrainWithoutTheBridgeIsExplained() throws IOException {
    try (Bench bench = new Bench(Bench.ROBOT, 0)) {
      bench.cut(true, true);
      try (BrainBackend brain = BrainBackend.open(Bench.ROBOT, bench.standIn.device())) {
        bench.await("a diagnosis", () -> brain.problem().orElseThrow().contains("bridge"));
        assertThatThrownBy(() -> brain.awaitLink(milliseconds(200)))
            .hasMessageContainingAll(bench.standIn.device(), "start the bridge");
        assertThat(brain.checkPorts()).isEmpty();
      }
    }
  }

  private static void replug(Bench bench, Port port) {
    bench.standIn.setPlugged(port, false);
    bench.tickUntil(
        "no reading",
        () -> bench.isLinkUp() && Double.isNaN(bench.inputs.get(port, COUNTS.get(port))));
    bench.standIn.setPlugged(port, true);
    bench.tickUntil("a reading", () -> !Double.isNaN(bench.inputs.get(port, COUNTS.get(port))));
  }

  private static Set<Double> watchVolts(Bench bench) {
    Set<Double> seen = ConcurrentHashMap.newKeySet();
    bench.world.watch(told -> seen.add(told.get(MOTOR, Command.MOTOR_TARGET)));
    return seen;
  }

  private static void turnAll(Bench bench, double radians) {
    COUNTS.forEach((port, reading) -> bench.world.set(port, reading, radians));
  }

  private static void assertAllRead(Bench bench, double radians) {
    COUNTS.forEach(
        (port, reading) ->
            assertThat(bench.inputs.get(port, reading))
                .as("%s", port)
                .isCloseTo(radians, within(1e-9)));
  }
}
