package org.lib5839.robot.calibration;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.io.Outputs;

/** The runs in open loop that show how the robot answers to voltage. */
final class PowerTests {
  /** How long a launch is at full voltage. */
  static final double LAUNCH_SECONDS = 0.24;

  private static final List<Integer> STAIRS = List.of(1, 2, 3, 2, 3, 2, 1);
  private static final double STAIR_SECONDS = 0.24;
  private static final double TURN_STAIR_SECONDS = 0.15;
  // One stair, as the acceleration and speed that it gives. No tyre slips and no motor limits.
  private static final double STAIR_ACCELERATION = 2.4;
  private static final double STAIR_SPEED = 0.37;
  private static final double MOST_STAIR_VOLTS = 2.6;
  private static final double TURN_SHARE = 0.6;
  private static final double DECELERATION = 3.5;

  private final Rig rig;
  private final Layout layout;
  private final Pilot pilot;
  private final Tracker tracker;
  private final Lane lane;
  private final Feedforward guess;
  private final double stairVolts;
  private final List<Trace> straight = new ArrayList<>();
  private final List<Trace> turning = new ArrayList<>();
  private final List<Trace> launches = new ArrayList<>();

  PowerTests(Rig rig, Layout layout, Pilot pilot) {
    this.rig = rig;
    this.layout = layout;
    this.pilot = pilot;
    tracker = pilot.tracker();
    lane = pilot.lane();
    guess = pilot.feedforward();
    double secondsAtOneStair = STAIR_SECONDS * STAIRS.stream().mapToInt(stair -> stair).sum();
    double speed = Math.min(STAIR_SPEED, 0.7 * (lane.far() - lane.near()) / secondsAtOneStair);
    stairVolts =
        Math.min(MOST_STAIR_VOLTS, Math.min(guess.kA() * STAIR_ACCELERATION, guess.kV() * speed));
  }

  /** Runs them, from the wall. */
  void run() {
    straight.add(stairs(Pilot.FORWARD, 1, stairVolts, STAIR_SECONDS));
    double stairsLength = tracker.position().x();
    turning.add(stairs(Pilot.TURNING, 1, TURN_SHARE * stairVolts, TURN_STAIR_SECONDS));
    turning.add(stairs(Pilot.TURNING, -1, TURN_SHARE * stairVolts, TURN_STAIR_SECONDS));
    pilot.faceDownLane();
    pilot.moveTo(Math.min(lane.far(), Math.max(stairsLength, lane.middle()) + lane.near()));
    straight.add(stairs(Pilot.FORWARD, -1, stairVolts, STAIR_SECONDS));
    // Only a pod shows how the robot moves while its wheels spin.
    if (layout.hasForwardPod()) {
      if (Math.abs(tracker.position().x() - lane.near()) > lane.near() / 2) {
        pilot.moveTo(lane.near());
      }
      launches.add(launch(1));
      launches.add(launch(-1));
    }
    pilot.takeSamples();
  }

  List<Trace> straight() {
    return straight;
  }

  List<Trace> turning() {
    return turning;
  }

  List<Trace> launches() {
    return launches;
  }

  private Trace stairs(Twist motion, int way, double step, double secondsEach) {
    Run run = new Run(motion, way);
    for (int stair : STAIRS) {
      for (double end = run.time + secondsEach; run.time < end; ) {
        run.tick(guess.kS() + stair * step);
        tracker.checkAgreement();
      }
    }
    pilot.rest(0.25);
    return run.trace;
  }

  private Trace launch(int way) {
    Run run = new Run(Pilot.FORWARD, way);
    while (run.time < LAUNCH_SECONDS) {
      run.tick(Outputs.MAX_VOLTS);
    }
    for (double speed = way * tracker.velocity().x(); speed > 0; ) {
      speed -= DECELERATION * run.tick(guess.volts(speed, -DECELERATION));
    }
    pilot.rest(0.2);
    tracker.forgive();
    return run.trace;
  }

  private final class Run {
    private final Trace trace = new Trace();
    private final Twist motion;
    private final int way;
    private final double[] rims = new double[layout.wheels().size()];
    private double time;

    Run(Twist motion, int way) {
      this.motion = motion;
      this.way = way;
      pilot.prepare(motion);
      pilot.rest(0.1);
    }

    /** Applies a voltage for a tick, and returns the tick's length. */
    @CanIgnoreReturnValue
    double tick(double volts) {
      boolean spinning = motion.dtheta() != 0;
      trace.add(
          new Trace.Point(
              time,
              way * (spinning ? tracker.heading() : tracker.forwardTotal()),
              volts,
              IntStream.range(0, rims.length).mapToObj(rig::torque).toList(),
              Arrays.stream(rims).boxed().toList()));
      // Steering adds to one side what it takes from the other, so it leaves the mean alone.
      Twist steering = pilot.correction(tracker.velocity().x());
      pilot
          .wheels()
          .driveAlike(motion, way * volts, new Twist(0, 0, spinning ? 0 : steering.dtheta()));
      Sample sample = pilot.tick();
      for (int i = 0; i < rims.length; i++) {
        Roller wheel = layout.wheel(i, sample);
        rims[i] += way * wheel.advance(tracker.unknowns(), 0) / wheel.axis().x();
      }
      time += sample.seconds();
      return sample.seconds();
    }
  }
}
