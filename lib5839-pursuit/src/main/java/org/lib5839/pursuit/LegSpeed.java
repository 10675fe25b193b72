package org.lib5839.pursuit;

import org.lib5839.chassis.internal.BrakingCurve;
import org.lib5839.chassis.internal.MotionStart;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;
import org.lib5839.chassis.internal.Setpoint;
import org.lib5839.chassis.internal.Settling;

/**
 * Reads a leg's planned speed where the robot is, and eases it into a stop that a delayed loop can
 * make.
 */
final class LegSpeed {
  private static final double TAIL_TAPER = 0.5;
  // Keeps the robot creeping over the last hair's breadth, where the plan's speed is zero.
  private static final double CREEP = 0.05;

  private final Settling settling;
  private final double gain;

  LegSpeed(MotionStart start) {
    settling = Settling.ofTravel(start);
    gain = start.gains().position();
  }

  /** Sets the speed and acceleration of a setpoint whose direction of travel is set. */
  void apply(Progress place, RobotState state, Setpoint setpoint) {
    Leg leg = place.leg;
    double speed = state.vx * setpoint.travelX + state.vy * setpoint.travelY;
    double tail = leg.speedLimit[leg.size - 1] > 0 ? 0 : leg.endBraking / (gain * gain);
    double remaining = settling.aim(place.remaining());
    double here = leg.length() - place.remaining();
    setpoint.maxAcceleration = leg.maxAcceleration[place.piece];
    if (remaining < 0) {
      setpoint.approach(new BrakingCurve(leg.fastest, leg.endBraking, gain, 0), remaining, speed);
    } else if (remaining < tail && gain * remaining < planned(place, here) + CREEP) {
      setpoint.speed = gain * remaining;
      setpoint.acceleration = -gain * speed;
    } else {
      // The plan brakes steadily to the end. Reading it a little ahead near there makes room for
      // the tail.
      double lead =
          Math.max(0, tail / 2 - settling.overreach())
              * Numbers.clamp(1 - (remaining - tail) / TAIL_TAPER, 0, 1);
      double at =
          remaining < tail || planned(place, here) < planned(place, here + lead)
              ? here
              : here + lead;
      int piece = leg.pieceAfter(place.piece, at);
      double change = square(leg.speedLimit[piece + 1]) - square(leg.speedLimit[piece]);
      setpoint.speed = Math.max(planned(place, at), Math.min(CREEP, leg.fastest));
      setpoint.acceleration =
          change
              / (2 * (leg.along[piece + 1] - leg.along[piece]))
              * Numbers.clamp(speed / setpoint.speed, 0, 1.5);
    }
  }

  private static double planned(Progress place, double distance) {
    Leg leg = place.leg;
    int piece = leg.pieceAfter(place.piece, distance);
    double from = square(leg.speedLimit[piece]);
    return Math.sqrt(
        from + leg.fraction(piece, distance) * (square(leg.speedLimit[piece + 1]) - from));
  }

  private static double square(double value) {
    return value * value;
  }
}
