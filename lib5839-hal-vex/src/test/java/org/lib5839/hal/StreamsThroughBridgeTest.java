package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;
import org.lib5839.core.io.Request.TextSize;
import org.lib5839.hal.standin.Bench;

class StreamsThroughBridgeTest {
  private static final int USB = 0;
  private static final int SMART_PORT = 21;

  @ParameterizedTest
  @ValueSource(ints = {USB, SMART_PORT})
  void drawingAndFilesArriveExactlyOverALossyLine(int linkPort) throws IOException {
    try (Bench bench = new Bench(Bench.ROBOT, linkPort)) {
      bench.world.set(Port.BRAIN, Reading.CARD_PRESENT, 1);
      bench.connect(Bench.ROBOT);
      assertThat(bench.standIn.takeDrawn().toString()).contains("Waiting for the host");
      bench.standIn.setFrameFaults(0.03, 0.03);
      List<Request> shapes = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        shapes.add(new Request.FillRectangle(i, 112, 10, 125, 0x70520A));
        shapes.add(new Request.DrawLine(-i, 0, 479, 239, 0xFFFFFF));
        shapes.add(new Request.FillCircle(240, 120, i, i));
        shapes.add(
            new Request.DrawText(
                i, 10, List.of(TextSize.values()).get(i % 3), 1, 2, "pRc 100%n %s|" + i));
      }
      shapes.forEach(bench.outputs::add);
      byte[] log = new byte[4000];
      new Random(1).nextBytes(log);
      for (int at = 0; at < log.length; at += 1000) {
        assertThat(bench.brain().append("match-1.wpilog", ByteBuffer.wrap(log, at, 1000))).isTrue();
        assertThat(bench.brain().append("b.txt", ByteBuffer.wrap(new byte[] {'p'}))).isTrue();
      }

      List<Request> drawn = new ArrayList<>();
      File other = bench.standIn.cardFolder().resolve("b.txt").toFile();
      bench.drive(7);
      bench.tickUntil(
          "everything to arrive",
          () -> {
            drawn.addAll(bench.standIn.takeDrawn());
            return drawn.size() >= shapes.size()
                && other.length() == 4
                && bench.brain().health().damagedFrames() > 0;
          });

      assertThat(drawn).isEqualTo(shapes);
      assertThat(bench.standIn.cardFolder().resolve("match-1.wpilog")).hasBinaryContent(log);
      assertThat(other).hasContent("pppp");
      assertThat(bench.forbiddenBytes()).isZero();
    }
  }

  @Test
  void twentyMotorsRunOverASmartPortThatEchoes() throws IOException {
    RobotDescription robot =
        Bench.robot(
            IntStream.range(2, 20)
                .mapToObj(n -> MotorSpec.of("m" + n, n, Cartridge.GREEN))
                .toArray(DeviceSpec[]::new));
    try (Bench bench = new Bench(robot, SMART_PORT)) {
      bench.connect(robot);
      IntStream.rangeClosed(2, 20)
          .forEach(n -> bench.outputs.setMotor(Port.smart(n), MotorMode.VOLTAGE, n / 2.0));
      bench.drive(0.5);

      // A busy machine makes the host late, so this asks for one clean stretch.
      bench.tickUntil(
          "200 ms with every frame through and no collision",
          () -> {
            bench.brain().resetHealth();
            long collisions = bench.collisions();
            bench.tickFor(200);
            LinkHealth health = bench.brain().health();
            return bench.collisions() == collisions
                && health.commands() >= 19
                && health.lostFrames() + health.lostCommands() + health.damagedFrames() == 0;
          });
      bench.tickUntil(
          "the last motor", () -> bench.world.told(Port.smart(20), Command.MOTOR_TARGET) == 10);
      bench.idle(200);
      assertThat(bench.world.motorMode(Port.smart(20))).isEqualTo(MotorMode.BRAKE);
      assertThat(bench.millisPoweredAfterLastFrame()).isLessThanOrEqualTo(95);
    }
  }

  @Test
  void aSlowCardAndAFloodOfDrawingCostNoControlFrame() throws IOException {
    try (Bench bench = new Bench(Bench.ROBOT, USB)) {
      bench.world.set(Port.BRAIN, Reading.CARD_PRESENT, 1);
      bench.setCardWriteMillis(400);
      bench.connect(Bench.ROBOT);
      double epoch = bench.inputs.get(Port.BRAIN, Reading.SCREEN_EPOCH);
      ByteBuffer tooMuch = ByteBuffer.allocate(300_000);
      assertThat(bench.brain().append("log", tooMuch)).isFalse();
      assertThat(tooMuch.position()).isZero();
      assertThat(bench.brain().append("log", ByteBuffer.allocate(12_000))).isTrue();
      for (int i = 0; i < 8000; i++) {
        bench.outputs.add(new Request.FillCircle(1, 2, 3, i));
      }
      bench.brain().resetHealth();

      bench.tickUntil(
          "a call to draw afresh",
          () -> bench.inputs.get(Port.BRAIN, Reading.SCREEN_EPOCH) != epoch);

      LinkHealth health = bench.brain().health();
      assertThat(health.lostFrames()).isZero();
      assertThat(health.roundTrip().median().milliseconds()).isLessThanOrEqualTo(5);
      File log = bench.standIn.cardFolder().resolve("log").toFile();
      bench.tickUntil("the whole file", () -> log.length() == 12_000);
    }
  }

  @Test
  void controllersGetTheLatestOfEachLineAndTheirRumble() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.world.set(Port.CONTROLLER, Reading.CONTROLLER_CONNECTED, 1);
      bench.world.set(Port.PARTNER, Reading.CONTROLLER_CONNECTED, 1);
      bench.tickFor(30);
      bench.outputs.add(new Request.ControllerText(Port.CONTROLLER, 0, "replaced"));
      bench.outputs.add(new Request.ControllerText(Port.CONTROLLER, 0, "90° \uD83D\uDE00"));
      bench.outputs.add(new Request.ControllerText(Port.PARTNER, 2, "a line that is too long"));
      bench.outputs.add(new Request.ControllerText(Port.BRAIN, 7, "nowhere"));
      List<Request> expected =
          List.of(
              new Request.ControllerText(Port.CONTROLLER, 0, "90? ?          "),
              new Request.ControllerText(Port.PARTNER, 2, "a line that is "));
      bench.tickUntil("the text", () -> bench.world.requests().containsAll(expected));

      Request rumble = new Request.Rumble(Port.PARTNER, ". -");
      bench.tickUntil(
          "the rumble",
          () -> {
            bench.outputs.add(rumble);
            return bench.world.requests().contains(rumble);
          });
      assertThat(bench.world.requests().toString()).doesNotContain("replaced", "nowhere");

      bench.standIn.restart();
      bench.tickUntil(
          "the text again",
          () -> Collections.frequency(bench.world.requests(), expected.get(0)) == 2);
    }
  }

  @Test
  void aWriteThatFailsIsReportedAndTriedAgain() throws IOException {
    try (Bench bench = Bench.connected()) {
      File log = Files.createDirectory(bench.standIn.cardFolder().resolve("log")).toFile();
      bench.world.set(Port.BRAIN, Reading.CARD_PRESENT, 1);
      bench.tickUntil(
          "the card", () -> bench.brain().append("log", ByteBuffer.wrap(new byte[] {'a'})));
      bench.tickUntil("the failure", () -> !bench.brain().append("log", ByteBuffer.allocate(0)));

      assertThat(log.delete()).isTrue();

      bench.tickUntil(
          "the card", () -> bench.brain().append("log", ByteBuffer.wrap(new byte[] {'b'})));
      bench.tickUntil("both bytes", () -> log.length() == 2);
      assertThat(log).hasContent("ab");
    }
  }

  @Test
  void closingSendsWhatIsQueuedForTheCard() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.world.set(Port.BRAIN, Reading.CARD_PRESENT, 1);
      bench.tickUntil("the card", () -> bench.brain().append("log", ByteBuffer.allocate(1500)));

      bench.brain().close();

      File log = bench.standIn.cardFolder().resolve("log").toFile();
      bench.idle(100);
      assertThat(log).hasSize(1500);
    }
  }

  @Test
  void aFileNeedsACardAndAPlainName() throws IOException {
    try (Bench bench = Bench.connected()) {
      assertThat(bench.brain().append("log", ByteBuffer.allocate(1))).isFalse();
      for (String name : List.of("", "..", "../x", "a b", "é", "x".repeat(49))) {
        assertThatThrownBy(() -> bench.brain().append(name, ByteBuffer.allocate(1)))
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageContaining("'" + name + "'");
      }
    }
  }
}
