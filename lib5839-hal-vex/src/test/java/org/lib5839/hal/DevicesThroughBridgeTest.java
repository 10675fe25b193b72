package org.lib5839.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.hal.standin.Bench.MOTOR;
import static org.lib5839.hal.standin.Bench.SMALL_MOTOR;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;
import org.lib5839.hal.PortCheck.Verdict;
import org.lib5839.hal.standin.Bench;

class DevicesThroughBridgeTest {
  private record Sample(Port port, Reading reading, double value, double step) {}

  private static final List<Sample> SAMPLES =
      List.of(
          new Sample(MOTOR, Reading.MOTOR_POSITION, -123.4, 0.021),
          new Sample(MOTOR, Reading.MOTOR_VELOCITY, -55.5, 0.011),
          new Sample(MOTOR, Reading.MOTOR_CURRENT, 2.345, 0.001),
          new Sample(MOTOR, Reading.MOTOR_TEMPERATURE, 55, 0),
          new Sample(MOTOR, Reading.MOTOR_FAULTS, 9, 0),
          new Sample(SMALL_MOTOR, Reading.MOTOR_POSITION, 7, 0.007),
          new Sample(SMALL_MOTOR, Reading.MOTOR_VELOCITY, 20, 0.011),
          new Sample(Bench.ROTATION, Reading.ENCODER_POSITION, 1000, 2e-4),
          new Sample(Bench.ROTATION, Reading.ENCODER_ANGLE, 6.2, 2e-4),
          new Sample(Bench.SHAFT_ENCODER, Reading.ENCODER_POSITION, -40, 0.018),
          new Sample(Bench.IMU, Reading.IMU_ROTATION, 20, 2e-5),
          new Sample(Bench.SECOND_IMU, Reading.IMU_ROTATION, -0.5, 2e-5),
          new Sample(Bench.DISTANCE, Reading.DISTANCE_RANGE, 1.234, 0.001),
          new Sample(Bench.DISTANCE, Reading.DISTANCE_CONFIDENCE, 0.5, 0.016),
          new Sample(Bench.GPS, Reading.GPS_X, -1.75, 1e-4),
          new Sample(Bench.GPS, Reading.GPS_Y, 0.6, 1e-4),
          new Sample(Bench.GPS, Reading.GPS_HEADING, 2.5, 2e-5),
          new Sample(Bench.GPS, Reading.GPS_ERROR, 0.02, 0.001),
          new Sample(Bench.OPTICAL, Reading.OPTICAL_HUE, 359.5, 0.1),
          new Sample(Bench.OPTICAL, Reading.OPTICAL_SATURATION, 0.8, 1e-4),
          new Sample(Bench.OPTICAL, Reading.OPTICAL_BRIGHTNESS, 0.03, 1e-4),
          new Sample(Bench.OPTICAL, Reading.OPTICAL_PROXIMITY, 1, 0),
          new Sample(Bench.SWITCH, Reading.DIGITAL_VALUE, 1, 0),
          new Sample(Bench.ANALOG, Reading.ANALOG_VALUE, 0.7, 3e-4),
          new Sample(Port.BRAIN, Reading.BATTERY_VOLTAGE, 12.9, 0.001),
          new Sample(Port.BRAIN, Reading.BATTERY_CURRENT, 19.5, 0.001),
          new Sample(Port.BRAIN, Reading.BATTERY_CHARGE, 0.81, 0.01),
          new Sample(Port.BRAIN, Reading.CARD_PRESENT, 1, 0),
          new Sample(Port.BRAIN, Reading.COMPETITION_CONNECTED, 1, 0),
          new Sample(Port.CONTROLLER, Reading.CONTROLLER_CONNECTED, 1, 0),
          new Sample(Port.CONTROLLER, Reading.CONTROLLER_LEFT_X, -1, 0),
          new Sample(Port.CONTROLLER, Reading.CONTROLLER_LEFT_Y, 0.5, 0.008),
          new Sample(Port.CONTROLLER, Reading.CONTROLLER_BUTTONS, 0x8A1, 0),
          new Sample(Port.PARTNER, Reading.CONTROLLER_CONNECTED, 1, 0),
          new Sample(Port.PARTNER, Reading.CONTROLLER_RIGHT_X, 0.25, 0.008),
          new Sample(Port.PARTNER, Reading.CONTROLLER_RIGHT_Y, 1, 0));

  @Test
  void everyReadingComesThroughAndErrorsComeAsNoReading() throws IOException {
    try (Bench bench = Bench.connected()) {
      SAMPLES.forEach(sample -> bench.world.set(sample.port(), sample.reading(), sample.value()));
      bench.world.setMode(Mode.AUTONOMOUS);
      bench.standIn.tap(479, 17);
      bench.tickFor(80);

      for (Sample sample : SAMPLES) {
        assertThat(bench.inputs.get(sample.port(), sample.reading()))
            .as("%s", sample)
            .isCloseTo(sample.value(), within(sample.step()));
      }
      assertThat(bench.inputs.mode()).isEqualTo(Mode.AUTONOMOUS);
      assertThat(
              Stream.of(Reading.TOUCH_X, Reading.TOUCH_Y, Reading.TOUCH_PRESSES)
                  .map(reading -> bench.inputs.get(Port.BRAIN, reading)))
          .containsExactly(479.0, 17.0, 1.0);
      assertThat(bench.inputs.get(Port.BRAIN, Reading.LINK_ROUND_TRIP)).isBetween(0.001, 0.05);

      SAMPLES.forEach(sample -> bench.world.set(sample.port(), sample.reading(), Double.NaN));
      bench.world.set(Bench.DISTANCE, Reading.DISTANCE_CONFIDENCE, 0);
      bench.world.set(Bench.GPS, Reading.GPS_ERROR, 1);
      bench.tickFor(50);
      assertThat(
              SAMPLES.subList(0, 27).stream()
                  .filter(
                      sample -> !Double.isNaN(bench.inputs.get(sample.port(), sample.reading())))
                  .map(Sample::reading))
          .containsExactly(Reading.DISTANCE_CONFIDENCE, Reading.GPS_ERROR);
    }
  }

