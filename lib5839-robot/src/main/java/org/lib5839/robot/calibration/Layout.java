package org.lib5839.robot.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.Tread;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;

/**
 * A robot's pods and wheels, and the unknowns of their geometry: a scale for each diameter, a lever
 * for each pod, and a scale for the track of each set of wheels.
 *
 * <p>Rolling shows only levers, so it cannot place the centre by itself. The centre is taken to be
 * midway between the driven wheels, which is why a set shares one scale of track.
 */
final class Layout {
  private final RobotDescription robot;
  private final List<PodSpec> pods;
  private final List<ImuSpec> imus;
  private final List<WheelSpec> wheels;
  private final List<MotorSpec> motors;
  private final int[] wheelOfMotor;
  private final boolean hasBoost;

  Layout(RobotDescription robot) {
    this.robot = robot;
    pods = robot.devices(PodSpec.class);
    imus = robot.devices(ImuSpec.class);
    wheels = robot.drivetrain().wheels();
    motors = wheels.stream().flatMap(wheel -> wheel.motors().stream()).toList();
    wheelOfMotor =
        IntStream.range(0, wheels.size())
            .flatMap(i -> wheels.get(i).motors().stream().mapToInt(motor -> i))
            .toArray();
    hasBoost = robot.drivetrain().kind() == Drivetrain.Kind.BOOSTED_MECANUM;
  }

  RobotDescription robot() {
    return robot;
  }

  List<PodSpec> pods() {
    return pods;
  }

  List<ImuSpec> imus() {
    return imus;
  }

  List<WheelSpec> wheels() {
    return wheels;
  }

  /** Returns the drive motors, wheel by wheel. */
  List<MotorSpec> motors() {
    return motors;
  }

  int wheelOf(int motor) {
    return wheelOfMotor[motor];
  }

  boolean isHolonomic() {
    return robot.drivetrain().isHolonomic();
  }

  boolean isSwerve() {
    return robot.drivetrain().kind() == Drivetrain.Kind.SWERVE;
  }

  boolean hasForwardPod() {
    return pods.stream().anyMatch(pod -> Math.abs(pod.direction().cos()) > 0.3);
  }

  boolean hasSidewaysPod() {
    return pods.stream().anyMatch(pod -> Math.abs(pod.direction().sin()) > 0.3);
  }

  boolean isBoost(int wheel) {
    return hasBoost && wheels.get(wheel).tread() == Tread.OMNI;
  }

  int podScale(int pod) {
    return 2 * pod;
  }

  int podLever(int pod) {
    return 2 * pod + 1;
  }

  int wheelScale(int wheel) {
    return 2 * pods.size() + wheel;
  }

  int trackScale(int wheel) {
    return wheelScale(wheels.size()) + (isBoost(wheel) ? 1 : 0);
  }

  /** Returns the unknowns as the description has them. */
  double[] described() {
    double[] unknowns = new double[wheelScale(wheels.size()) + (hasBoost ? 2 : 1)];
    Arrays.fill(unknowns, 1);
    for (int i = 0; i < pods.size(); i++) {
      unknowns[podLever(i)] = pods.get(i).position().cross(axisOf(pods.get(i)));
    }
    return unknowns;
  }

  static Vector2 axisOf(PodSpec pod) {
    return new Vector2(pod.direction().cos(), pod.direction().sin());
  }

  /** Returns the equation of one driven wheel. */
  Roller wheel(int index, Sample sample) {
    WheelSpec wheel = wheels.get(index);
    double travel = 0;
    for (int i = 0; i < wheelOfMotor.length; i++) {
      travel += wheelOfMotor[i] == index ? sample.motor(i) / wheel.motors().size() : 0;
    }
    Rotation rolling = isSwerve() ? Rotation.ofRadians(sample.module(index)) : wheel.direction();
    Vector2 axis = new Vector2(1, Math.tan(wheel.tread().pushAngle().radians())).rotatedBy(rolling);
    return onWheel(Roller.Kind.WHEEL, index, axis, travel);
  }

  /** Returns every equation, always in the same order. */
  List<Roller> rollers(Sample sample) {
    List<Roller> rollers = new ArrayList<>();
    for (int i = 0; i < pods.size(); i++) {
      PodSpec pod = pods.get(i);
      rollers.add(
          new Roller(
              Roller.Kind.POD,
              "pod '" + pod.name() + "'",
              axisOf(pod),
              sample.pod(i),
              podScale(i),
              podLever(i),
              1,
              0));
    }
    for (int i = 0; i < wheels.size(); i++) {
      Roller wheel = wheel(i, sample);
      rollers.add(wheel);
      if (isSwerve() || !isHolonomic()) {
        Vector2 across = wheel.axis().rotatedBy(Rotation.QUARTER_TURN);
        rollers.add(onWheel(Roller.Kind.SIDE_GRIP, i, across, 0));
      }
    }
    return rollers;
  }

  /** Returns the turn by the first IMU, or by the driven wheels on a robot that has none. */
  double turn(Sample sample) {
    return imus.isEmpty() ? turnByWheels(rollers(sample), described()) : sample.imu(0);
  }

  /** The wheels stand symmetrically about the centre, so its motion cancels from this sum. */
  static double turnByWheels(List<Roller> rollers, double[] unknowns) {
    double moment = 0;
    double leverage = 0;
    for (Roller roller : rollers) {
      if (roller.kind() != Roller.Kind.POD) {
        moment += roller.leverAt(unknowns) * roller.advance(unknowns, 0);
        leverage += Numbers.square(roller.leverAt(unknowns));
      }
    }
    return moment / leverage;
  }

  private Roller onWheel(Roller.Kind kind, int index, Vector2 axis, double travel) {
    WheelSpec wheel = wheels.get(index);
    return new Roller(
        kind,
        "the " + wheel.name() + " wheel",
        axis,
        travel,
        wheelScale(index),
        trackScale(index),
        -wheel.position().y() * axis.x(),
        wheel.position().x() * axis.y());
  }
}
