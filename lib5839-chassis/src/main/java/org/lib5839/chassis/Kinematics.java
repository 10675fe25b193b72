package org.lib5839.chassis;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lib5839.chassis.internal.LeastSquares;
import org.lib5839.chassis.internal.WheelRow;
import org.lib5839.core.Require;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.LinearVelocity;

/**
 * Converts between a robot's velocity and its wheels' speeds, for any drivetrain. Wheels are in the
 * order of {@link Drivetrain#wheels()}: left and right, or front left, front right, back left and
 * back right, then any boost wheels.
 */
public final class Kinematics {
  private final boolean swerve;
  // A swerve module has two rows: its velocity forward, and to the left.
  private final WheelRow[] rows;
  private final List<WheelRow> inverse;
  private final List<Rotation> directions;

  private Kinematics(List<WheelRow> rows, List<Rotation> directions, boolean holonomic) {
    this.rows = rows.toArray(WheelRow[]::new);
    this.directions = directions;
    swerve = rows.size() > directions.size();
    double[] weights = new double[rows.size()];
    Arrays.fill(weights, 1);
    inverse = LeastSquares.invert(rows, weights, holonomic);
  }

  /** Returns the kinematics of a described drivetrain. */
  public static Kinematics of(Drivetrain drivetrain) {
    List<WheelSpec> wheels = drivetrain.wheels();
    if (drivetrain.kind() == Drivetrain.Kind.SWERVE) {
      return swerveAt(wheels.stream().map(WheelSpec::position).toList());
    }
    return new Kinematics(
        wheels.stream().map(WheelRow::of).toList(),
        wheels.stream().map(WheelSpec::direction).toList(),
        drivetrain.isHolonomic());
  }

  /** Returns a tank drive's kinematics from the distance between its sides. */
  public static Kinematics tank(Length trackWidth) {
    double half = Require.positive("the track width", trackWidth).meters() / 2;
    return new Kinematics(
        List.of(new WheelRow(1, 0, -half), new WheelRow(1, 0, half)),
        Collections.nCopies(2, Rotation.ZERO),
        false);
  }

  /**
   * Returns a mecanum drive's kinematics from the distances between its wheels, across and along
   * it.
   */
  public static Kinematics mecanum(Length trackWidth, Length wheelbase) {
    return new Kinematics(
        corners(trackWidth, wheelbase).stream()
            .map(at -> WheelRow.at(at, 1, -Math.signum(at.x() * at.y())))
            .toList(),
        Collections.nCopies(4, Rotation.ZERO),
        true);
  }

  /**
   * Returns a swerve drive's kinematics from the distances between its modules, across and along
   * it.
   */
  public static Kinematics swerve(Length trackWidth, Length wheelbase) {
    return swerveAt(corners(trackWidth, wheelbase));
  }

  /** Returns the wheel speeds that give a velocity. A tank drive ignores the sideways part. */
  public WheelSpeeds toWheels(ChassisVelocity velocity) {
    double[] speeds = new double[rows.length];
    for (int i = 0; i < speeds.length; i++) {
      speeds[i] = rows[i].dot(velocity.vx(), velocity.vy(), velocity.omega());
    }
    return swerve ? modules(speeds) : new WheelSpeeds(speeds, directions);
  }

  /** Returns the velocity that fits the wheels' speeds best. */
  public ChassisVelocity toChassis(WheelSpeeds wheels) {
    if (wheels.size() != directions.size()) {
      throw new IllegalArgumentException(
          "the drivetrain has "
              + directions.size()
              + " wheels, but "
              + wheels.size()
              + " speeds were given");
    }
    double vx = 0;
    double vy = 0;
    double omega = 0;
    for (int i = 0; i < rows.length; i++) {
      int wheel = swerve ? i / 2 : i;
      double speed = wheels.speed(wheel).si();
      if (swerve) {
        speed *= i % 2 == 0 ? wheels.direction(wheel).cos() : wheels.direction(wheel).sin();
      }
      vx += inverse.get(i).perVx() * speed;
      vy += inverse.get(i).perVy() * speed;
      omega += inverse.get(i).perOmega() * speed;
    }
    return new ChassisVelocity(vx, vy, omega);
  }

  /**
   * Returns how far each wheel rolls in a combined move and turn. {@link Pose#log} gives the move
   * between two poses.
   */
  public List<Length> travel(Twist move) {
    WheelSpeeds perSecond = toWheels(new ChassisVelocity(move.dx(), move.dy(), move.dtheta()));
    return IntStream.range(0, perSecond.size())
        .mapToObj(wheel -> new Length(perSecond.speed(wheel).si()))
        .toList();
  }

  /**
   * Mixes three efforts from -1 to 1 into one for each wheel, scaled together so that none is
   * beyond ±1. On a mecanum drive FL = F+S+T, FR = F−S−T, BL = F−S+T and BR = F+S−T.
   *
   * @param strafe positive to the right
   * @param turn positive clockwise
   */
  public WheelPowers mix(double forward, double strafe, double turn) {
    double[] efforts = new double[rows.length];
    for (int i = 0; i < efforts.length; i++) {
      WheelRow row = rows[i];
      efforts[i] =
          swerve
              ? row.dot(forward, -strafe, -turn / moduleRadius())
              : forward * unit(row.perVx())
                  - strafe * unit(row.perVy())
                  - turn * unit(row.perOmega());
    }
    return (swerve ? modules(efforts) : new WheelSpeeds(efforts, directions))
        .desaturated(new LinearVelocity(1))
        .asPowers();
  }

  private double moduleRadius() {
    return Math.hypot(rows[0].perOmega(), rows[1].perOmega());
  }

  private static double unit(double coefficient) {
    return Math.abs(coefficient) < 1e-9 ? 0 : Math.signum(coefficient);
  }

  private static WheelSpeeds modules(double[] components) {
    double[] speeds = new double[components.length / 2];
    Rotation[] angles = new Rotation[speeds.length];
    for (int i = 0; i < speeds.length; i++) {
      Vector2 velocity = new Vector2(components[2 * i], components[2 * i + 1]);
      speeds[i] = velocity.norm();
      angles[i] = velocity.direction();
    }
    return new WheelSpeeds(speeds, List.of(angles));
  }

  private static Kinematics swerveAt(List<Vector2> modules) {
    return new Kinematics(
        modules.stream()
            .flatMap(at -> Stream.of(WheelRow.at(at, 1, 0), WheelRow.at(at, 0, 1)))
            .toList(),
        Collections.nCopies(modules.size(), Rotation.ZERO),
        true);
  }

  private static List<Vector2> corners(Length trackWidth, Length wheelbase) {
    double x = Require.positive("the wheelbase", wheelbase).meters() / 2;
    double y = Require.positive("the track width", trackWidth).meters() / 2;
    return List.of(new Vector2(x, y), new Vector2(x, -y), new Vector2(-x, y), new Vector2(-x, -y));
  }
}
