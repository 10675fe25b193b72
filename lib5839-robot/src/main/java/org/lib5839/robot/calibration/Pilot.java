package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.inches;
import static org.lib5839.core.units.Units.meters;
import static org.lib5839.core.units.Units.seconds;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import org.lib5839.chassis.DriveModel;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.control.TrapezoidProfile;
import org.lib5839.core.geometry.Angles;
import org.lib5839.core.geometry.Rotation;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.units.Length;

/**
 * Makes gentle moves in the lane and keeps the samples of each. The team's drive is not used, since
 * it rests on the very constants that are in doubt.
 */
final class Pilot {
  static final Twist FORWARD = new Twist(1, 0, 0);
  static final Twist TURNING = new Twist(0, 0, 1);

  private static final double TOP_SPEED = 0.95;
  private static final double ACCELERATION = 1.6;
  private static final double SIDEWAYS_ACCELERATION = 1;
  private static final double SHARE_OF_TOP_ACCELERATION = 0.35;
  private static final double TOP_TURN_RATE = 6;
  private static final double TURN_ACCELERATION = 11;
  private static final double SHARE_OF_TOP = 0.65;

  private static final double MOST_LAG = inches(7).si();
  private static final double MOST_TURN_LAG = Math.toRadians(45);
  private static final double NEAR_ENOUGH = inches(1).si();
  private static final double SQUARE_ENOUGH = Math.toRadians(3);
  private static final double SETTLING_SECONDS = 1;

  private final Rig rig;
  private final Layout layout;
  private final Lane lane;
  private final Tracker tracker;
  private final Wheels wheels;
  private final DriveModel model;
  private final Feedforward straight;
  private final Feedforward turning;
  private final double acceleration;
  private List<Sample> samples = new ArrayList<>();
  private double frictionVolts;
  private double bearing;

  Pilot(Rig rig, Layout layout, Lane lane) {
    this.rig = rig;
    this.layout = layout;
    this.lane = lane;
    tracker = new Tracker(layout);
    wheels = new Wheels(rig, layout, tracker);
    model = DriveModel.of(layout.robot());
    straight = model.feedforward();
    turning = model.turnFeedforward();
    frictionVolts = straight.kS();
    acceleration = Math.min(ACCELERATION, SHARE_OF_TOP_ACCELERATION * model.topAcceleration().si());
  }

  Tracker tracker() {
    return tracker;
  }

  Wheels wheels() {
    return wheels;
  }

  Lane lane() {
    return lane;
  }

  /** Returns the described feedforward, with the friction that has been felt so far. */
  Feedforward feedforward() {
    return new Feedforward(frictionVolts, straight.kV(), straight.kA());
  }

  /** Returns the samples since the previous call. */
  @CanIgnoreReturnValue
  List<Sample> takeSamples() {
    List<Sample> taken = samples;
    samples = new ArrayList<>();
    return taken;
  }

  /** Lets a tick pass, and stops if the robot could not come to rest inside the area. */
  @CanIgnoreReturnValue
  Sample tick() {
    Sample sample = wheels.tick();
    samples.add(sample);
    Vector2 velocity = tracker.velocity().rotatedBy(facing());
    lane.check(
        tracker.position().plus(velocity.direction().times(brakingDistance(velocity.norm()))));
    return sample;
  }

  /** Lets a tick pass while the person has the robot. */
  Sample idle() {
    Sample sample = wheels.idle();
    if (!sample.isStill()) {
      samples.add(sample);
    }
    return sample;
  }

  void rest(double seconds) {
    rig.brake();
    for (double waited = 0; waited < seconds; ) {
      waited += tick().seconds();
    }
  }

  /** Brakes, and points any modules for a motion. */
  void prepare(Twist motion) {
    rig.brake();
    wheels.steer(motion);
    rig.modules().awaitInLine(this::tick);
  }

  /** Declares that the robot stands square against the wall. */
  void setAtWall() {
    tracker.setAtWall();
    bearing = 0;
  }

  /** Takes the nearest heading that faces down the lane as the one to hold, after a free spin. */
  void faceDownLane() {
    bearing = Angles.TURN * Math.rint(tracker.heading() / Angles.TURN);
    turn(0);
  }

