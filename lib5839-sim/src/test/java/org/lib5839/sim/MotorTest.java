package org.lib5839.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.lib5839.core.units.Units.amps;
import static org.lib5839.core.units.Units.compass;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;
import static org.lib5839.core.units.Units.rpm;
import static org.lib5839.core.units.Units.seconds;
import static org.lib5839.core.units.Units.volts;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.device.Motor;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Voltage;

class MotorTest {
  private static final Port PORT = Port.smart(20);

  private @Nullable Shaft load;

  /** A robot with one more motor, geared directly to a shaft that has this dry friction. */
  private Bench loaded(
      Cartridge cartridge, double friction, UnaryOperator<SimulatorBuilder> options) {
    RobotDescription tank = ReferenceRobots.tank();
    Body lossless = new Body(inches(15), inches(15), kilograms(7), 0.17, 6, 1);
    return new Bench(
        tank.withBody(lossless).with(MotorSpec.of("test", 20, cartridge)),
        builder ->
            options
                .apply(builder)
                .perfectSensors()
                .mechanism(
                    rig -> {
                      load = rig.newShaft(1e-4);
                      load.setFriction(friction);
                      rig.couple(PORT, load, 1);
                      return step -> {};
                    }));
  }

  private Bench loaded(Cartridge cartridge, double friction) {
    return loaded(cartridge, friction, builder -> builder);
  }

  private static Motor motor(Bench bench) {
    return bench.devices.motor("test");
  }

  @ParameterizedTest
  @CsvSource({
    "RED, 12, 0, 100",
    "RED, 12, 0.8, 100",
    "RED, 12, 1.33, 80",
    "RED, 12, 2.08, 50",
    "RED, 12, 2.11, 0",
    "GREEN, 12, 0.665, 160",
    "BLUE, -12, 0.305, -360",
    "BLUE, 12, 0.351, 0",
    "BLUE, 6, 0, 399.6",
    "SMALL_MOTOR, 8, 0.19, 200",
    "SMALL_MOTOR, 8, 0.35, 152.5",
    "SMALL_MOTOR, 12, 0.35, 152.5",
    "SMALL_MOTOR, 12, 0.501, 0"
  })
  void followsItsTorqueCurve(
      Cartridge cartridge, double command, double torque, double expectedRpm) {
    Bench bench = loaded(cartridge, torque);
    motor(bench).setVoltage(volts(command));
    assertThat(motor(bench.run(2)).velocity().rpm()).isCloseTo(expectedRpm, within(0.1));
  }

  @Test
  void aMotorWithNoLoadSpinsFreelyAndCoastsToRest() {
    Bench bench =
        Bench.open(ReferenceRobots.tank().with(MotorSpec.of("test", -20, Cartridge.GREEN)));
    motor(bench).setVoltage(volts(12));
    assertThat(motor(bench.run(0.2)).velocity().rpm()).isCloseTo(200, within(0.1));
    assertThat(bench.read("test", Reading.MOTOR_VELOCITY)).isNegative();
    motor(bench).coast();
    assertThat(motor(bench.run(2)).velocity().rpm()).isZero();
  }

  @Test
  void velocityModeReachesItsSpeedUnderLoad() {
    Bench bench =
        Bench.open(ReferenceRobots.tank()).eachMotor(motor -> motor.setVelocity(rpm(300)));
    assertThat(bench.run(1.5).speed()).isCloseTo(76.58 / 2, within(0.05));
    assertThat(bench.eachMotor(motor -> motor.setVelocity(rpm(-9000))).run(2).speed())
        .isCloseTo(-76.58, within(0.05));
  }

  @Test
  void brakeSlowsAndZeroVoltsCoasts() {
    double coast = stoppingDistance(Motor::coast, true);
    double brake = stoppingDistance(Motor::brake, true);
    assertThat(coast).isCloseTo(76.58 * 76.58 / (2 * 33.75), withinPercentage(2));
    assertThat(brake).isLessThan(coast / 5);
    assertThat(stoppingDistance(motor -> motor.setVoltage(Voltage.ZERO), true)).isEqualTo(coast);
    assertThat(stoppingDistance(motor -> motor.setVoltage(Voltage.ZERO), false)).isEqualTo(brake);
  }

  private static double stoppingDistance(Consumer<Motor> stop, boolean zeroCoasts) {
    Bench bench =
        new Bench(
            ReferenceRobots.tank(), builder -> builder.walls(false).zeroVoltsCoasts(zeroCoasts));
    double from = bench.drive(12).run(1).eachMotor(stop).run(0.02).x();
    return bench.run(4).x() - from;
  }

  @Test
  void holdReturnsToWhereItBegan() {
    Bench bench =
        Bench.open(ReferenceRobots.tank()).drive(12).run(1).eachMotor(Motor::hold).run(0.02);
    double held = bench.read("right 1 drive", Reading.MOTOR_POSITION);
    assertThat(bench.run(3).read("right 1 drive", Reading.MOTOR_POSITION))
        .isCloseTo(held, within(0.1));
    assertThat(bench.speed()).isCloseTo(0, within(1e-3));
  }

  @Test
  void disablingCoastsEvenFromHold() {
    Bench bench = Bench.open(ReferenceRobots.tank()).eachMotor(Motor::hold).run(0.1);
    bench.sim.push(compass(90), 20, seconds(2));
    assertThat(bench.run(1).x()).isLessThan(0.5);
    bench.sim.setMode(Mode.DISABLED);
    assertThat(bench.run(1).x()).isGreaterThan(30);
  }

