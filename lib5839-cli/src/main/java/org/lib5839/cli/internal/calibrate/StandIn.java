package org.lib5839.cli.internal.calibrate;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.radians;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.ChassisVelocity;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.Backend;
import org.lib5839.core.units.Length;
import org.lib5839.core.units.Time;
import org.lib5839.robot.calibration.Guide;
import org.lib5839.robot.calibration.Prompt;
import org.lib5839.sim.Simulator;

/**
 * Plays the person in a simulated calibration: brisk, and about as accurate as a careful student.
 * It sees where the robot stands, as a person does, and tells the program only what a tape shows.
 */
final class StandIn implements Guide {
  private static final double TICK = Backend.TICK.seconds();
  private static final double REACTION_SECONDS = 0.5;
  private static final double PLACING_SECONDS = 3;
  private static final double WALKING_SECONDS = 3;
  private static final double READING_SECONDS = 3;
  private static final double SWIVEL_SECONDS = 0.8;
  private static final double TAPE_SIGMA_INCHES = 1.0 / 16;
  // An arm, as a spring and damper of limited strength.
  private static final double STIFFNESS = 1800;
  private static final double DAMPING = 150;
  private static final double MOST_NEWTONS = 160;
  private static final double TWIST_STIFFNESS = 40;
  private static final double TWIST_DAMPING = 3;
  private static final double MOST_NEWTON_METERS = 20;

  /** A task under way. Its step takes the share of its time that has gone. */
  private record Chore(double seconds, DoubleConsumer step, Supplier<String> answer) {}

  private final Simulator simulator;
  private final RobotDescription robot;
  private final SplittableRandom random;
  private @Nullable Chore chore;
  private double elapsed;
  private Time lastAnswer = Time.ZERO;

  StandIn(Simulator simulator, RobotDescription robot, long seed) {
    this.simulator = simulator;
    this.robot = robot;
    random = new SplittableRandom(seed).split();
  }

  /** Returns the x of the wall that the lane starts from. The lane runs along +x, about y = 0. */
  static double wall(FieldMap field) {
    return -field.width().si() / 2;
  }

  @Override
  public void ask(Prompt prompt) {
    boolean atTheRobot = simulator.time().minus(lastAnswer).seconds() < REACTION_SECONDS;
    elapsed = -REACTION_SECONDS;
    double distance = prompt.distance().si() * (1 + 0.05 * random.nextGaussian());
    double astray = inches(0.6).si() * random.nextGaussian();
    double askew = Math.toRadians(2.5) * random.nextGaussian();
    chore =
        switch (prompt.task()) {
          case PLACE -> new Chore(PLACING_SECONDS, share -> {}, this::place);
          case SWIVEL_MODULES -> swivel();
          case PUSH_FORWARD -> move(distance, astray, askew);
          case SLIDE_LEFT -> move(astray, distance, askew);
          case TURN_LEFT ->
              move(astray, inches(0.6).si() * random.nextGaussian(), Math.PI / 2 + 3 * askew);
          case CORRECT -> new Chore(REACTION_SECONDS, share -> {}, () -> "");
          case MEASURE_GAP ->
              new Chore(
                  atTheRobot ? READING_SECONDS : WALKING_SECONDS + READING_SECONDS,
                  share -> {},
                  () -> measure(prompt.distance()));
        };
  }

  /** Does a tick's work, and returns a line if it types one. */
  Optional<String> act() {
    if (chore == null) {
      return Optional.empty();
    }
    elapsed += TICK;
    if (elapsed < chore.seconds()) {
      chore.step().accept(Math.max(0, elapsed / chore.seconds()));
      return Optional.empty();
    }
    String line = chore.answer().get();
    chore = null;
    lastAnswer = simulator.time();
    return Optional.of(line);
  }

  private String place() {
    double askew = Math.toRadians(random.nextDouble(-2, 2));
    Body body = robot.body();
    double clear =
        body.width().si() / 2 * Math.abs(askew) + inches(random.nextDouble(0.02, 0.3)).si();
    simulator.teleport(
        Pose.ofSi(
            wall(simulator.field()) + body.length().si() / 2 + clear,
            inches(random.nextDouble(-1, 1)).si(),
            askew));
    return "";
  }

  private String measure(Length toTheLeft) {
    Vector2 back =
        simulator.truePose().toField(new Vector2(-robot.body().length().si() / 2, toTheLeft.si()));
    double gap = meters(back.x() - wall(simulator.field())).inches();
    long sixteenths = Math.round(16 * (gap + TAPE_SIGMA_INCHES * random.nextGaussian()));
    return sixteenths / 16 + (sixteenths % 16 == 0 ? "" : " " + sixteenths % 16 + "/16");
  }

  private Chore swivel() {
    List<WheelSpec> wheels = robot.drivetrain().wheels();
    double[] angles =
        random.doubles(wheels.size(), Math.toRadians(75), Math.toRadians(105)).toArray();
    return new Chore(
        SWIVEL_SECONDS * wheels.size(),
        share -> {
          int module = (int) (share * wheels.size());
          double step = share > 0 ? angles[module] * TICK / SWIVEL_SECONDS : 0;
          simulator.swivel(wheels.get(module).name(), radians(step));
        },
        () -> "");
  }

  private Chore move(double forward, double left, double turn) {
    Pose from = simulator.truePose();
    Vector2 to = from.toField(new Vector2(forward, left));
    return new Chore(
        1.4 + 1.5 * Math.hypot(forward, left),
        share -> {
          // The hands arrive a little early, and hold the robot there.
          double done = (1 - Math.cos(Math.PI * Math.min(1, share / 0.8))) / 2;
          pull(
              new Pose(
                  from.position().interpolate(to, done),
                  from.heading().plus(radians(done * turn))));
        },
        () -> "");
  }

  private void pull(Pose wanted) {
    Pose pose = simulator.truePose();
    ChassisVelocity velocity = simulator.trueVelocity();
    Vector2 force =
        wanted
            .position()
            .minus(pose.position())
            .times(STIFFNESS)
            .minus(
                new Vector2(velocity.vx(), velocity.vy()).rotatedBy(pose.heading()).times(DAMPING));
    double torque =
        TWIST_STIFFNESS * wanted.heading().minus(pose.heading()).radians()
            - TWIST_DAMPING * velocity.omega();
    simulator.push(force.direction(), Math.min(MOST_NEWTONS, force.norm()), Backend.TICK);
    simulator.twist(
        Math.max(-MOST_NEWTON_METERS, Math.min(MOST_NEWTON_METERS, torque)), Backend.TICK);
  }
}
