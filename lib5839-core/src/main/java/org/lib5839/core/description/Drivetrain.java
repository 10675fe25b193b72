package org.lib5839.core.description;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lib5839.core.Require;

/**
 * The wheels that move a robot. Start with {@link #tank}, {@link #mecanum}, {@link #xDrive} or
 * {@link #swerve}.
 *
 * @param wheels front to back with left before right, then any boost wheels
 * @param grip the coefficient of friction of a wheel in the direction that it pushes
 * @param sideGrip the same across a traction wheel; a wheel with rollers has none
 */
public record Drivetrain(Kind kind, List<WheelSpec> wheels, double grip, double sideGrip) {
  /** The layouts of wheels. */
  public enum Kind {
    TANK,
    MECANUM,
    BOOSTED_MECANUM,
    X_DRIVE,
    SWERVE
  }

  public Drivetrain {
    wheels = List.copyOf(wheels);
    if (wheels.size() < 2) {
      throw new IllegalArgumentException(
          "the drivetrain has " + wheels.size() + " driven wheels; give it at least two");
    }
    Require.positive("the drivetrain's grip", grip);
    Require.positive("the drivetrain's side grip", sideGrip);
  }

  /** Starts a tank drive from each side's motor ports. A negative port reverses that motor. */
  public static DrivetrainBuilder tank(List<Integer> leftPorts, List<Integer> rightPorts) {
    return new DrivetrainBuilder(Kind.TANK, List.of(leftPorts, rightPorts));
  }

  /**
   * Starts a mecanum drive whose rollers form an X from above. A negative port reverses that motor.
   */
  public static DrivetrainBuilder mecanum(
      int frontLeft, int frontRight, int backLeft, int backRight) {
    return corners(Kind.MECANUM, frontLeft, frontRight, backLeft, backRight);
  }

  /**
   * Starts a drive of four omni wheels at 45°. Sign each port so that positive drives the robot
   * forward.
   */
  public static DrivetrainBuilder xDrive(
      int frontLeft, int frontRight, int backLeft, int backRight) {
    return corners(Kind.X_DRIVE, frontLeft, frontRight, backLeft, backRight);
  }

  /**
   * Starts a swerve drive from its drive motors' ports; {@link DrivetrainBuilder#steering} adds the
   * rest.
   */
  public static DrivetrainBuilder swerve(
      int frontLeft, int frontRight, int backLeft, int backRight) {
    return corners(Kind.SWERVE, frontLeft, frontRight, backLeft, backRight);
  }

  /** Returns whether the robot can move sideways. */
  public boolean isHolonomic() {
    return kind != Kind.TANK;
  }

  /** Returns every motor and sensor of the drivetrain. */
  public List<DeviceSpec> devices() {
    List<DeviceSpec> devices = new ArrayList<>();
    for (WheelSpec wheel : wheels) {
      devices.addAll(wheel.motors());
      wheel.steering().map(SteeringSpec::motor).ifPresent(devices::add);
      wheel.steering().flatMap(SteeringSpec::sensor).ifPresent(devices::add);
    }
    return List.copyOf(devices);
  }

  private static DrivetrainBuilder corners(Kind kind, int... ports) {
    return new DrivetrainBuilder(kind, Arrays.stream(ports).mapToObj(List::of).toList());
  }
}
