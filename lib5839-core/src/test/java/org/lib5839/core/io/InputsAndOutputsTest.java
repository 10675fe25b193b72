package org.lib5839.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lib5839.core.units.Units.milliseconds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lib5839.core.units.Time;

class InputsAndOutputsTest {
  private static final Port MOTOR = Port.smart(21);

  private final Inputs inputs = new Inputs();
  private final Outputs outputs = new Outputs();

  @Test
  void startsDisabledWithNoReadingsAndNoPower() {
    assertThat(inputs.mode()).isEqualTo(Mode.DISABLED);
    assertThat(inputs.get(MOTOR, Reading.MOTOR_POSITION)).isNaN();
    assertThat(inputs.isSet(Port.BRAIN, Reading.LINK_UP)).isFalse();
    assertThat(outputs.motorMode(MOTOR)).isEqualTo(MotorMode.COAST);
  }

  @Test
  void everyReadingOfEveryPortHasItsOwnPlace() {
    int stored = 0;
    for (Port port : Port.all()) {
      for (Reading reading : Reading.values()) {
        inputs.set(port, reading, stored++);
      }
    }
    inputs.clearReadings(MOTOR);

    int expected = 0;
    for (Port port : Port.all()) {
      for (Reading reading : Reading.values()) {
        assertThat(Double.valueOf(inputs.get(port, reading)))
            .isEqualTo(Double.valueOf(port.equals(MOTOR) ? Double.NaN : expected));
        expected++;
      }
    }
  }

  @Test
  void aTicksLengthIsMeasuredAndAlwaysAboveZero() {
    List<Time> lengths = new ArrayList<>();
    for (long micros : new long[] {5_000_000, 5_025_000, 5_025_000, 1000}) {
      inputs.beginTick(micros, Mode.DRIVER);
      lengths.add(inputs.dt());
    }

    assertThat(lengths).containsExactly(Backend.TICK, milliseconds(25), Backend.TICK, Backend.TICK);
  }

  @Test
  void aNewTickDropsMessagesAndKeepsReadingsButACopyKeepsBoth() {
    inputs.beginTick(7, Mode.AUTONOMOUS);
    inputs.set(MOTOR, Reading.MOTOR_POSITION, 3);
    inputs.add(new Message("gain", "2"));
    Inputs copy = new Inputs();
    copy.copyFrom(inputs);
    assertThat(copy.timeMicros()).isEqualTo(7);
    assertThat(copy.mode()).isEqualTo(Mode.AUTONOMOUS);
    assertThat(copy.get(MOTOR, Reading.MOTOR_POSITION)).isEqualTo(3);

    inputs.beginTick(8, Mode.DRIVER);
    assertThat(inputs.messages()).isEmpty();
    assertThat(inputs.get(MOTOR, Reading.MOTOR_POSITION)).isEqualTo(3);
    assertThat(copy.messages()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void aBadNumberIsNoReadingAndBrakesAMotor(double bad) {
    inputs.set(MOTOR, Reading.MOTOR_POSITION, bad);
    outputs.setMotor(MOTOR, MotorMode.VELOCITY, bad);

    assertThat(inputs.get(MOTOR, Reading.MOTOR_POSITION)).isNaN();
    assertThat(outputs.motorMode(MOTOR)).isEqualTo(MotorMode.BRAKE);
    assertThat(outputs.get(MOTOR, Command.MOTOR_TARGET)).isZero();
  }

  @Property(seed = "5839")
  void aVoltageKeepsItsSignWithinTwelveVolts(@ForAll double volts) {
    outputs.setMotor(MOTOR, MotorMode.VOLTAGE, volts);

    assertThat(outputs.get(MOTOR, Command.MOTOR_TARGET))
        .isEqualTo(Math.abs(volts) > 12 ? Math.copySign(12, volts) : volts);
  }

  @Test
  void stoppingBrakesMotorsAndLeavesValves() {
    outputs.setMotor(MOTOR, MotorMode.VOLTAGE, 9);
    outputs.setMotor(Port.smart(1), MotorMode.HOLD, 0);
    outputs.set(Port.threeWire('A'), Command.DIGITAL_LEVEL, 1);
    Outputs before = new Outputs();
    before.copyFrom(outputs);
    outputs.stopMotors();

    assertThat(Stream.of(MOTOR, Port.smart(1)).map(outputs::motorMode))
        .containsOnly(MotorMode.BRAKE);
    assertThat(outputs.get(MOTOR, Command.MOTOR_TARGET)).isZero();
    assertThat(outputs.get(Port.threeWire('A'), Command.DIGITAL_LEVEL)).isOne();
    assertThat(before.get(MOTOR, Command.MOTOR_TARGET)).isEqualTo(9);
  }

  @Test
  void modeCodesRoundTripAndAnUnknownOneIsUnpowered() {
    assertThat(MotorMode.values()).allMatch(mode -> MotorMode.ofCode(mode.code()) == mode);
    assertThat(Stream.of(-1, 5).map(MotorMode::ofCode)).containsOnly(MotorMode.COAST);
  }

  @Test
  void portsAreNamedAsOnTheBrain() {
    assertThat(Stream.of(MOTOR, Port.threeWire('h'), Port.BRAIN, Port.PARTNER).map(Port::toString))
        .containsExactly("port 21", "port H", "brain", "partner");
    assertThatThrownBy(() -> Port.smart(0)).hasMessageContaining("1 to 21");
    assertThatThrownBy(() -> Port.threeWire('I')).hasMessageContaining("'A' to 'H'");
  }
}
