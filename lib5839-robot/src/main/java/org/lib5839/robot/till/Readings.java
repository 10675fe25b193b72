package org.lib5839.robot.till;

import static org.lib5839.core.units.Units.degrees;
import static org.lib5839.core.units.Units.inches;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.device.Controller;
import org.lib5839.core.device.Devices;
import org.lib5839.core.device.DistanceSensor;
import org.lib5839.core.device.Gps;
import org.lib5839.core.device.Motor;
import org.lib5839.core.device.OpticalSensor;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Button;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.Robot;
import org.lib5839.robot.mechanism.Catapult;
import org.lib5839.robot.mechanism.Flywheel;
import org.lib5839.robot.mechanism.Lift;
import org.lib5839.robot.mechanism.Mechanism;
import org.lib5839.robot.mechanism.MotorizedMechanism;
import org.lib5839.robot.mechanism.Pneumatic;
import org.lib5839.robot.mechanism.Pto;
import org.lib5839.robot.till.internal.Node;

/** What a block program can sense, in inches, degrees, rpm and percent. No reading is NaN. */
final class Readings {
  private static final double NOTHING_SEEN_INCHES = 999;

  private final Robot robot;
  private final Devices devices;
  private final Equipment equipment;

  Readings(Robot robot, Equipment equipment) {
    this.robot = robot;
    this.equipment = equipment;
    devices = robot.devices();
  }

  /** Returns whether the button is down that a node's first two fields name. */
  static BooleanSupplier button(Node node, Robot robot) {
    Controller controller = controller(node, robot);
    Button button = Button.valueOf(node.field(1));
    return () -> controller.isHeld(button);
  }

  /** Returns the SI units in one of those that Till gives a lift's position in. */
  static double unitOf(Lift<?> lift) {
    return lift.position() instanceof Angle ? degrees(1).si() : inches(1).si();
  }

  double inchesTo(double x, double y) {
    return asWritten(robot.drive().pose()).position().distanceTo(inches(x, y)).inches();
  }

  DoubleSupplier number(Node node) {
    return switch (node.form()) {
      case ROBOT_READING ->
          node.says(0, "speed")
              ? () -> robot.drive().velocity().speed().inchesPerSecond()
              : partOfPose(node, robot.drive()::pose);
      case GPS_READING -> {
        Gps gps = devices.gps(node.field(1));
        Pose none = Pose.ofSi(Double.NaN, Double.NaN, Double.NaN);
        yield partOfPose(node, () -> gps.robotPose().orElse(none));
      }
      case RANGE -> range(devices.distanceSensor(node.field(0)));
      case OPTICAL_READING -> {
        OpticalSensor sensor = devices.opticalSensor(node.field(1));
        yield node.says(0, "hue")
            ? sensor::hue
            : percent(node.says(0, "brightness") ? sensor::brightness : sensor::proximity);
      }
      case ANALOG_LEVEL -> percent(devices.analogInput(node.field(0))::value);
      case BATTERY -> percent(() -> devices.inputs().get(Port.BRAIN, Reading.BATTERY_CHARGE));
      case STICK -> percent(stick(node));
      case SHAFT_ANGLE -> equipment.degreesOf(node.field(0));
      case MOTOR_READING -> motorReading(node);
      case LIFT_POSITION -> {
        Lift<?> lift = mechanism(node, Lift.class);
        double unit = unitOf(lift);
        yield () -> lift.position().si() / unit;
      }
      case FLYWHEEL_SPEED -> {
        Flywheel flywheel = mechanism(node, Flywheel.class);
        yield () -> flywheel.speed().rpm();
      }
      default -> throw new IllegalStateException(node.form() + " is not a number");
    };
  }

  BooleanSupplier condition(Node node) {
    return switch (node.form()) {
      case IS_HELD -> button(node, robot);
      case IS_PRESSED -> devices.digitalInput(node.field(0))::isPressed;
      case IS_CONNECTED -> connected(equipment.device(node.field(0)));
      case ALLIANCE -> {
        Alliance alliance = node.says(0, "red") ? Alliance.RED : Alliance.BLUE;
        yield () -> robot.autos().alliance() == alliance;
      }
      case IS_AT_SPEED -> mechanism(node, Flywheel.class)::isAtSpeed;
      case IS_OPEN -> mechanism(node, Pneumatic.class)::isOpen;
      case IS_LOADED -> mechanism(node, Catapult.class)::isLoaded;
      case IS_ENGAGED -> mechanism(node, Pto.class)::isEngaged;
      case IS_JAMMED -> mechanism(node, MotorizedMechanism.class)::isJammed;
      default -> throw new IllegalStateException(node.form() + " is not a condition");
    };
  }

  private <M extends Mechanism> M mechanism(Node node, Class<M> kind) {
    return equipment.mechanism(node.field(0), kind);
  }

  /** A routine is written for one alliance, and so must see the field as that one does. */
  private Pose asWritten(Pose pose) {
    return robot.drive().mirror().apply(pose);
  }

  private DoubleSupplier partOfPose(Node node, Supplier<Pose> pose) {
    return switch (node.field(0)) {
      case "x" -> () -> asWritten(pose.get()).position().xLength().inches();
      case "y" -> () -> asWritten(pose.get()).position().yLength().inches();
      default -> () -> asWritten(pose.get()).heading().compassDegrees();
    };
  }

  private DoubleSupplier motorReading(Node node) {
    MotorGroup motors = equipment.motors(node.field(1));
    ToDoubleFunction<Motor> reading =
        switch (node.field(0)) {
          case "rpm" -> motor -> motor.velocity().rpm();
          case "current" -> motor -> motor.current().amps();
          default -> Motor::temperatureCelsius;
        };
    return () -> motors.read(reading);
  }

  private DoubleSupplier stick(Node node) {
    Controller controller = controller(node, robot);
    if (node.says(1, "left")) {
      return node.says(2, "x") ? controller::leftX : controller::leftY;
    }
    return node.says(2, "x") ? controller::rightX : controller::rightY;
  }

  private BooleanSupplier connected(DeviceSpec device) {
    List<Reading> readings = Reading.of(device.type());
    Inputs inputs = devices.inputs();
    return () -> readings.stream().anyMatch(kind -> !Double.isNaN(inputs.get(device.port(), kind)));
  }

  private static DoubleSupplier range(DistanceSensor sensor) {
    return () ->
        sensor.isConnected()
            ? sensor.range().map(Length::inches).orElse(NOTHING_SEEN_INCHES)
            : Double.NaN;
  }

  private static DoubleSupplier percent(DoubleSupplier share) {
    return () -> 100 * share.getAsDouble();
  }

  private static Controller controller(Node node, Robot robot) {
    return node.says(0, "partner") ? robot.devices().partner() : robot.controller();
  }
}
