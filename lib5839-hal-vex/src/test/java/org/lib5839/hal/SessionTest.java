package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.milliseconds;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.Outputs;

class SessionTest {
  private static final byte HALF_DUPLEX = 3;

  /** The largest robot that a smart port must carry. */
  private static final PortSetup TWENTY_MOTORS =
      new PortSetup(
          Stream.<DeviceSpec>concat(
                  IntStream.rangeClosed(1, 20)
                      .mapToObj(n -> MotorSpec.of("m" + n, n, Cartridge.BLUE)),
                  IntStream.range('A', 'I')
                      .mapToObj(c -> SimpleDeviceSpec.analogInput("a" + c, (char) c)))
              .toList());

  private final Streams streams = new Streams();
  private final LinkMeter meter = new LinkMeter();
  private final ByteBuffer wire = Protocol.buffer(2 * Protocol.MAX_WIRE);
  private final CommandEncoder commands = new CommandEncoder(TWENTY_MOTORS);
  private final SensorFrame frame = new SensorFrame();
  private int lastId;
  private final Session session = new Session(TWENTY_MOTORS, streams, meter, () -> ++lastId);

  @Test
  void theHostSpeaksOnlyInAnswerAndNeverRepeatsACommand() {
    assertThat(sent(0)).isEmpty();
    receive(sensors(1), 10);
    answer();
    assertThat(sent(11)).containsExactly(Protocol.COMMANDS);
    receive(sensors(2), 20);
    assertThat(sent(21)).isEmpty();
  }

  @Test
  void itsOwnEchoIsIgnored() {
    receive(sensors(1), 10);
    answer();
    sent(10);

    assertThat(session.receive(Frames.decode(Frames.written(wire)).get(0), 0)).isFalse();
    assertThat(session.isEstablished()).isTrue();
    assertThat(sent(11)).isEmpty();
  }

  @Test
  void aRestartedBridgeGetsANewSessionAndNoOldCommand() {
    receive(sensors(1), 10);
    answer();
    receive(ByteBuffer.wrap(new byte[] {Protocol.HELLO, 1, 0}), 20);

    assertThat(sent(20)).containsExactly(Protocol.SETUP);
    assertThat(Frames.decode(Frames.written(wire)).get(0).getInt(2)).isEqualTo(2);
    session.answer(frame, commands.stopped());
    assertThat(sent(21)).isEmpty();
  }

  @Test
  void aBridgeOfAnotherVersionIsNotSetUp() {
    receive(ByteBuffer.wrap(new byte[] {Protocol.HELLO, 2, 0, 9, 9}), 0);

    assertThat(Diagnosis.ofOpenPort("COM4", session.bridgeVersion(), true))
        .hasMessageContainingAll("protocol 2", "speaks 1", "upload");
    assertThat(sent(0)).isEmpty();
  }

  @Test
  void twentyMotorsAndAFloodOfCardWritesFitASmartPort() {
    assertThat(new CardEncoder(streams).append("log", ByteBuffer.allocate(100_000))).isTrue();
    for (int tick = 1; tick <= 30; tick++) {
      ByteBuffer sensors = sensors(tick).put(13, HALF_DUPLEX);
      int sensorBytes =
          Frames.encode(Frames.written(sensors.duplicate().position(sensors.limit()))).length;
      double thinking = tick * 0.1;
      receive(sensors, tick * 10);
      answer();

      assertThat(sent(tick * 10 + thinking)).startsWith(Protocol.COMMANDS);
      assertThat((sensorBytes + wire.position()) / 92.16 + thinking).isLessThan(8.1);
      if (tick == 1) {
        assertThat(sensorBytes).isBetween(330, 335);
        assertThat(wire.position()).as("the card gets what is left").isGreaterThan(350);
      }
    }
  }

  @Test
  void aLateCommandWaitsForItsTurnOnAHalfDuplexLine() {
    receive(sensors(1).put(13, HALF_DUPLEX), 10);
    answer();

    assertThat(sent(15)).isEmpty();
    receive(sensors(2).put(13, HALF_DUPLEX), 20);
    assertThat(sent(20.1)).containsExactly(Protocol.COMMANDS);
    answer();
    assertThat(sent(21)).containsExactly(Protocol.COMMANDS);
  }

  @Test
  void framesThatSatInABufferAreSkipped() {
    receive(sensors(1), 10);
    session.take(frame);
    for (int old = 2; old < 20; old++) {
      receive(sensors(old), 1010 + old * 0.1);
    }
    assertThat(session.take(frame)).isFalse();

    receive(sensors(101), 1013);
    assertThat(session.take(frame)).isTrue();
  }

  @Test
  void aBrainWhoseClockStoodStillIsBelievedAgain() {
    receive(sensors(1), 10);
    receive(sensors(2), 1000);
    receive(sensors(3), 1010);

    assertThat(session.latest().sequence()).isEqualTo(3);
  }

  @Test
  void lossesMissedTicksAndDelaysAreCounted() {
    receive(sensors(1), 10);
    answer();
    sent(11.5);
    receive(
        sensors(4).putShort(17, (short) 3).putShort(19, (short) 1).putShort(21, (short) 4000), 40);
    receive(sensors(5).putShort(17, (short) 3).putShort(19, (short) 1).putShort(23, (short) 7), 50);

    LinkHealth health = meter.health();
    assertThat(
            List.of(
                health.frames(),
                health.lostFrames(),
                health.lostCommands(),
                health.missedTicks(),
                health.damagedFrames()))
        .containsExactly(3L, 2L, 2L, 1L, 7L);
    assertThat(health.response().percentile999()).isEqualTo(milliseconds(1.5));
    assertThat(health.roundTrip().median()).isEqualTo(milliseconds(4));
  }

  private static ByteBuffer sensors(int sequence) {
    return Frames.sensors(TWENTY_MOTORS, 1, sequence);
  }

  private void receive(ByteBuffer body, double millis) {
    session.receive(body, Frames.nanos(millis));
  }

  private void answer() {
    assertThat(session.take(frame)).isTrue();
    session.answer(frame, commands.encode(new Outputs(), true));
  }

  /** Returns the type of each frame that the host sends at a moment. */
  private List<Byte> sent(double millis) {
    session.transmit(wire, Frames.nanos(millis));
    return Frames.decode(Frames.written(wire)).stream().map(body -> body.get(0)).toList();
  }
}
