package org.lib5839.cli.sim;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.lib5839.cli.Project;
import org.lib5839.cli.internal.DriveSwap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.robot.Alliance;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Remote;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.log.LogWriter;
import org.lib5839.robot.log.LogWriters;
import org.lib5839.sim.ScheduledFault;
import org.lib5839.sim.Simulator;
import org.lib5839.sim.SimulatorBuilder;

/**
 * A team's program on its simulated field. A test of a routine is
 *
 * <pre>{@code
 * RoutineRun run = Simulation.of(MyRobot::new).seed(3).run("match");
 * assertTrue(run.succeeded(), run.toString());
 * }</pre>
 *
 * <p>Each run has a fresh program, which reads the project's tuning and paths and saves nothing.
 */
public final class Simulation {
  private final Project project;
  private final List<Consumer<LoopBuilder>> loopSettings = new ArrayList<>();
  private final List<Consumer<SimulatorBuilder>> simulatorSettings = new ArrayList<>();
  private final List<Supplier<LogWriter>> writers = new ArrayList<>();
  private final List<BiConsumer<Robot, Simulator>> observers = new ArrayList<>();
  private Optional<Pose> start = Optional.empty();
  private long seed;

  private Simulation(Project project) {
    this.project = project;
  }

  /** Returns the simulation of a program, whose project is the working directory in a test. */
  public static Simulation of(Supplier<? extends RobotProgram> program) {
    return of(Project.of(program));
  }

  /** Returns the simulation of a project. */
  public static Simulation of(Project project) {
    return new Simulation(project);
  }

  /** Sets the seed of the sensors' hidden errors and noise. Default: 0. */
  @CanIgnoreReturnValue
  public Simulation seed(long value) {
    seed = value;
    return this;
  }

  /** Selects the alliance. Default: red. */
  @CanIgnoreReturnValue
  public Simulation alliance(Alliance alliance) {
    return loop(loop -> loop.startWith(Messages.select(alliance)));
  }

  /** Swaps in a reference drivetrain: tank, mecanum, boosted, x or swerve. */
  @CanIgnoreReturnValue
  public Simulation drive(String name) {
    return loop(loop -> DriveSwap.apply(name, loop, project.folder()));
  }

  /** Schedules a fault, such as {@code "imu-unplug@3.5"}. */
  @CanIgnoreReturnValue
  public Simulation fault(String nameAtSeconds) {
    ScheduledFault fault = ScheduledFault.parse(nameAtSeconds);
    return simulator(simulator -> simulator.fault(fault));
  }

  /** Puts the robot here, wherever the routine believes that it starts. */
  @CanIgnoreReturnValue
  public Simulation placeAt(Pose pose) {
    start = Optional.of(pose);
    return this;
  }

  /** Logs the next run to a writer. */
  @CanIgnoreReturnValue
  public Simulation logTo(LogWriter writer) {
    writers.add(() -> writer);
    return this;
  }

  /** Logs the next run to a new or empty file. */
  @CanIgnoreReturnValue
  public Simulation logTo(Path file) {
    // Opened late, so that a program which will not start leaves no empty file.
    writers.add(
        () -> {
          try {
            return LogWriters.file(file);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
    return this;
  }

  /** Calls an observer at the end of every tick, on the loop's thread, with the truth beside it. */
  @CanIgnoreReturnValue
  public Simulation onTick(BiConsumer<Robot, Simulator> observer) {
    observers.add(observer);
    return this;
  }

  /** Changes anything else of the simulator, such as the robot as it was really built. */
  @CanIgnoreReturnValue
  public Simulation simulator(Consumer<SimulatorBuilder> setting) {
    simulatorSettings.add(setting);
    return this;
  }

  /** Changes anything else of the loop, such as the folder that it may save in. */
  @CanIgnoreReturnValue
  public Simulation loop(Consumer<LoopBuilder> setting) {
    loopSettings.add(setting);
    return this;
  }

  /** Runs a routine at full speed, until half a second after it ends or its time is up. */
  public RoutineRun run(String routine) {
    return run(Optional.of(routine));
  }

  /** Like {@link #run(String)}, for the program's first routine. */
  public RoutineRun run() {
    return run(Optional.empty());
  }

  private RoutineRun run(Optional<String> routine) {
    Bench bench = bench(headless(), routine);
    RoutineWatch watch = new RoutineWatch(bench);
    bench.run(watch::goesOn, outputs -> watch.tickEnded());
    return watch.finish();
  }

  /** Switches the robot on, disabled, for a test that drives it step by step. Close it after. */
  public SimulatedRobot start() {
    return new SimulatedRobot(bench(headless(), Optional.empty()));
  }

  /** Returns the simulation to be run in real time, with the project's files watched and saved. */
  public LiveSimulation live() {
    return new LiveSimulation(this, project.folder());
  }

  Bench liveBench(Remote remote, Optional<String> routine) {
    return bench(
        RobotLoop.builder(project.newProgram()).folder(project.folder()).remote(remote), routine);
  }

  private LoopBuilder headless() {
    return RobotLoop.builder(project.newProgram()).readOnlyFolder(project.folder()).simulatedTime();
  }

  private Bench bench(LoopBuilder loop, Optional<String> routine) {
    loopSettings.forEach(setting -> setting.accept(loop));
    Bench bench =
        new Bench(
            loop,
            routine,
            start,
            simulator -> {
              simulator.seed(seed);
              simulatorSettings.forEach(setting -> setting.accept(simulator));
            });
    observers.forEach(bench::observe);
    writers.forEach(writer -> bench.logTo(writer.get()));
    writers.clear();
    return bench;
  }
}
