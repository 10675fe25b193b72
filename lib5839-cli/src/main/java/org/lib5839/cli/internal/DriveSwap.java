package org.lib5839.cli.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.MechanismSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.SteeringSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Port;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Messages;
import org.lib5839.sim.ReferenceRobots;

/** Puts a reference robot's drivetrain under a team's sensors and mechanisms. */
public final class DriveSwap {
  private static final String TOPIC = "lib5839/sim/drive";
  private static final String TUNING = "tuning.txt";
  private static final List<String> DRIVETRAIN_TUNING =
      List.of("drive/", "robot/drivetrain/", "robot/wheels/", "robot/motors/");

  private final String name;
  private final Map<String, MotorSpec> kept = new HashMap<>();
  private final Deque<Port> free = new ArrayDeque<>();

  private DriveSwap(String name, RobotDescription robot) {
    this.name = name;
    Port.all().stream().filter(Port::isSmart).forEach(free::add);
    robot.attachments().forEach(device -> free.remove(device.port()));
    for (MechanismSpec mechanism : robot.mechanisms()) {
      for (DeviceSpec device : mechanism.devices()) {
        free.remove(device.port());
        if (device instanceof MotorSpec motor) {
          kept.put(motor.name(), motor);
        }
      }
    }
  }

  /** Swaps a loop's drivetrain, without the tuning of the old one, and notes that in its log. */
  public static void apply(String name, LoopBuilder loop, Path folder) {
    loop.startWith(new Message(TOPIC, name)).redescribe(robot -> swap(name, robot));
    if (Files.exists(folder.resolve(TUNING))) {
      String rest =
          Asset.file(folder.resolve(TUNING)).lines().stream()
              .map(
                  line -> DRIVETRAIN_TUNING.stream().anyMatch(line.strip()::startsWith) ? "" : line)
              .collect(Collectors.joining("\n"));
      loop.startWith(Messages.file(TUNING, rest));
    }
  }

  /** Makes the same swap as a logged run did, if it made one. */
  public static void repeat(List<Message> startUp, LoopBuilder loop) {
    startUp.stream()
        .filter(message -> message.topic().equals(TOPIC))
        .forEach(message -> loop.redescribe(robot -> swap(message.text(), robot)));
  }

  private static RobotDescription swap(String name, RobotDescription robot) {
    Drivetrain reference = ReferenceRobots.named(name).drivetrain();
    DriveSwap swap = new DriveSwap(name, robot);
    return robot.withDrivetrain(
        new Drivetrain(
            reference.kind(),
            reference.wheels().stream().map(swap::rewired).toList(),
            reference.grip(),
            reference.sideGrip()));
  }

  private WheelSpec rewired(WheelSpec wheel) {
    return new WheelSpec(
        wheel.name(),
        wheel.motors().stream().map(this::rewired).toList(),
        wheel.gearRatio(),
        wheel.diameter(),
        wheel.position(),
        wheel.direction(),
        wheel.tread(),
        wheel.steering().map(this::rewired));
  }

  private SteeringSpec rewired(SteeringSpec steering) {
    return new SteeringSpec(
        rewired(steering.motor()),
        steering.gearRatio(),
        steering.sensor().map(s -> new EncoderSpec(s.name(), freePort(), s.reversed())),
        steering.sensorZero());
  }

  /** A motor that a mechanism shares, as a PTO does, stays as the team has it. */
  private MotorSpec rewired(MotorSpec motor) {
    MotorSpec shared = kept.get(motor.name());
    return shared != null
        ? shared
        : new MotorSpec(motor.name(), freePort(), motor.cartridge(), motor.reversed());
  }

  private Port freePort() {
    if (free.isEmpty()) {
      throw new IllegalArgumentException(
          "the robot's other devices leave too few of the 21 ports for the '" + name + "' drive");
    }
    return free.removeFirst();
  }
}
