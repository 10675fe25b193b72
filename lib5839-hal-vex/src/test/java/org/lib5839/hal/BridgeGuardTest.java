package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.hal.standin.Bench.MOTOR;
import static org.lib5839.hal.standin.Bench.VALVE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.hal.standin.Bench;

/** What the bridge refuses, whatever the host sends. */
class BridgeGuardTest {
  private static final int SESSION = 77;
  private static final DeviceSpec BLUE = MotorSpec.of("motor", 1, Cartridge.BLUE);

  private final Set<Double> voltsSeen = ConcurrentHashMap.newKeySet();
  private Bench bench;
  private RawHost host;

  @BeforeEach
  void runTheMotorAndOpenTheValve() throws IOException {
    bench = new Bench(Bench.ROBOT, 0);
    host = new RawHost(bench);
    bench.world.watch(told -> voltsSeen.add(told.get(MOTOR, Command.MOTOR_TARGET)));
    host.setUp(SESSION, BLUE, SimpleDeviceSpec.digitalOutput("valve", 'A'));
    driveUntilObeyed(5000, 1);
  }

  @AfterEach
  void close() {
    if (host != null) {
      host.close();
      bench.close();
    }
  }

  @Test
  void whileDisabledValvesKeepTheirStateAndNoCommandOutlivesIt() {
    bench.world.setMode(Mode.DISABLED);
    SensorFrame frame = awaitMode(Mode.DISABLED);
    for (int taken = frame.commandsTaken(); frame.commandsTaken() < taken + 10; ) {
      host.command(SESSION, frame.sequence(), 12_000, 0);
      frame = host.awaitSensors(SESSION);
    }
    assertThat(bench.world.told(VALVE, Command.DIGITAL_LEVEL)).isOne();

    voltsSeen.clear();
    bench.world.setMode(Mode.AUTONOMOUS);
    for (; frame.mode() == Mode.DISABLED; frame = host.awaitSensors(SESSION)) {
      host.command(SESSION, frame.sequence(), 12_000, 0);
    }
    bench.idle(100);
    assertThat(voltsSeen).containsExactly(0.0);
    assertThat(bench.world.motorMode(MOTOR)).isEqualTo(MotorMode.BRAKE);
    assertThat(bench.world.told(VALVE, Command.DIGITAL_LEVEL)).isOne();
    driveUntilObeyed(3000, 0);
  }

  @Test
  void whileDisabledANewSetUpCannotReleaseAValve() {
    bench.world.setMode(Mode.DISABLED);
    awaitMode(Mode.DISABLED);
    host.setUp(SESSION + 1, SimpleDeviceSpec.analogInput("sensor", 'A'));
    host.awaitSensors(SESSION + 1);
    bench.idle(100);

    assertThat(bench.world.told(VALVE, Command.DIGITAL_LEVEL)).isOne();
  }

  @Test
  void aMotorLeftOutOfANewSetUpStops() {
    host.setUp(SESSION + 1);
    host.awaitSensors(SESSION + 1);
    bench.idle(30);

    assertThat(bench.world.motorMode(MOTOR)).isEqualTo(MotorMode.BRAKE);
  }

  @Test
  void staleForeignAndImpossibleCommandsNeitherActNorFeedTheWatchdog() {
    for (int i = 0; i < 25; i++) {
      int now = host.awaitSensors(SESSION).sequence();
      host.command(SESSION, now - 5, 1000, 1);
      host.command(SESSION, now + 100_000, 2000, 1);
      host.command(SESSION + 1, now, 3000, 1);
      host.command(SESSION, now, 12_001, 1);
      host.command(SESSION, now, 4000, 2);
    }

    assertThat(host.awaitSensors(SESSION).isCommanded()).isFalse();
    assertThat(voltsSeen).containsOnly(0.0, 5.0);
  }

  @Test
  void aHostOfAnotherVersionIsToldSoAndTheScreenSaysSo() {
    host.send(Protocol.buffer(8).put(Protocol.SETUP).put((byte) 2));

    assertThat(host.await(body -> body.get(0) == Protocol.HELLO).get(1)).isEqualTo((byte) 1);
    bench.await("the screen", () -> bench.world.requests().toString().contains("Versions differ"));
    assertThat(bench.world.motorMode(MOTOR)).isEqualTo(MotorMode.BRAKE);
  }

  @Test
  void textTypedAtProsDoesNotBreakTheLink() {
    assertThat(host.heard()).contains("sout", "Powered by");

    host.sendBytes("pRcpRapRbpRdsout hello\np".getBytes(StandardCharsets.US_ASCII));

    driveUntilObeyed(-2000, 0);
    assertThat(host.heard()).contains("Still running");
  }

  @Test
  void wellFramedNonsenseDoesNoHarm() {
    Random random = new Random(3);
    for (int tick = 0; tick < 90; tick++) {
      SensorFrame frame = host.awaitSensors(SESSION);
      host.command(SESSION, frame.sequence(), 5000, 1);
      int stream = tick % 3;
      ByteBuffer body = Protocol.buffer(Protocol.MAX_BODY).put(Protocol.STREAM).putInt(SESSION);
      body.put((byte) stream).putShort(frame.received(stream));
      while (body.remaining() > 90) {
        byte[] record = new byte[random.nextInt(random.nextBoolean() ? 16 : 88)];
        for (int i = 0; i < record.length; i++) {
          record[i] = (byte) random.nextInt(i == 0 ? 9 : random.nextBoolean() ? 4 : 256);
        }
        body.put((byte) record.length).put(record);
      }
      host.send(body);
    }

    assertThat(host.awaitSensors(SESSION).received(1)).isGreaterThan((short) 400);
    driveUntilObeyed(1000, 0);
  }

  private SensorFrame awaitMode(Mode mode) {
    return Frames.arrived(host.await(body -> Frames.arrived(body, 0).mode() == mode), 0);
  }

  private void driveUntilObeyed(int millivolts, int level) {
    bench.await(
        "the command to act",
        () -> {
          host.command(SESSION, host.awaitSensors(SESSION).sequence(), millivolts, level);
          return bench.world.told(MOTOR, Command.MOTOR_TARGET) == millivolts / 1000.0
              && bench.world.told(VALVE, Command.DIGITAL_LEVEL) == level;
        });
  }
}
