package org.lib5839.robot.calibration;

import static org.lib5839.core.units.Units.seconds;

import org.lib5839.core.control.Feedforward;
import org.lib5839.core.control.TrapezoidProfile;
import org.lib5839.core.control.TrapezoidProfile.State;
import org.lib5839.core.io.Backend;

/** Follows a profile on one axis. Its command is the speed at which a free robot would settle. */
final class Ramp {
  private static final double INTEGRAL_RATE = 1.6;

  private final TrapezoidProfile profile;
  private final State start;
  private final State goal;
  private final double duration;
  private final double lag;
  private double elapsed;
  private double error;
  private double integral;
  private double feedback;
  private double feedbackTotal;

  Ramp(TrapezoidProfile profile, double from, double to, Feedforward feedforward) {
    this.profile = profile;
    start = State.at(from);
    goal = State.at(to);
    duration = profile.duration(start, goal).seconds();
    lag = feedforward.kA() / feedforward.kV();
  }

  /** Returns a correction that is well damped for a robot whose speed lags by some seconds. */
  static double feedback(double lag, double error, double speedError) {
    return Math.max(5, 20 * lag) * error + Math.max(0.4, 8 * lag - 1) * speedError;
  }

  double command(double position, double velocity) {
    State wanted = at(elapsed);
    error = wanted.position() - position;
    feedback = feedback(lag, error + INTEGRAL_RATE * integral, wanted.velocity() - velocity);
    double step = Backend.TICK.seconds();
    double acceleration = (at(elapsed + step).velocity() - wanted.velocity()) / step;
    return wanted.velocity() + lag * acceleration + feedback;
  }

  void advance(double seconds) {
    elapsed += seconds;
    integral += error * seconds;
    feedbackTotal += feedback * seconds;
  }

  boolean hasEnded(double position, double tolerance, double patience) {
    boolean there = Math.abs(goal.position() - position) <= tolerance;
    return elapsed >= duration + (there ? 0 : patience);
  }

  double error() {
    return error;
  }

  double speed() {
    return at(elapsed).velocity();
  }

  double distance() {
    return Math.abs(goal.position() - start.position());
  }

  double meanFeedback() {
    return feedbackTotal / elapsed;
  }

  private State at(double time) {
    return profile.sample(start, goal, seconds(time));
  }
}
