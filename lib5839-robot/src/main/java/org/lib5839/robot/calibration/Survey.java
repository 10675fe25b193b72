package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.inches;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.units.Length;
import org.lib5839.robot.calibration.Prompt.Task;

/**
 * The moves that show a robot's geometry. Its own sensors give only ratios, so a tape measure gives
 * the scale of length, and whole turns between touches of a wall give that of heading.
 */
final class Survey {
  private static final double QUARTER_TURN = Math.PI / 2;
  private static final double FIRST_SPEED = 0.7;
  private static final int LAST_TURNS = -3;
  private static final int ATTEMPTS = 3;
  // How far a tape reading may be from the robot's count: at first, and once its scale is known.
  private static final double FIRST_SLACK = 0.12;
  private static final double LATER_SLACK = 0.006;
  private static final double MOST_SCALE_ERROR = 0.4;
  private static final double SIDEWAYS_DOUBT = 0.12;

  private final Rig rig;
  private final Layout layout;
  private final Dialog dialog;
  private final Pilot pilot;
  private final Tracker tracker;
  private final Lane lane;
  private final Wall wall;
  private final Tape tape;
  private final List<Leg> legs = new ArrayList<>();
  private final List<Integer> wholeTurns = new ArrayList<>();

  Survey(Rig rig, Layout layout, Dialog dialog, Pilot pilot) {
    this.rig = rig;
    this.layout = layout;
    this.dialog = dialog;
    this.pilot = pilot;
    tracker = pilot.tracker();
    lane = pilot.lane();
    wall = new Wall(pilot, layout);
    tape = new Tape(layout, dialog, pilot);
  }

  /** Runs it, from a robot that the person has just put against the wall. */
  void run() {
    pilot.rest(0.5);
    wall.meet(0);
    pilot.setAtWall();
    pilot.takeSamples();
    firstTrip();
    secondTrip();
    thirdTrip();
  }

  /** Returns the fit of each IMU's scale, or of the wheels' if there is none. */
  List<CalibrationResult.Fit> headingFits() {
    if (layout.imus().isEmpty()) {
      return List.of(heading().describe(Optional.empty()));
    }
    return IntStream.range(0, layout.imus().size())
        .mapToObj(
            i ->
                new HeadingFit(legs, wholeTurns, sample -> sample.imu(i))
                    .describe(Optional.of(layout.imus().get(i))))
        .toList();
  }

  GeometryFit geometry() {
    return new GeometryFit(layout, legs, heading().scale());
  }

  /** It goes only half way and slowly, since its sense of distance may be well out. */
  private void firstTrip() {
    pilot.moveTo(lane.far() / 2, FIRST_SPEED);
    tape(FIRST_SLACK, Tape.Spot.MIDDLE);
    spin(1, 0);
    refit();
    tracker.setTrust(Blend.Trust.PODS);
    returnToWall(1, 0);
  }

  private void secondTrip() {
    pilot.moveTo(lane.far());
    // The tape is the largest error of all, so the longest run is measured twice.
    tape(LATER_SLACK, Tape.Spot.LEFT_CORNER, Tape.Spot.RIGHT_CORNER);
    double doubt = 0;
    if (layout.isHolonomic() && layout.hasSidewaysPod()) {
      double stop = lane.far() / 3;
      doubt = SIDEWAYS_DOUBT * (lane.far() - stop);
      turn(-QUARTER_TURN);
      move(stop);
      turn(QUARTER_TURN);
    }
    returnToWall(0, doubt);
  }

  private void thirdTrip() {
    double doubt = 0;
    if (layout.hasSidewaysPod()) {
      int firstLeg = legs.size();
      move(lane.near());
      turn(-QUARTER_TURN);
      if (layout.isHolonomic()) {
        move(lane.far() / 2);
      } else {
        slideByHand();
        doubt = SIDEWAYS_DOUBT * (tracker.position().x() - lane.near());
      }
      turn(QUARTER_TURN);
      if (!layout.isHolonomic() && layout.imus().isEmpty()) {
        returnToWall(0, doubt);
        findTwistOfSlide(legs.subList(firstLeg, legs.size()));
        doubt = 0;
      }
    }
    spin(LAST_TURNS, doubt);
    returnToWall(LAST_TURNS, doubt);
  }