  @Test
  void aCurrentLimitLimitsTorque() {
    Bench bench = loaded(Cartridge.RED, 1);
    motor(bench).setVoltage(volts(12));
    motor(bench).setCurrentLimit(amps(1));
    assertThat(motor(bench.run(0.5)).current().amps()).isCloseTo(1, within(1e-9));
    assertThat(motor(bench).velocity().rpm()).isZero();
    assertThat(bench.read("test", Reading.MOTOR_FAULTS)).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"8, 2.5", "9, 2.39", "11, 2.20"})
  void moreThanEightMotorsShareCurrent(int motors, double share) {
    RobotDescription robot = ReferenceRobots.tank();
    for (int port = 17; port < 22; port++) {
      robot = robot.with(MotorSpec.of("extra " + port, port, Cartridge.GREEN));
    }
    Bench bench = Bench.open(robot);
    for (int i = motors; i < 11; i++) {
      bench.sim.unplug(Port.smart(10 + i));
    }
    bench.sim.pin();
    assertThat(bench.drive(12).run(0.1).read("left 1 drive", Reading.MOTOR_CURRENT))
        .isCloseTo(share, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"54, 2.5, 50", "56, 1.25, 55", "61, 0.625, 60", "66, 0.3125, 65", "71, 0, 70"})
  void heatCutsTheCurrent(double celsius, double current, double reported) {
    Bench bench = loaded(Cartridge.RED, 5, builder -> builder.motorTemperature(celsius));
    motor(bench).setVoltage(volts(12));
    assertThat(motor(bench.run(0.1)).current().amps()).isCloseTo(current, within(1e-9));
    assertThat(motor(bench).temperatureCelsius()).isEqualTo(reported);
  }

  @Test
  void aStalledMotorOverheatsAndThenCools() {
    Bench bench = loaded(Cartridge.RED, 5);
    motor(bench).setVoltage(volts(12));
    assertThat((int) bench.run(65).read("test", Reading.MOTOR_FAULTS) & 1).isZero();
    assertThat((int) bench.run(5).read("test", Reading.MOTOR_FAULTS) & 1).isOne();
    motor(bench).coast();
    assertThat(motor(bench.run(60)).temperatureCelsius()).isEqualTo(45);
  }

  @Test
  void theBatterySagsAndAFlatOneSlowsTheRobot() {
    Bench full = Bench.open(ReferenceRobots.tank());
    assertThat(full.devices.inputs().get(Port.BRAIN, Reading.BATTERY_VOLTAGE)).isEqualTo(13.2);
    assertThat(full.drive(12).run(0.15).devices.inputs().get(Port.BRAIN, Reading.BATTERY_VOLTAGE))
        .isBetween(11.5, 12.0);
    Bench flat = new Bench(ReferenceRobots.tank(), builder -> builder.batteryCharge(0));
    assertThat(flat.drive(12).run(0.35).speed()).isLessThan(full.run(0.2).speed() - 10);
  }

  @Test
  void aShaftHaltsAtItsStopAndFallsUnderItsLoad() {
    Bench bench = loaded(Cartridge.GREEN, 0);
    load.setStops(-1, 2);
    motor(bench).setVoltage(volts(12));
    assertThat(motor(bench.run(1)).position().radians()).isCloseTo(2, within(1e-9));
    assertThat(motor(bench).current().amps()).isCloseTo(2.5, within(1e-9));
    motor(bench).coast();
    load.setLoad(-0.01);
    assertThat(motor(bench.run(1)).position().radians()).isCloseTo(-1, within(1e-9));
  }

  @Test
  void aValveMovesAMotorOffItsWheelAndKeepsItsStateWhileDisabled() {
    Port valve = Port.threeWire('A');
    Port shared = Port.smart(1);
    MechanismModel pto =
        rig -> {
          Shaft winch = rig.newShaft(1e-3);
          rig.mountEncoder(Port.smart(19), winch::angle);
          boolean[] engaged = {false};
          return step -> {
            if (rig.isHigh(valve) && !engaged[0]) {
              rig.couple(shared, winch, 0.5);
            } else if (!rig.isHigh(valve) && engaged[0]) {
              rig.coupleToWheel(shared);
            }
            engaged[0] = rig.isHigh(valve);
            rig.setReading(Port.threeWire('B'), Reading.DIGITAL_VALUE, engaged[0] ? 1 : 0);
          };
        };
    Bench bench =
        new Bench(
            ReferenceRobots.tank()
                .with(
                    SimpleDeviceSpec.digitalOutput("pto", 'A'),
                    SimpleDeviceSpec.digitalInput("engaged", 'B'),
                    EncoderSpec.rotationSensor("winch", 19)),
            builder -> builder.perfectSensors().mechanism(pto));
    Motor motor = bench.devices.motor("left 1 drive");
    bench.devices.digitalOutput("pto").set(true);
    motor.setVoltage(volts(12));
    assertThat(bench.run(1).sim.truePose()).isEqualTo(Pose.ORIGIN);
    assertThat(bench.read("winch", Reading.ENCODER_POSITION))
        .isGreaterThan(20)
        .isCloseTo(motor.position().radians() / 2, within(1e-9));

    bench.sim.setMode(Mode.DISABLED);
    bench.devices.digitalOutput("pto").set(false);
    assertThat(bench.run(0.1).devices.digitalInput("engaged").isPressed()).isTrue();
    bench.sim.setMode(Mode.DRIVER);
    assertThat(bench.run(0.3).sim.trueVelocity().omega()).isLessThan(-0.5);
  }
}
