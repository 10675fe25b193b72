package org.lib5839.robot.till;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.lib5839.core.action.Action;
import org.lib5839.core.asset.Asset;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.MechanismSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.mechanism.PtoSpec;
import org.lib5839.robot.Robot;
import org.lib5839.robot.mechanism.Catapult;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.robot.mechanism.Mechanism;
import org.lib5839.robot.mechanism.MotorizedMechanism;
import org.lib5839.robot.mechanism.Pneumatic;
import org.lib5839.robot.mechanism.Pto;
import org.lib5839.robot.mechanism.Roller;
import org.lib5839.robot.till.internal.Menu;
import org.lib5839.robot.till.internal.Menus;

/** Everything that a block program may name. */
final class Equipment {
  private final Robot robot;
  private final RobotDescription description;
  private final Map<String, Mechanism> mechanisms = new LinkedHashMap<>();
  private final Map<String, Supplier<Action>> actions = new LinkedHashMap<>();
  private final Map<String, MotorGroup> motors = new LinkedHashMap<>();
  private final Set<String> freeMotors = new LinkedHashSet<>();
  private final Map<String, Shaft> encoders = new LinkedHashMap<>();
  private final Map<String, Asset> paths = new TreeMap<>();

  Equipment(Robot robot) {
    this.robot = robot;
    description = robot.devices().description();
    for (String name : named(description.devices(), DeviceType.MOTOR)) {
      motors.put(name, new MotorGroup(List.of(robot.devices().motor(name))));
    }
    for (String name :
        named(description.devices(), DeviceType.ROTATION_SENSOR, DeviceType.SHAFT_ENCODER)) {
      encoders.put(name, new Shaft(robot.devices().encoder(name)::position));
    }
    freeMotors.addAll(named(unowned(), DeviceType.MOTOR));
  }

  void addMechanism(Mechanism mechanism) {
    mechanisms.put(mechanism.name(), mechanism);
  }

  void addAction(String name, Supplier<Action> action) {
    checkName("action", name, actions.containsKey(name));
    actions.put(name, action);
  }

  void addGroup(String name, List<String> members) {
    checkName("motor group", name, motors.containsKey(name) || encoders.containsKey(name));
    List<String> allowed = named(unowned(), DeviceType.MOTOR);
    if (members.isEmpty() || !allowed.containsAll(members)) {
      throw new IllegalArgumentException(
          "the motor group '%s' has %s; use motors that no drivetrain or mechanism owns: %s"
              .formatted(name, members, allowed));
    }
    motors.put(name, new MotorGroup(members.stream().map(robot.devices()::motor).toList()));
    freeMotors.add(name);
  }

  /** Returns the path files by name, for their keeper to change. */
  Map<String, Asset> paths() {
    return paths;
  }

  <M extends Mechanism> M mechanism(String name, Class<M> kind) {
    return kind.cast(found(mechanisms, name));
  }

  Supplier<Action> action(String name) {
    return found(actions, name);
  }

  MotorGroup motors(String name) {
    return found(motors, name);
  }

  Asset path(String name) {
    return found(paths, name);
  }

  DoubleSupplier degreesOf(String shaft) {
    return encoders.containsKey(shaft) ? found(encoders, shaft)::degrees : motors(shaft)::degrees;
  }

  DeviceSpec device(String name) {
    return description.devices().stream()
        .filter(d -> d.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  /** Counts every angle from here. */
  void zero() {
    motors.values().forEach(MotorGroup::zero);
    encoders.values().forEach(Shaft::zero);
  }

  Menus menus() {
    List<DeviceSpec> devices = description.devices();
    Menus menus = new Menus();
    menus.add(Menu.PATH, paths.keySet());
    menus.add(Menu.ACTION, actions.keySet());
    menus.add(Menu.MOTOR, freeMotors);
    menus.add(Menu.ANY_MOTOR, motors.keySet());
    menus.add(Menu.SHAFT, motors.keySet());
    menus.add(Menu.SHAFT, encoders.keySet());
    menus.add(Menu.OUTPUT, named(unowned(), DeviceType.DIGITAL_OUTPUT));
    menus.add(
        Menu.DEVICE,
        devices.stream().filter(device -> device.port().isSmart()).map(DeviceSpec::name).toList());
    menus.add(Menu.RANGE, named(devices, DeviceType.DISTANCE_SENSOR));
    menus.add(Menu.OPTICAL, named(devices, DeviceType.OPTICAL_SENSOR));
    menus.add(Menu.ANALOG, named(devices, DeviceType.ANALOG_INPUT));
    menus.add(Menu.SWITCH, named(devices, DeviceType.DIGITAL_INPUT));
    menus.add(Menu.GPS, named(devices, DeviceType.GPS));
    menus.add(Menu.MECHANISM, offered(MotorizedMechanism.class));
    menus.add(Menu.ROLLER, offered(Roller.class));
    menus.add(Menu.FLYWHEEL, offered(Flywheel.class));
    menus.add(Menu.LIFT, offered(Lift.class));
    menus.add(Menu.CATAPULT, offered(Catapult.class));
    menus.add(Menu.PNEUMATIC, offered(Pneumatic.class));
    menus.add(Menu.PTO, offered(Pto.class));
    for (MechanismSpec spec : description.mechanisms()) {
      MechanismSpec moved = spec instanceof PtoSpec pto ? pto.driven() : spec;
      if (moved instanceof LiftSpec<?> lift && mechanisms.containsKey(lift.name())) {
        menus.addPresets(lift.name(), lift.presets().keySet());
      }
    }
    return menus;
  }

  private List<DeviceSpec> unowned() {
    List<DeviceSpec> devices = new ArrayList<>(description.attachments());
    description.mechanisms().forEach(mechanism -> devices.removeAll(mechanism.devices()));
    return devices;
  }

  private List<String> offered(Class<?> kind) {
    return mechanisms.values().stream().filter(kind::isInstance).map(Mechanism::name).toList();
  }

  private static List<String> named(List<DeviceSpec> devices, DeviceType... types) {
    return devices.stream()
        .filter(device -> List.of(types).contains(device.type()))
        .map(DeviceSpec::name)
        .toList();
  }

  /** The checker has made sure of every name in a program. */
  private static <T> T found(Map<String, T> things, String name) {
    return Objects.requireNonNull(things.get(name), name);
  }

  private static void checkName(String kind, String name, boolean taken) {
    if (taken || name.isBlank() || name.chars().anyMatch(Character::isISOControl)) {
      throw new IllegalArgumentException(
          "the %s '%s' needs a name of its own, on one line; rename it".formatted(kind, name));
    }
  }
}
