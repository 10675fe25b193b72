package org.lib5839.hal.standin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.kilograms;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SimpleDeviceSpec;
import org.lib5839.core.io.Command;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.hal.BrainBackend;

/**
 * The compiled bridge under the sanitizers, in front of a {@link World}. Waits are for conditions
 * or on the stand-in's own clock, so a busy machine only makes a test slower.
 */
public final class Bench implements AutoCloseable {
  public static final Port MOTOR = Port.smart(1);
  public static final Port SMALL_MOTOR = Port.smart(2);
  public static final Port ROTATION = Port.smart(3);
  public static final Port IMU = Port.smart(4);
  public static final Port SECOND_IMU = Port.smart(5);
  public static final Port DISTANCE = Port.smart(6);
  public static final Port GPS = Port.smart(7);
  public static final Port OPTICAL = Port.smart(8);
  public static final Port VALVE = Port.threeWire('A');
  public static final Port SWITCH = Port.threeWire('B');
  public static final Port SHAFT_ENCODER = Port.threeWire('C');
  public static final Port ANALOG = Port.threeWire('H');

  /** One device of every kind. */
  public static final RobotDescription ROBOT =
      robot(
          MotorSpec.of("small", 2, Cartridge.SMALL_MOTOR),
          EncoderSpec.rotationSensor("rotation", 3),
          ImuSpec.of("imu", 4),
          ImuSpec.of("second imu", 5),
          MountedSensorSpec.distance("distance", 6, inches(0, 0), degrees(0)),
          MountedSensorSpec.gps("gps", 7, inches(0, 0), degrees(0)),
          SimpleDeviceSpec.optical("optical", 8),
          SimpleDeviceSpec.digitalOutput("valve", 'A'),
          SimpleDeviceSpec.digitalInput("switch", 'B'),
          EncoderSpec.shaftEncoder("shaft", 'C'),
          SimpleDeviceSpec.analogInput("analog", 'H'));

  private static final long LIMIT_NANOS = 60_000_000_000L;

  public final World world;
  public final StandInBrain standIn;
  public final Inputs inputs = new Inputs();
  public final Outputs outputs = new Outputs();
  private BrainBackend brain;

  /** Starts the Brain with no host. Its link is a smart port, or USB for 0. */
  public Bench(RobotDescription robot, int linkPort) throws IOException {
    world = new World(robot.devices());
    standIn = new StandInBrain(Tools.standIn(), robot.devices(), world, linkPort);
    await("the port", () -> standIn.report().millis() > 0);
  }

  /** Returns the usual robot on USB, with a host connected. */
  public static Bench connected() throws IOException {
    Bench bench = new Bench(ROBOT, 0);
    bench.connect(ROBOT);
    return bench;
  }

  /** Describes a robot with blue motors on ports 1 and 20, and more devices. */
  public static RobotDescription robot(DeviceSpec... devices) {
    Drivetrain tank =
        Drivetrain.tank(List.of(1), List.of(20))
            .cartridge(Cartridge.BLUE)
            .wheelDiameter(inches(4))
            .trackWidth(inches(12))
            .build();
    return RobotDescription.of("bench", Body.of(inches(15), inches(15), kilograms(7)), tank)
        .with(devices);
  }

  /** Starts a host, and ticks until its devices have settled. */
  public void connect(RobotDescription robot) {
    brain = BrainBackend.open(robot, standIn.device());
    tickUntil("the link", this::isLinkUp);
    assertThat(inputs.get(MOTOR, Reading.MOTOR_POSITION)).as("a reading from the start").isNotNaN();
    standIn.setPatient(true);
    tickFor(150);
  }

  public BrainBackend brain() {
    return brain;
  }

  public boolean isLinkUp() {
    return inputs.isSet(Port.BRAIN, Reading.LINK_UP);
  }

  public void tick() {
    long before = inputs.timeMicros();
    assertThat(brain.read(inputs)).isTrue();
    assertThat(inputs.timeMicros()).isGreaterThan(before);
    brain.write(outputs);
    outputs.clearRequests();
  }

  public void tickUntil(String what, BooleanSupplier condition) {
    repeat(what, condition, this::tick);
  }

  /** Ticks for a time on the stand-in's clock, and then until the link is up. */
  public void tickFor(int millis) {
    long end = millis() + millis;
    tickUntil("the time to pass", () -> millis() >= end && isLinkUp());
  }

  /** Waits without ticking. */
  public void await(String what, BooleanSupplier condition) {
    repeat(what, condition, () -> LockSupport.parkNanos(2_000_000));
  }

  /** Lets time pass on the stand-in's clock, without ticking. */
  public void idle(int millis) {
    standIn.setPatient(false);
    long end = millis() + millis;
    await("the time to pass", () -> millis() >= end);
  }

  /** Runs {@link #MOTOR} at a voltage, and ticks until it does. */
  public void drive(double volts) {
    outputs.setMotor(MOTOR, MotorMode.VOLTAGE, volts);
    tickUntil("the motor to run", () -> world.told(MOTOR, Command.MOTOR_TARGET) == volts);
  }

  public long millis() {
    return standIn.report().millis();
  }

  /** Returns how long after the host's last frame a motor was still under power. */
  public long millisPoweredAfterLastFrame() {
    Report report = standIn.report();
    return report.poweredMillis() - report.heardMillis();
  }

  public boolean isWriteBlocked() {
    return standIn.report().writeBlocked();
  }

  public long forbiddenBytes() {
    return standIn.report().forbiddenBytes();
  }

  public long collisions() {
    return standIn.report().collisions();
  }

  public void blockWrites(boolean blocked) {
    standIn.change(conditions -> conditions.writesBlocked = blocked);
  }

  /** Loses everything that travels to the Brain, from it, or both, with the port left open. */
  public void cut(boolean toBrain, boolean fromBrain) {
    standIn.change(
        conditions -> {
          conditions.deaf = toBrain;
          conditions.mute = fromBrain;
        });
  }

  public void setCardWriteMillis(int millis) {
    standIn.change(conditions -> conditions.cardWriteMillis = millis);
  }

  @Override
  public void close() {
    boolean survived = standIn.isRunning();
    if (brain != null) {
      brain.close();
    }
    standIn.close();
    assertThat(survived).as("the bridge ran to the end of the test").isTrue();
  }

  private void repeat(String what, BooleanSupplier condition, Runnable step) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      assertThat(standIn.isRunning()).as("the bridge is running").isTrue();
      assertThat(System.nanoTime() - start).as("waiting for " + what).isLessThan(LIMIT_NANOS);
      step.run();
    }
  }
}
