package org.lib5839.system.mechanism;

import static org.lib5839.core.units.Units.seconds;

import java.util.Map;
import java.util.function.Function;
import org.lib5839.cli.sim.SimulatedRobot;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.MechanismSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.robot.Job;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.sim.ReferenceRobots;
import org.lib5839.sim.mechanism.SimulatedMechanisms;

/** One mechanism on a drivetrain, under the whole loop, in driver control. */
final class Workshop<M> implements AutoCloseable {
  static final Drivetrain DRIVETRAIN = ReferenceRobots.boosted().drivetrain();

  final SimulatedRobot sim;
  final SimulatedMechanisms truth;
  M mechanism;

  Workshop(Function<Robot, M> controller, MechanismSpec... specs) {
    this(controller, describe(specs), describe(specs));
  }

  Workshop(Function<Robot, M> controller, RobotDescription described, RobotDescription built) {
    RobotProgram program =
        new RobotProgram() {
          @Override
          public RobotDescription describe() {
            return described;
          }

          @Override
          public void initialize(Robot robot) {
            mechanism = controller.apply(robot);
          }
        };
    sim =
        Simulation.of(() -> program)
            .seed(5)
            .simulator(world -> world.trueRobot(built).walls(false))
            .start();
    truth = sim.simulator().mechanisms();
    sim.setMode(Mode.DRIVER);
    pass(0.05);
  }

  /** With no pods or IMU, so that odometry rests on the drive motors. */
  static RobotDescription describe(MechanismSpec... specs) {
    return RobotDescription.of("test", ReferenceRobots.boosted().body(), DRIVETRAIN).with(specs);
  }

  Job start(Action action) {
    return sim.robot().actions().start(action);
  }

  Status run(Action action) {
    return finish(start(action), () -> {});
  }

  Status finish(Job job, Runnable eachTick) {
    if (!job.status().ended()) {
      sim.runUntil(
          () -> {
            eachTick.run();
            return job.status().ended();
          },
          seconds(30));
    }
    return job.status();
  }

  void pass(double time) {
    sim.runFor(seconds(time));
  }

  double now() {
    return sim.simulator().time().seconds();
  }

  Map<String, String> alerts() {
    return sim.robot().alerts().active();
  }

  boolean isPowered(int port) {
    MotorMode mode = sim.outputs().motorMode(Port.smart(port));
    return mode != MotorMode.BRAKE && mode != MotorMode.COAST;
  }

  @Override
  public void close() {
    sim.close();
  }
}
