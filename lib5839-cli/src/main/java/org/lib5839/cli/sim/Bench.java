package org.lib5839.cli.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lib5839.cli.internal.LoopRunner;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Message;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.robot.Autos;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Messages;
import org.lib5839.robot.Robot;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.log.LogWriter;
import org.lib5839.robot.log.Telemetry;
import org.lib5839.sim.Simulator;
import org.lib5839.sim.SimulatorBuilder;

/** One program and one simulator, joined for one run. */
final class Bench {
  private static final double STILL_METERS_PER_SECOND = 0.05;
  private static final double STILL_RADIANS_PER_SECOND = 0.2;

  private final RobotLoop loop;
  private final Simulator simulator;
  private final boolean placedByHand;
  private final List<Message> posted = new ArrayList<>();
  private volatile @Nullable Thread loopThread;
  private Optional<Pose> shownStart = Optional.empty();
  private BiConsumer<Robot, Simulator> observer = (robot, truth) -> {};
  private int autosRevision = -1;
  private boolean drivenInAutonomous;
  private boolean logged;

  Bench(
      LoopBuilder builder,
      Optional<String> routine,
      Optional<Pose> start,
      Consumer<SimulatorBuilder> settings) {
    placedByHand = start.isPresent();
    routine.ifPresent(name -> builder.startWith(Messages.select(name)));
    loop = builder.onPlaced(this::place).build();
    routine.ifPresent(loop.robot().autos()::named);
    SimulatorBuilder world = Simulator.builder(loop.description()).field(loop.robot().field());
    start.ifPresent(world::startAt);
    settings.accept(world);
    simulator = world.build();
  }

  RobotLoop loop() {
    return loop;
  }

  Simulator simulator() {
    return simulator;
  }

  boolean isLogged() {
    return logged;
  }

  void logTo(LogWriter writer) {
    loop.logTo(writer);
    logged = true;
  }

  void observe(BiConsumer<Robot, Simulator> next) {
    observer = observer.andThen(next);
  }

  void logTruth() {
    Telemetry log = loop.simulationLog();
    log.add("TruePose", Pose.class, simulator::truePose);
    log.add("Pieces", Pose[].class, () -> simulator.piecePoses().toArray(new Pose[0]));
    log.add("OtherRobots", Pose[].class, () -> simulator.otherRobotPoses().toArray(new Pose[0]));
  }

  /** Adds a message to the next tick. Call it only while the loop waits for that tick. */
  void post(Message message) {
    posted.add(message);
  }

  void run(BooleanSupplier beforeTick, Consumer<Outputs> afterTick) {
    if (logged) {
      logTruth();
    }
    LoopRunner.run(loop, backend(beforeTick, afterTick));
  }

  /** Returns the backend, which asks before each tick whether to go on, and tells after it. */
  Backend backend(BooleanSupplier beforeTick, Consumer<Outputs> afterTick) {
    return new Backend() {
      @Override
      public boolean read(Inputs inputs) {
        loopThread = Thread.currentThread();
        if (!beforeTick.getAsBoolean()) {
          return false;
        }
        simulator.read(inputs);
        while (!posted.isEmpty()) {
          inputs.add(posted.remove(0));
        }
        return true;
      }

      @Override
      public void write(Outputs outputs) {
        simulator.write(outputs);
        // The loop's watchdog writes too, in the middle of a slow tick.
        if (Thread.currentThread().equals(loopThread)) {
          noteDriving();
          observer.accept(loop.robot(), simulator);
          afterTick.accept(outputs);
        }
      }
    };
  }

  /** Puts a disabled robot on the selected routine's start, whenever that changes. */
  void standAtStart() {
    Autos autos = loop.robot().autos();
    if (autos.revision() != autosRevision && loop.robot().mode() == Mode.DISABLED) {
      autosRevision = autos.revision();
      Optional<Pose> start =
          autos.selected().flatMap(routine -> routine.info().start()).map(autos.mirror()::apply);
      if (!start.equals(shownStart)) {
        shownStart = start;
        start.filter(pose -> simulator.field().contains(pose.position())).ifPresent(this::place);
        post(Messages.standAtStart());
      }
    }
  }

  private void noteDriving() {
    if (loop.robot().mode() != Mode.AUTONOMOUS) {
      drivenInAutonomous = false;
    } else if (!drivenInAutonomous) {
      drivenInAutonomous = loop.robot().readiness().isReady() && isMoving();
    }
  }

  private boolean isMoving() {
    ChassisVelocity velocity = simulator.trueVelocity();
    return velocity.speed().si() > STILL_METERS_PER_SECOND
        || Math.abs(velocity.omega()) > STILL_RADIANS_PER_SECOND;
  }

  /** Does what a team does before a match. A pose declared after driving is only a correction. */
  private void place(Pose pose) {
    if (!placedByHand && !drivenInAutonomous) {
      simulator.teleport(pose);
    }
  }
}
