package org.lib5839.cli.internal.calibrate;

import static org.lib5839.core.units.Units.meters;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Backend;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.tuning.TuningFile;
import org.lib5839.robot.LoopBuilder;
import org.lib5839.robot.Messages;
import org.lib5839.robot.RobotLoop;
import org.lib5839.robot.RobotProgram;
import org.lib5839.robot.calibration.Calibration;
import org.lib5839.robot.calibration.ClearArea;
import org.lib5839.robot.calibration.Guide;
import org.lib5839.sim.Simulator;

/** A calibration in the simulator, on an empty field, with a stand-in for the person. */
final class Rehearsal {
  static final String TUNING = "tuning.txt";

  /** Watches a rehearsal, or meddles with it. */
  interface Onlooker extends Guide {
    /** Is called before each tick, with the commands of the last. */
    default void beforeTick(Simulator simulator, Outputs outputs) {}

    /** Returns the line that is really typed, given the one that the stand-in means. */
    default String typed(String line) {
      return line;
    }
  }

  private final Supplier<? extends RobotProgram> program;
  private final TuningFile tuningBefore;
  private final long seed;
  private final Onlooker onlooker;
  private final Session session;
  private final RobotDescription truth;
  private final Simulator simulator;
  private final StandIn standIn;
  private final Outputs latest = new Outputs();
  private double reach;
  private double aside;

  /**
   * Sets one up.
   *
   * @param build gives the robot as it really is, from its description
   */
  Rehearsal(
      Supplier<? extends RobotProgram> program,
      TuningFile tuning,
      Session.Plan plan,
      UnaryOperator<RobotDescription> build,
      long seed,
      Onlooker onlooker) {
    this.program = program;
    this.seed = seed;
    this.onlooker = onlooker;
    tuningBefore = tuning;
    session = new Session(program.get(), plan, onlooker, loop -> startWith(tuning, loop));
    RobotDescription described = session.loop().description();
    truth = build.apply(described);
    simulator = Simulator.builder(described).trueRobot(truth).seed(seed).build();
    // As on a Brain with no competition switch.
    simulator.setMode(Mode.DRIVER);
    simulator.teleport(
        Pose.ofSi(StandIn.wall(simulator.field()) + truth.body().length().si(), 0, 0));
    standIn = new StandIn(simulator, truth, seed);
    session.addGuide(standIn);
  }

  Session session() {
    return session;
  }

  /** Runs it, once. */
  Outcome run() {
    session.loop().run(new Bench());
    TuningFile tuning = session.saveInto(tuningBefore);
    LoopBuilder nextStart = RobotLoop.builder(program.get());
    startWith(tuning, nextStart);
    return new Outcome(
        session.result(),
        tuning,
        nextStart.build().robot(),
        truth,
        simulator.sensorErrors(),
        seed,
        new ClearArea(meters(reach), meters(2 * aside)));
  }

  private static void startWith(TuningFile tuning, LoopBuilder loop) {
    loop.simulatedTime().startWith(Messages.file(TUNING, tuning.text()));
  }

  private void noteCorners() {
    Pose pose = simulator.truePose();
    for (int corner = 0; corner < 4; corner++) {
      Vector2 at =
          pose.toField(
              new Vector2(
                  truth.body().length().si() * (corner < 2 ? 0.5 : -0.5),
                  truth.body().width().si() * (corner % 2 == 0 ? 0.5 : -0.5)));
      reach = Math.max(reach, at.x() - StandIn.wall(simulator.field()));
      aside = Math.max(aside, Math.abs(at.y()));
    }
  }

  private final class Bench implements Backend {
    @Override
    public boolean read(Inputs inputs) {
      onlooker.beforeTick(simulator, latest);
      Optional<String> line = standIn.act();
      simulator.read(inputs);
      line.map(onlooker::typed).map(Calibration::answer).ifPresent(inputs::add);
      noteCorners();
      return true;
    }

    @Override
    public void write(Outputs outputs) {
      latest.copyFrom(outputs);
      simulator.write(outputs);
    }
  }
}
