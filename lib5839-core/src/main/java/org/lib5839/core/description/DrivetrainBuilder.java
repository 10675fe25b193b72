package org.lib5839.core.description;

import static org.lib5839.core.units.Units.degrees;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.description.Drivetrain.Kind;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Angle;
import org.lib5839.core.units.Length;

/** Lays out a {@link Drivetrain}'s wheels, symmetrically about the robot's centre. */
public final class DrivetrainBuilder {
  private static final List<String> SIDES = List.of("left", "right");
  private static final List<String> CORNERS =
      List.of("front left", "front right", "back left", "back right");
  private static final double TRACTION_GRIP = 0.9;
  private static final double ROLLER_GRIP = 0.7;

  private final Kind kind;
  private final List<List<Integer>> ports;
  private final Map<Integer, EncoderSpec> steeringSensors = new HashMap<>();
  private final Map<Integer, Angle> steeringZeros = new HashMap<>();
  private List<Integer> boostPorts = List.of();
  private List<Integer> steeringPorts = List.of();
  private Cartridge steeringCartridge = Cartridge.SMALL_MOTOR;
  private double steeringRatio = 1;
  private double gearRatio = 1;
  private double grip;
  private @Nullable Double sideGrip;
  private @Nullable Cartridge cartridge;
  private @Nullable Length wheelDiameter;
  private @Nullable Length trackWidth;
  private @Nullable Length wheelbase;

  DrivetrainBuilder(Kind kind, List<List<Integer>> ports) {
    this.kind = kind;
    this.ports = ports;
    grip = kind == Kind.TANK || kind == Kind.SWERVE ? TRACTION_GRIP : ROLLER_GRIP;
  }

  /** Sets the drive motors' cartridge. Required. */
  public DrivetrainBuilder cartridge(Cartridge value) {
    cartridge = value;
    return this;
  }

  /**
   * Sets the gears by their teeth: (36, 48) turns the wheel at three quarters of the motor's speed.
   * Default: direct.
   */
  public DrivetrainBuilder gears(int motorTeeth, int wheelTeeth) {
    gearRatio = ratio(motorTeeth, wheelTeeth);
    return this;
  }

  /** Sets the wheels' diameter. Required. */
  public DrivetrainBuilder wheelDiameter(Length value) {
    wheelDiameter = Require.positive("wheelDiameter", value);
    return this;
  }

  /** Sets the distance between the left and right wheels' centres. Required. */
  public DrivetrainBuilder trackWidth(Length value) {
    trackWidth = Require.positive("trackWidth", value);
    return this;
  }

  /** Sets the distance between the front and back wheels' centres. Default: the track width. */
  public DrivetrainBuilder wheelbase(Length value) {
    wheelbase = Require.positive("wheelbase", value);
    return this;
  }

  /**
   * Sets the coefficient of friction on the tiles. Default: 0.9 for tank and swerve, 0.7 for wheels
   * with rollers.
   */
  public DrivetrainBuilder grip(double coefficient) {
    grip = Require.positive("grip", coefficient);
    return this;
  }

  /**
   * Sets the friction against sliding sideways, for a tank drive with much of its weight on omni
   * wheels. Default: the grip.
   */
  public DrivetrainBuilder sideGrip(double coefficient) {
    sideGrip = Require.positive("sideGrip", coefficient);
    return this;
  }

  /**
   * Adds to a mecanum drive a powered forward omni wheel at the middle of each side, geared like
   * the others.
   */
  public DrivetrainBuilder boost(int leftPort, int rightPort) {
    onlyFor(Kind.MECANUM, "boost");
    boostPorts = List.of(leftPort, rightPort);
    return this;
  }

  /**
   * Sets a swerve drive's steering motors. Sign each port so that positive swivels
   * counter-clockwise from above.
   */
  public DrivetrainBuilder steering(
      Cartridge motors, int frontLeft, int frontRight, int backLeft, int backRight) {
    onlyFor(Kind.SWERVE, "steering");
    steeringCartridge = motors;
    steeringPorts = List.of(frontLeft, frontRight, backLeft, backRight);
    return this;
  }

  /** Sets the steering gears by their teeth. Default: direct. */
  public DrivetrainBuilder steeringGears(int motorTeeth, int moduleTeeth) {
    onlyFor(Kind.SWERVE, "steeringGears");
    steeringRatio = ratio(motorTeeth, moduleTeeth);
    return this;
  }

