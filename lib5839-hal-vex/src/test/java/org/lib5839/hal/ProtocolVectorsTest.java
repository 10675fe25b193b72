package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;
import org.lib5839.hal.standin.Tools;

/** Holds both ends to the vectors that docs/protocol.md prints. */
class ProtocolVectorsTest {
  private static final PortSetup SETUP =
      new PortSetup(
          List.of(
              SimpleDeviceSpec.digitalOutput("valve", 'A'),
              MotorSpec.of("motor", 1, Cartridge.BLUE),
              EncoderSpec.rotationSensor("rotation", 2),
              ImuSpec.of("imu", 3)));

  private final Map<String, String> vectors = new LinkedHashMap<>();

  @BeforeEach
  void readThePage() throws IOException {
    String name = "";
    for (String line :
        Files.readAllLines(Path.of("../docs/protocol.md")).stream()
            .dropWhile(text -> !text.equals("```vectors"))
            .skip(1)
            .takeWhile(text -> !text.equals("```"))
            .toList()) {
      name = line.startsWith(" ") ? name : line.substring(0, 10).strip();
      vectors.merge(name, line.substring(10).replace(" ", ""), String::concat);
    }
  }

  @Test
  void theBridgePassesThem() throws Exception {
    assertThat(vectors.keySet())
        .containsExactly("check", "hello", "setup", "commands", "stream", "sensors");
    assertThat(Tools.runTestProgram("vectors", List.copyOf(vectors.values())))
        .contains(vectors.get("sensors"));
  }

  @Test
  void theChecksumIsCrc32c() {
    assertThat(Frames.encode("123456789".getBytes(StandardCharsets.US_ASCII)))
        .isEqualTo(wire("check"));
  }

  @Test
  void theHostAnswersAsPrinted() {
    Streams streams = new Streams();
    Session session = new Session(SETUP, streams, new LinkMeter(), () -> 0x0A707D01);
    ByteBuffer sent = Protocol.buffer(Protocol.MAX_WIRE);
    session.receive(body("hello"), 0);
    session.transmit(sent, 0);
    assertThat(Frames.written(sent)).isEqualTo(wire("setup"));

    Outputs outputs = new Outputs();
    outputs.setMotor(Port.smart(1), MotorMode.VOLTAGE, -6);
    outputs.set(Port.smart(1), Command.MOTOR_CURRENT_LIMIT, 1.5);
    outputs.set(Port.threeWire('A'), Command.DIGITAL_LEVEL, 1);
    session.receive(body("sensors"), 0);
    new RequestEncoder(streams).encode(List.of(new Request.CalibrateImu(Port.smart(3))), true);
    session.answer(session.latest(), new CommandEncoder(SETUP).encode(outputs, true));
    session.transmit(sent, 0);
    assertThat(HexFormat.of().withUpperCase().formatHex(Frames.written(sent)))
        .isEqualTo(vectors.get("commands") + vectors.get("stream"));
  }

  @Test
  void theHostReadsTheSensorsAsPrinted() {
    SensorFrame frame = Frames.arrived(body("sensors"), 0);
    Inputs inputs = new Inputs();
    new SensorDecoder(SETUP).decode(frame, inputs);

    assertThat(List.of(frame.sequence(), frame.micros(), frame.period(), frame.screenEpoch()))
        .containsExactly(1000, 10_000_000, 2, 1);
    assertThat(
            new short[] {
              frame.lastCommand(), frame.commandsTaken(), frame.rejectedFrames(), frame.received(0)
            })
        .containsExactly(7, 6, 4, 3);
    assertThat(frame.mode()).isEqualTo(Mode.AUTONOMOUS);
    assertThat(frame.found(Port.smart(21))).isEqualTo(8);
    assertReads(inputs, Port.smart(1), DeviceType.MOTOR, -3 * Math.PI, -10 * Math.PI, 1.2, 45, 1);
    assertReads(inputs, Port.smart(3), DeviceType.IMU, -Math.PI / 2, 0);
    assertReads(
        inputs,
        Port.CONTROLLER,
        DeviceType.CONTROLLER,
        1,
        1,
        -1,
        0,
        64 / 127.0,
        Button.L1.mask() + Button.A.mask());
    assertThat(inputs.get(Port.smart(2), Reading.ENCODER_POSITION)).isNaN();
    assertThat(inputs.get(Port.BRAIN, Reading.BATTERY_VOLTAGE)).isCloseTo(12.8, within(1e-12));
    assertThat(inputs.get(Port.BRAIN, Reading.LINK_ROUND_TRIP)).isEqualTo(0.003);
    assertThat(inputs.get(Port.BRAIN, Reading.TOUCH_PRESSES)).isEqualTo(9);
  }

  private static void assertReads(Inputs inputs, Port port, DeviceType type, double... expected) {
    assertThat(
            Reading.of(type).stream().mapToDouble(reading -> inputs.get(port, reading)).toArray())
        .containsExactly(expected, within(1e-12));
  }

  private byte[] wire(String name) {
    return HexFormat.of().parseHex(vectors.get(name));
  }

  private ByteBuffer body(String name) {
    return Frames.decode(wire(name)).get(0);
  }
}
