package org.lib5839.sim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.io.Request;
import org.lib5839.sim.mechanism.SimulatedMechanisms;

/** One run of the simulation from one seed: all of its state, and the order of a tick. */
final class Run {
  private static final long TICK_MICROS = 10_000;
  private static final long STEP_MICROS = 2_500;
  private static final double STEP = STEP_MICROS / 1e6;
  private static final long LINK_DROP_MICROS = 500_000;
  private static final int MOST_ITERATIONS = 30;

  /** The impulses have settled once a pass changes them by less than this, in newton seconds. */
  private static final double SETTLED = 2e-6;

  private final RobotDescription robot;
  private final Map<Port, MotorModel> motors = new LinkedHashMap<>();
  private final Chassis chassis;
  private final Arena arena;
  private final PowerSupply power;
  private final CommandLink link;
  private final Sensors sensors;
  private final Shove shove;
  private final Rig rig;
  private final SimulatedMechanisms described;
  private final MechanismModel.Step[] mechanisms;
  private final Deque<ScheduledFault> faults;
  private long micros;
  private long enabledMicros;

  Run(Settings settings, Seed seed, SimulatedMechanisms described) {
    this.described = described;
    robot = settings.truth();
    chassis = new Chassis(robot);
    chassis.teleport(settings.start());
    for (MotorSpec spec : robot.devices(MotorSpec.class)) {
      MotorModel motor = new MotorModel(spec, settings.motors());
      motors.put(spec.port(), motor);
      chassis.couple(motor);
    }
    MotorModel[] allMotors = motors.values().toArray(MotorModel[]::new);
    power = new PowerSupply(allMotors, settings.batteryCharge());
    link = new CommandLink(settings, allMotors);
    arena = new Arena(settings.field(), settings.walls(), chassis.body(), seed.forField());
    sensors = new Sensors(settings, seed, chassis, arena, motors);
    shove = new Shove(chassis.body(), sensors, settings, seed.forFaults());
    rig = new Rig(robot, chassis, motors, sensors, link, seed.forMechanisms());
    mechanisms =
        Stream.concat(Stream.of(described), settings.mechanisms().stream())
            .map(model -> model.install(rig))
            .toArray(MechanismModel.Step[]::new);
    faults = new ArrayDeque<>(settings.faults());
  }

  Chassis chassis() {
    return chassis;
  }

  Arena arena() {
    return arena;
  }

  Sensors sensors() {
    return sensors;
  }

  long micros() {
    return micros;
  }

  void tick(boolean enabled) {
    for (long end = micros + TICK_MICROS; micros < end; micros += STEP_MICROS) {
      step(enabled);
    }
    enabledMicros += enabled ? TICK_MICROS : 0;
    sensors.sample();
    shove.endTick();
  }

  /** Strikes with each scheduled fault whose time has come. */
  void injectDueFaults() {
    while (!faults.isEmpty() && faults.getFirst().at().seconds() * 1e6 < enabledMicros + 0.5) {
      Fault fault = faults.removeFirst().fault();
      inject(fault, fault.targetOn(robot));
    }
  }

  void inject(Fault fault, Port port) {
    switch (fault) {
      case IMU_UNPLUG -> sensors.on(port, ImuSensor.class, "IMU").setPlugged(false);
      case IMU_RECALIBRATE -> sensors.on(port, ImuSensor.class, "IMU").restart();
      case IMU_FREEZE -> sensors.on(port, ImuSensor.class, "IMU").freeze();
      case POD_UNPLUG -> sensors.on(port, EncoderSensor.class, "pod").setPlugged(false);
      case POD_STUCK -> sensors.on(port, EncoderSensor.class, "pod").setCoupling(0);
      case POD_REVERSE -> sensors.on(port, EncoderSensor.class, "pod").setCoupling(-1);
      case SHOVE -> shove.start();
      case LINK_DROP -> link.drop(micros, micros + LINK_DROP_MICROS);
      case JAM -> described.jam(SimulatedMechanisms.firstToJam(robot));
    }
  }

  void setPlugged(Port port, boolean plugged) {
    sensors.on(port, Sensor.class, "device").setPlugged(plugged);
    MotorModel motor = motors.get(port);
    if (motor != null) {
      motor.setPlugged(plugged);
    }
  }

  void write(Outputs outputs) {
    if (!link.isUp(micros)) {
      return;
    }
    link.send(outputs, micros);
    List<Request> requests = outputs.requests();
    for (int i = 0; i < requests.size(); i++) {
      if (requests.get(i) instanceof Request.CalibrateImu request) {
        sensors.calibrateImu(request.port());
      }
    }
  }

  /** Replaces every reading, and returns whether the link is up. */
  boolean report(Inputs inputs) {
    boolean up = link.isUp(micros);
    inputs.clearReadings();
    inputs.set(Port.BRAIN, Reading.LINK_UP, up);
    inputs.set(Port.BRAIN, Reading.SCREEN_EPOCH, link.outagesEnded(micros));
    if (up) {
      sensors.report(inputs);
      power.report(inputs);
      inputs.set(Port.BRAIN, Reading.CARD_PRESENT, false);
      inputs.set(Port.BRAIN, Reading.LINK_ROUND_TRIP, 0);
    }
    return up;
  }

  private void step(boolean enabled) {
    link.deliver(micros + STEP_MICROS / 2, enabled);
    for (MechanismModel.Step mechanism : mechanisms) {
      mechanism.before(STEP);
    }
    power.prepare(STEP);
    Collisions collisions = arena.collisions();
    collisions.detect();
    if (collisions.blocksCarrying(chassis.body())) {
      shove.stopCarrying();
    }
    arena.prepare(STEP, enabled);
    chassis.prepare(STEP);
    collisions.warmStart();
    int iterations = 0;
    while (chassis.solve(STEP) + collisions.solve() > SETTLED && iterations < MOST_ITERATIONS) {
      iterations++;
    }
    chassis.advance(STEP);
    arena.advance(STEP);
    rig.turnShafts(STEP);
    power.finish(STEP);
  }
}
