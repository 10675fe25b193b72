package org.lib5839.cli.internal.dashboard;

import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.path.Strays;
import org.lib5839.cli.sim.RoutineRun;
import org.lib5839.cli.sim.Simulation;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.device.Devices;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.core.units.Time;
import org.lib5839.dashboard.PathTrials;
import org.lib5839.odometry.RobotLocalizer;
import org.lib5839.pursuit.Path;
import org.lib5839.pursuit.Trajectory;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.RobotStatus;

/**
 * Drives the planner's paths at full speed on a fresh copy of the team's program, so with its
 * localizer, its mechanisms and the actions that it binds to events.
 */
final class SimulatedTrials implements PathTrials {
  private static final String ROUTINE = "the planner's path";
  // These are in the running program's description already.
  private static final String DESCRIPTION_TUNING = "robot/";
  private static final Time SPARE_TIME = seconds(10);

  private final Project project;

  SimulatedTrials(Project project) {
    this.project = project;
  }

  @Override
  public Result drive(Path path, RobotStatus program) {
    RoutineRun run =
        Simulation.of(
                Project.of(
                    () -> new OnePath(project.newProgram(), program, path), project.folder()))
            .loop(loop -> tuneAs(program, loop))
            .run(ROUTINE);
    // The routine may have waited for the robot to be ready.
    int end = (int) run.trace().stream().filter(moment -> !moment.done()).count();
    int start =
        Math.max(0, end - (int) Math.round(run.result().time().seconds() / Backend.TICK.seconds()));
    List<Pose> poses = run.trace().stream().skip(start).map(RoutineRun.Moment::truePose).toList();
    return new Result(
        run.result(), Strays.between(path, poses.stream().map(Pose::position).toList()), poses);
  }

  /** Takes the tuning as it is now, saved or not. */
  private static void tuneAs(RobotStatus program, LoopBuilder loop) {
    loop.startWith(Messages.file("tuning.txt", TuningFile.EMPTY.text()));
    program.tunables().stream()
        .filter(
            number ->
                number.value() != number.defaultValue()
                    && !number.name().startsWith(DESCRIPTION_TUNING))
        .forEach(number -> loop.startWith(Messages.tune(number.name(), number.value())));
  }

  private record OnePath(RobotProgram team, RobotStatus running, Path path)
      implements RobotProgram {
    @Override
    public RobotDescription describe() {
      return running.description();
    }

    @Override
    public FieldMap field() {
      return running.field();
    }

    @Override
    public RobotLocalizer localizer(Devices devices) {
      return team.localizer(devices);
    }

    @Override
    public void initialize(Robot robot) {
      team.initialize(robot);
      Trajectory plan = Trajectory.plan(path, running.paths().model());
      Pose start = plan.states().get(0).pose();
      robot
          .autos()
          .add(ROUTINE, auto -> auto.run(robot.drive().follow(path)))
          .startingAt(start.position(), start.heading())
          .within(plan.duration().times(2).plus(SPARE_TIME))
          .neverMirrored();
    }
  }
}
