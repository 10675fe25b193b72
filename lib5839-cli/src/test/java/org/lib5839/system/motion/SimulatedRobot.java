package org.lib5839.system.motion;

import static org.lib5839.core.units.Units.compass;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lib5839.chassis.Drive;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Time;
import org.lib5839.odometry.RobotOdometry;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.Simulator;

/** A drive with its own odometry on the simulator, ticked as the robot loop would. */
final class SimulatedRobot {
  final Simulator simulator;
  final Devices devices;
  final RobotOdometry odometry;
  final Drive drive;

  /** The true pose on every tick so far. */
  final List<Pose> trail = new ArrayList<>();

  private Runnable eachTick = () -> {};

  SimulatedRobot(RobotDescription believed, RobotDescription truth, Pose start, long seed) {
    simulator =
        Simulator.builder(believed).trueRobot(truth).seed(seed).startAt(start).walls(false).build();
    devices = new Devices(believed);
    odometry = RobotOdometry.of(devices);
    drive = new Drive(devices, odometry);
    read();
    drive.startAt(start);
  }

  SimulatedRobot(RobotDescription robot, Pose start) {
    this(robot, robot, start, 1);
  }

  /** Makes a reference robot at the field's centre, facing compass 0. */
  SimulatedRobot(String drive) {
    this(ReferenceRobots.named(drive), new Pose(Vector2.ZERO, compass(0)));
  }

  /** Returns a robot 25% heavier, with 20% less grip and twice the delay. */
  static RobotDescription worsened(RobotDescription robot) {
    Drivetrain wheels = robot.drivetrain();
    return robot
        .withBody(robot.body().withMass(robot.body().mass().times(1.25)))
        .withDrivetrain(
            new Drivetrain(
                wheels.kind(), wheels.wheels(), 0.8 * wheels.grip(), 0.8 * wheels.sideGrip()))
        .withDelay(robot.delay().times(2));
  }

  void onEachTick(Runnable work) {
    eachTick = work;
  }

  void tick() {
    simulator.write(devices.outputs());
    devices.outputs().clearRequests();
    read();
    eachTick.run();
  }

  @CanIgnoreReturnValue
  Status run(Action action) {
    action.start();
    for (int ticks = 0; ticks < 60_000; ticks++) {
      Status status = action.step(devices.inputs().dt());
      if (status.ended()) {
        return status;
      }
      tick();
    }
    throw new AssertionError(action + " never ended");
  }

  void rest(double seconds) {
    run(Actions.waitFor(new Time(seconds)));
  }

  double seconds() {
    return simulator.time().seconds();
  }

  Pose truth() {
    return simulator.truePose();
  }

  double inchesFrom(Vector2 point) {
    return truth().position().distanceTo(point).inches();
  }

  double degreesFrom(Rotation heading) {
    return truth().heading().minus(heading).abs().degrees();
  }

  /** Returns the degrees truly turned since a tick, counter-clockwise positive. */
  double netTurn(int since) {
    return turns(since).sum();
  }

  /** Returns the degrees truly turned since a tick, either way. */
  double totalTurn(int since) {
    return turns(since).map(Math::abs).sum();
  }

  double inchesDriven() {
    return IntStream.range(1, trail.size())
        .mapToDouble(i -> trail.get(i).position().distanceTo(trail.get(i - 1).position()).inches())
        .sum();
  }

  private DoubleStream turns(int since) {
    return IntStream.range(since + 1, trail.size())
        .mapToDouble(i -> trail.get(i).heading().minus(trail.get(i - 1).heading()).degrees());
  }

  private void read() {
    simulator.read(devices.inputs());
    odometry.update();
    drive.update();
    trail.add(simulator.truePose());
  }
}
