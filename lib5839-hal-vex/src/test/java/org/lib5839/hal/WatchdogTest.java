package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.hal.standin.Bench.MOTOR;
import static org.lib5839.hal.standin.Bench.VALVE;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Reading;
import org.lib5839.hal.standin.Bench;

class WatchdogTest {
  /** VEXos may take another 5 ms to pass the stop on. */
  private static final long MOST_MILLIS = 95;

  @Test
  void aSilentHostStopsTheMotorsAndLeavesTheValves() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.outputs.set(VALVE, Command.DIGITAL_LEVEL, 1);
      bench.outputs.setMotor(Bench.SMALL_MOTOR, MotorMode.HOLD, 0);
      bench.drive(6);

      assertStops(bench);
      assertThat(bench.world.motorMode(Bench.SMALL_MOTOR)).isEqualTo(MotorMode.BRAKE);
      assertThat(bench.world.told(VALVE, Command.DIGITAL_LEVEL)).isOne();
    }
  }

  @Test
  void aKilledHostStopsTheMotorsAndTheNextHostTakesOver() throws Exception {
    try (Bench bench = new Bench(Bench.ROBOT, 0)) {
      Process host =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-XX:TieredStopAtLevel=1",
                  "-cp",
                  System.getProperty("java.class.path"),
                  DrivingHost.class.getName(),
                  bench.standIn.device())
              .start();
      try {
        bench.await("the motor", () -> bench.world.told(MOTOR, Command.MOTOR_TARGET) == 9);
        try (BrainBackend second = BrainBackend.open(Bench.ROBOT, bench.standIn.device())) {
          assertThatThrownBy(() -> second.awaitLink(seconds(30))).hasMessageContaining("in use");
        }
      } finally {
        host.destroyForcibly().waitFor();
      }
      bench.idle(300);
      assertThat(bench.world.motorMode(MOTOR)).isEqualTo(MotorMode.BRAKE);
      assertThat(bench.millisPoweredAfterLastFrame()).isLessThanOrEqualTo(MOST_MILLIS);

      bench.connect(Bench.ROBOT);
      assertThat(bench.world.motorMode(MOTOR)).isIn(MotorMode.COAST, MotorMode.BRAKE);
      bench.drive(-3);
    }
  }

  @Test
  void aBlockedWriteDoesNotHoldUpTheWatchdog() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.drive(6);
      bench.blockWrites(true);
      bench.tickUntil("the write to block", bench::isWriteBlocked);

      assertStops(bench);
      assertThat(bench.isWriteBlocked()).isTrue();
      bench.blockWrites(false);
      bench.drive(4);
    }
  }

  @Test
  void aHostThatHearsButIsNotHeardKnowsThatTheLinkIsDown() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.drive(6);
      bench.cut(true, false);
      bench.tickUntil(
          "readings without a link",
          () -> !bench.isLinkUp() && bench.inputs.get(MOTOR, Reading.MOTOR_POSITION) == 0);

      assertStops(bench);
    }
  }

  @Test
  void closingStopsTheMotorsWithoutWaitingForTheWatchdog() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.drive(6);
      bench.brain().close();
      bench.idle(150);

      assertThat(bench.millisPoweredAfterLastFrame()).isLessThan(10);
      assertThat(bench.brain().read(bench.inputs)).isFalse();
    }
  }

  private static void assertStops(Bench bench) {
    bench.idle(200);
    assertThat(bench.world.motorMode(MOTOR)).isEqualTo(MotorMode.BRAKE);
    assertThat(bench.millisPoweredAfterLastFrame()).isLessThanOrEqualTo(MOST_MILLIS);
  }
}