  /** Dragged tyres miss a twist, but the robot began and ended this trip square to the wall. */
  private void findTwistOfSlide(List<Leg> trip) {
    double counted = trip.stream().mapToDouble(leg -> leg.turn(layout::turn)).sum();
    trip.replaceAll(leg -> leg.kind() == Leg.Kind.DRAGGED ? leg.withUnseenTurn(-counted) : leg);
  }

  /** A spin leaves the heading out by its error of scale, so it is made close to the wall. */
  private void spin(int turns, double doubt) {
    move(lane.near() + doubt);
    turn(turns * Angles.TURN);
  }

  private void move(double gap) {
    pilot.moveTo(gap);
    endLeg(Leg.Kind.ROLLING, OptionalDouble.empty());
  }

  private void turn(double radians) {
    pilot.turn(radians);
    endLeg(Leg.Kind.ROLLING, OptionalDouble.empty());
  }

  private void returnToWall(int turns, double doubt) {
    move(Wall.STAND_OFF + doubt);
    wall.meet(doubt);
    endLeg(Leg.Kind.INTO_WALL, OptionalDouble.of(0));
    wholeTurns.add(turns);
    pilot.setAtWall();
    refit();
  }

  private void tape(double slack, Tape.Spot... spots) {
    pilot.rest(0.25);
    for (Tape.Spot spot : spots) {
      double gap = tape.measure(spot, slack);
      endLeg(Leg.Kind.ROLLING, OptionalDouble.of(gap));
      tracker.setGap(gap);
      pilot.tick();
    }
    refit();
  }

  /** A tank cannot drive its sideways pod round, so the person does. */
  private void slideByHand() {
    Length distance = inches(Math.rint(Words.toInches(lane.middle() - lane.near())));
    String text =
        Words.format(
            "Slide the robot about %.0f in to its own left, straight away from the wall. Step out of the lane, then press Enter, and it will drive on.",
            distance.inches());
    pilot.rest(0.1);
    tracker.setTrust(Blend.Trust.PODS_WHILE_DRAGGED);
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      dialog.ask(
          attempt == 0
              ? new Prompt(Task.SLIDE_LEFT, distance, text)
              : Prompt.of(Task.CORRECT, text),
          pilot::idle);
      double slid = tracker.position().x() - lane.near();
      if (slid > 0.6 * distance.si() && slid < 1.5 * distance.si()) {
        endLeg(Leg.Kind.DRAGGED, OptionalDouble.empty());
        tracker.setTrust(Blend.Trust.PODS);
        return;
      }
      text =
          Words.format(
              "The robot counted %.0f in of the %.0f. If the slide was not as asked, correct it now. Then press Enter.",
              Words.toInches(slid), distance.inches());
    }
    throw new Doubt("no pod counted the slide; check that they touch the floor");
  }

  private void endLeg(Leg.Kind kind, OptionalDouble gap) {
    List<Sample> samples = pilot.takeSamples();
    if (!samples.isEmpty()) {
      legs.add(new Leg(kind, samples, gap, 0));
    }
  }

  private HeadingFit heading() {
    return new HeadingFit(legs, wholeTurns, layout::turn);
  }

  /** Steers by what has been learnt so far, unless that is past belief. */
  private void refit() {
    rig.brake();
    // The brakes are sent before the sums, which may take a slow computer several ticks.
    pilot.tick();
    GeometryFit fit = geometry();
    for (Roller roller : layout.rollers(pilot.tick())) {
      if (!(Math.abs(fit.unknown(roller.scale()) - 1) <= MOST_SCALE_ERROR)) {
        throw new Doubt(
            "the counts of %s make no sense; check that it rolls freely and keeps to the floor",
            roller.name());
      }
    }
    tracker.setGeometry(fit.unknowns(), heading().scale());
  }
}