  @Test
  void everyCommandGoesThrough() throws IOException {
    try (Bench bench = Bench.connected()) {
      bench.outputs.set(Bench.VALVE, Command.DIGITAL_LEVEL, 1);
      bench.outputs.set(Bench.OPTICAL, Command.OPTICAL_LAMP, 0.4);
      bench.outputs.set(MOTOR, Command.MOTOR_CURRENT_LIMIT, 0.001);
      bench.drive(-12);
      assertThat(bench.world.told(Bench.VALVE, Command.DIGITAL_LEVEL)).isOne();
      assertThat(bench.world.told(Bench.OPTICAL, Command.OPTICAL_LAMP)).isEqualTo(0.4);
      assertThat(bench.world.told(MOTOR, Command.MOTOR_CURRENT_LIMIT)).isEqualTo(0.01);

      for (MotorMode mode : List.of(MotorMode.HOLD, MotorMode.COAST, MotorMode.BRAKE)) {
        bench.outputs.setMotor(MOTOR, mode, 0);
        bench.tickUntil(mode.name(), () -> bench.world.motorMode(MOTOR) == mode);
      }
      assertThat(smallMotorGets(bench, MotorMode.VOLTAGE, 4)).isEqualTo(4);
      assertThat(smallMotorGets(bench, MotorMode.VELOCITY, -1e9))
          .isCloseTo(rpm(-200).si(), within(1e-9));
      assertThat(smallMotorGets(bench, MotorMode.VOLTAGE, 12)).isEqualTo(8);
    }
  }

  @Test
  void anImuReadsAsCalibratingFromTheTickAfterTheRequest() throws IOException {
    try (Bench bench = Bench.connected()) {
      Request request = new Request.CalibrateImu(Bench.SECOND_IMU);
      bench.outputs.add(request);
      bench.tick();
      bench.tickUntil(
          "the calibration",
          () -> {
            bench.tick();
            assertThat(bench.inputs.get(Bench.SECOND_IMU, Reading.IMU_ROTATION)).isNaN();
            return bench.world.requests().contains(request);
          });
      bench.world.set(Bench.SECOND_IMU, Reading.IMU_CALIBRATING, 1);
      bench.tickFor(50);
      assertThat(bench.inputs.get(Bench.SECOND_IMU, Reading.IMU_CALIBRATING)).isOne();
      assertThat(bench.inputs.get(Bench.IMU, Reading.IMU_CALIBRATING)).isZero();

      bench.world.set(Bench.SECOND_IMU, Reading.IMU_CALIBRATING, 0);
      bench.tickUntil(
          "a rotation", () -> bench.inputs.get(Bench.SECOND_IMU, Reading.IMU_ROTATION) == 0);
      assertThat(bench.world.requests()).containsOnlyOnce(request);
    }
  }

  @Test
  void eachPortIsCheckedAgainstTheDescription() throws IOException {
    try (Bench bench = new Bench(Bench.ROBOT, 0)) {
      bench.connect(
          Bench.robot(
              MotorSpec.of("lift", 2, Cartridge.RED),
              ImuSpec.of("imu", 3),
              ImuSpec.of("second imu", 5),
              ImuSpec.of("third imu", 9),
              SimpleDeviceSpec.digitalOutput("valve", 'A')));

      assertThat(bench.brain().checkPorts())
          .contains(
              new PortCheck(Port.smart(2), "lift", "motor", "5.5 W motor", Verdict.WRONG_DEVICE),
              new PortCheck(Port.smart(3), "imu", "IMU", "rotation sensor", Verdict.WRONG_DEVICE),
              new PortCheck(Port.smart(4), "", "nothing", "IMU", Verdict.UNUSED),
              new PortCheck(Port.smart(5), "second imu", "IMU", "IMU", Verdict.OK),
              new PortCheck(Port.smart(9), "third imu", "IMU", "nothing", Verdict.MISSING),
              new PortCheck(Bench.VALVE, "valve", "digital output", "", Verdict.NOT_SENSED));
      assertThat(bench.inputs.get(Port.smart(3), Reading.IMU_CALIBRATING)).isNaN();
    }
  }

  private static double smallMotorGets(Bench bench, MotorMode mode, double target) {
    bench.outputs.setMotor(SMALL_MOTOR, mode, target);
    bench.tickUntil(mode.name(), () -> bench.world.motorMode(SMALL_MOTOR) == mode);
    return bench.world.told(SMALL_MOTOR, Command.MOTOR_TARGET);
  }
}