  /**
   * Gives one swerve module a rotation sensor, so that it need not point forward at start-up.
   *
   * @param module "front left", "front right", "back left" or "back right"
   * @param zero the sensor's angle when the module points forward
   */
  public DrivetrainBuilder steeringSensor(String module, int port, Angle zero) {
    onlyFor(Kind.SWERVE, "steeringSensor");
    int corner = CORNERS.indexOf(module);
    if (corner < 0) {
      throw new IllegalArgumentException(
          "there is no module '" + module + "'; use one of " + CORNERS);
    }
    steeringSensors.put(corner, EncoderSpec.rotationSensor(module + " angle", port));
    steeringZeros.put(corner, zero);
    return this;
  }

  /**
   * Returns the drivetrain, or throws an {@link IllegalArgumentException} that names what is
   * missing.
   */
  public Drivetrain build() {
    double y = required(trackWidth, "trackWidth").meters() / 2;
    double x = wheelbase == null ? y : wheelbase.meters() / 2;
    List<WheelSpec> wheels = new ArrayList<>();
    for (int i = 0; i < ports.size(); i++) {
      Vector2 corner = new Vector2(i < 2 ? x : -x, i % 2 == 0 ? y : -y);
      wheels.add(
          kind == Kind.TANK
              ? side(SIDES.get(i), ports.get(i), corner.y(), Tread.TRACTION)
              : corner(i, corner));
    }
    for (int i = 0; i < boostPorts.size(); i++) {
      wheels.add(
          side(SIDES.get(i) + " boost", List.of(boostPorts.get(i)), i == 0 ? y : -y, Tread.OMNI));
    }
    return new Drivetrain(
        boostPorts.isEmpty() ? kind : Kind.BOOSTED_MECANUM,
        wheels,
        grip,
        sideGrip == null ? grip : sideGrip);
  }

  private WheelSpec side(String name, List<Integer> motorPorts, double y, Tread tread) {
    return new WheelSpec(
        name,
        motors(name, motorPorts),
        gearRatio,
        required(wheelDiameter, "wheelDiameter"),
        new Vector2(0, y),
        Rotation.ZERO,
        tread,
        Optional.empty());
  }

  private WheelSpec corner(int index, Vector2 position) {
    String name = CORNERS.get(index);
    boolean pushesRight = position.x() * position.y() > 0;
    Tread tread =
        switch (kind) {
          case X_DRIVE -> Tread.OMNI;
          case TANK, SWERVE -> Tread.TRACTION;
          case MECANUM, BOOSTED_MECANUM -> pushesRight ? Tread.MECANUM_RIGHT : Tread.MECANUM_LEFT;
        };
    Rotation direction =
        kind == Kind.X_DRIVE ? Rotation.of(degrees(pushesRight ? -45 : 45)) : Rotation.ZERO;
    return new WheelSpec(
        name,
        motors(name, ports.get(index)),
        gearRatio,
        required(wheelDiameter, "wheelDiameter"),
        position,
        direction,
        tread,
        kind == Kind.SWERVE ? Optional.of(steeringOf(index)) : Optional.empty());
  }

  private SteeringSpec steeringOf(int corner) {
    int port = required(steeringPorts.isEmpty() ? null : steeringPorts, "steering").get(corner);
    return new SteeringSpec(
        MotorSpec.of(CORNERS.get(corner) + " steering", port, steeringCartridge),
        steeringRatio,
        Optional.ofNullable(steeringSensors.get(corner)),
        steeringZeros.getOrDefault(corner, Angle.ZERO));
  }

  private List<MotorSpec> motors(String wheel, List<Integer> motorPorts) {
    List<MotorSpec> motors = new ArrayList<>();
    for (int port : motorPorts) {
      String name = motorPorts.size() == 1 ? wheel : wheel + " " + (motors.size() + 1);
      motors.add(MotorSpec.of(name + " drive", port, required(cartridge, "cartridge")));
    }
    return motors;
  }

  private void onlyFor(Kind wanted, String method) {
    if (kind != wanted) {
      throw new IllegalArgumentException(
          method + "(...) is for a " + wanted + " drivetrain, but this one is " + kind);
    }
  }

  private static double ratio(int drivingTeeth, int drivenTeeth) {
    return Require.positive("the teeth of the motor's gear", drivingTeeth)
        / Require.positive("the teeth of the driven gear", drivenTeeth);
  }

  private static <T> T required(@Nullable T value, String method) {
    if (value == null) {
      throw new IllegalArgumentException(
          "the drivetrain has no " + method + "; call " + method + "(...) before build()");
    }
    return value;
  }
}