  /** Returns the velocity that brings the robot back to its heading and to the lane's middle. */
  Twist correction(double speedAlongLane) {
    double aside = tracker.position().y();
    if (layout.isHolonomic()) {
      Vector2 across = new Vector2(0, Numbers.clamp(-2 * aside, 0.1)).rotatedBy(facing().inverse());
      return new Twist(across.x(), across.y(), turnFeedback(bearing));
    }
    double lean = Numbers.clamp(-1.5 * aside * speedAlongLane, 0.2);
    return new Twist(0, 0, turnFeedback(bearing + lean));
  }

  /** Moves along the lane to a gap in metres, sideways if the robot is side on. */
  void moveTo(double gap) {
    moveTo(gap, TOP_SPEED);
  }

  void moveTo(double gap, double mostSpeed) {
    Vector2 along = new Vector2(Math.cos(bearing), -Math.sin(bearing));
    prepare(new Twist(along.x(), along.y(), 0));
    boolean sideways = Math.abs(along.y()) > Math.abs(along.x());
    TrapezoidProfile profile =
        new TrapezoidProfile(
            Math.min(mostSpeed, SHARE_OF_TOP * model.topSpeed().si()),
            sideways ? Math.min(acceleration, SIDEWAYS_ACCELERATION) : acceleration);
    Ramp ramp = new Ramp(profile, tracker.position().x(), gap, straight);
    double way = Math.signum(gap - tracker.position().x());
    while (!ramp.hasEnded(tracker.position().x(), NEAR_ENOUGH, SETTLING_SECONDS)) {
      double speed = ramp.command(tracker.position().x(), tracker.velocity().dot(along));
      checkLag(ramp.error(), MOST_LAG);
      checkLag(bearing - tracker.heading(), MOST_TURN_LAG);
      Twist correction = correction(ramp.speed());
      // A module's direction would be all correction at a crawl, so it steers as if going faster.
      double lead = way * Math.max(0.6, Math.abs(speed));
      wheels.steer(plus(along.times(lead), correction));
      wheels.drive(plus(along.times(speed), correction), frictionVolts);
      ramp.advance(tick().seconds());
      tracker.checkAgreement();
    }
    rig.brake();
    if (!sideways && ramp.distance() > lane.middle() / 2) {
      frictionVolts = Math.max(0, frictionVolts + straight.kV() * way * ramp.meanFeedback());
    }
  }

  /** Turns on the spot, counter-clockwise from the heading that was last asked for. */
  void turn(double radians) {
    prepare(TURNING);
    bearing += radians;
    TrapezoidProfile profile =
        new TrapezoidProfile(
            Math.min(TOP_TURN_RATE, SHARE_OF_TOP * model.topTurnRate().si()),
            // No more force at the wheels than in a straight move.
            Math.min(TURN_ACCELERATION, acceleration * straight.kA() / turning.kA()));
    Ramp ramp = new Ramp(profile, tracker.heading(), bearing, turning);
    while (!ramp.hasEnded(tracker.heading(), SQUARE_ENOUGH, SETTLING_SECONDS)) {
      double rate = ramp.command(tracker.heading(), tracker.turnRate());
      checkLag(ramp.error(), MOST_TURN_LAG);
      wheels.drive(new Twist(0, 0, rate), frictionVolts);
      ramp.advance(tick().seconds());
      tracker.checkAgreement();
    }
    rig.brake();
  }

  private double turnFeedback(double heading) {
    return Ramp.feedback(
        turning.kA() / turning.kV(), heading - tracker.heading(), -tracker.turnRate());
  }

  /** Returns how far the robot runs on with its motors shorted, against its described friction. */
  private Length brakingDistance(double speed) {
    double friction = Math.max(1e-6, straight.kS() / straight.kV());
    return meters(
        straight.kA() / straight.kV() * (speed - friction * Math.log1p(speed / friction)));
  }

  private Rotation facing() {
    return Rotation.ofRadians(tracker.heading());
  }

  private static Twist plus(Vector2 velocity, Twist more) {
    return new Twist(velocity.x() + more.dx(), velocity.y() + more.dy(), more.dtheta());
  }

  private static void checkLag(double error, double most) {
    if (!(Math.abs(error) <= most)) {
      throw new Doubt(
          "the robot did not move as it was told; check for something in its way, a jammed wheel or a flat battery");
    }
  }
}
