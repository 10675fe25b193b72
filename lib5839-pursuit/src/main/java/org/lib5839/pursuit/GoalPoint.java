package org.lib5839.pursuit;

import org.lib5839.chassis.DriveGains;
import org.lib5839.chassis.internal.Numbers;
import org.lib5839.chassis.internal.RobotState;

/**
 * The point that pure pursuit chases: further ahead at speed, and nearer before a bend. Past a
 * leg's end it runs straight on.
 */
final class GoalPoint {
  private static final double LEAST_LOOKAHEAD = 0.075;
  private static final double MOST_LOOKAHEAD = 0.5;
  // The lookahead in time, as a multiple of the time that the robot takes to answer a new turn
  // rate.
  private static final double LOOKAHEAD_LAGS = 3;
  // The most that the path may turn, in radians, between the robot and the goal.
  private static final double MOST_TURN = 0.6;

  private final double lookaheadSeconds;

  /** The goal from the robot on the field, and the square of that distance. */
  double dx;

  double dy;
  double squared;

  /** The goal from the nearest point of the leg. */
  double chordX;

  double chordY;

  GoalPoint(DriveGains gains) {
    lookaheadSeconds = LOOKAHEAD_LAGS / gains.turnRate();
  }

  void update(Progress progress, RobotState state) {
    Leg leg = progress.leg;
    double from = Numbers.clamp(progress.along, leg.along[progress.piece], leg.length());
    double least =
        Math.max(
            LEAST_LOOKAHEAD,
            Math.min(
                MOST_LOOKAHEAD,
                0.6 * lookaheadSeconds * state.speed() + Math.abs(progress.offset)));
    double distance =
        from
            + Math.max(
                least,
                Math.min(MOST_LOOKAHEAD, LEAST_LOOKAHEAD / 2 + lookaheadSeconds * state.speed()));
    int piece = leg.pieceAfter(progress.piece, from + least);
    double direction = progress.at(leg.direction);
    while (piece < leg.size - 2 && leg.along[piece + 1] < distance) {
      piece++;
      if (Math.abs(leg.direction[piece] - direction) > MOST_TURN) {
        distance = leg.along[piece];
      }
    }
    double fraction = leg.fraction(piece, distance);
    double beyond = Math.max(0, distance - leg.length());
    double x = Leg.between(leg.x, piece, fraction) + beyond * leg.cos[leg.size - 1];
    double y = Leg.between(leg.y, piece, fraction) + beyond * leg.sin[leg.size - 1];
    dx = x - state.x;
    dy = y - state.y;
    squared = Math.max(1e-6, dx * dx + dy * dy);
    chordX = x - progress.x;
    chordY = y - progress.y;
  }

  /** Returns the goal's bearing from whichever end of a tank leads, counter-clockwise. */
  double bearing(RobotState state, double sign) {
    return Math.atan2(sign * state.left(dx, dy), sign * state.forward(dx, dy));
  }
}
