package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.core.control.Feedforward;
import org.lib5839.core.description.Body;
import org.lib5839.core.geometry.Twist;
import org.lib5839.core.geometry.Vector2;

/** Backs the robot gently into the wall, until it stands square against it. */
final class Wall {
  /** The metres that a robot which is a little askew needs to stop short of the wall. */
  static final double STAND_OFF = inches(4).si();

  private static final double APPROACH_SPEED = 0.25;
  // The push, as the acceleration that it would give a free robot. Tyres hold twice this.
  private static final double PUSH = 2.6;
  private static final double STILL_SECONDS = 0.12;
  private static final double STILL_METERS = 0.002;
  private static final double STILL_RADIANS = Math.toRadians(0.15);
  private static final double MOST_SECONDS = 6;

  private final Pilot pilot;
  private final Layout layout;
  private final Tracker tracker;

  Wall(Pilot pilot, Layout layout) {
    this.pilot = pilot;
    this.layout = layout;
    tracker = pilot.tracker();
  }

  /** Meets the wall, which may be up to some metres from where the tracker has it. */
  void meet(double doubt) {
    Feedforward feedforward = pilot.feedforward();
    double push = Math.min(2 * APPROACH_SPEED, PUSH * feedforward.kA() / feedforward.kV());
    double limit = doubt + STAND_OFF;
    pilot.prepare(Pilot.FORWARD);
    pushUntilStill(new Twist(-Math.min(push, APPROACH_SPEED), 0, 0), limit);
    if (layout.isSwerve() || !layout.isHolonomic()) {
      // Tyres would stay askew under a straight push. Rollers would slide along the wall in a
      // pivot.
      pivot(1, push, limit);
      pivot(-1, push, limit);
    } else {
      pushUntilStill(new Twist(-push, 0, 0), limit);
    }
    pilot.rest(STILL_SECONDS);
    if (tracker.position().x() > doubt + STAND_OFF / 2) {
      throw new Doubt("the robot stopped short of the wall; clear whatever is behind it");
    }
  }

  /** Swings the other back corner into the wall, about the left (1) or right (-1) one. */
  private void pivot(int side, double push, double limit) {
    Body body = layout.robot().body();
    double rate = -side * push / body.width().si();
    Twist motion =
        new Twist(rate * side * body.width().si() / 2, rate * body.length().si() / 2, rate);
    pilot.prepare(motion);
    pushUntilStill(motion, limit);
  }

  private void pushUntilStill(Twist velocity, double limit) {
    Vector2 place = tracker.position();
    double heading = tracker.heading();
    // The robot is given a moment to get going.
    double still = -STILL_SECONDS;
    for (double elapsed = 0; still < STILL_SECONDS; ) {
      pilot.wheels().drive(velocity, pilot.feedforward().kS());
      double seconds = pilot.tick().seconds();
      elapsed += seconds;
      still += seconds;
      if (tracker.position().minus(place).norm() > STILL_METERS
          || Math.abs(tracker.heading() - heading) > STILL_RADIANS) {
        place = tracker.position();
        heading = tracker.heading();
        still = Math.min(still, 0);
      }
      if (tracker.position().x() < -limit || elapsed > MOST_SECONDS) {
        throw new Doubt("the robot found no wall behind it; start with its back against one");
      }
    }
  }
}
