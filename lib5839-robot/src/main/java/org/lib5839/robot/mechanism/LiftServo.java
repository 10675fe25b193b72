package org.lib5839.robot.mechanism;

import static org.lib5839.core.units.Units.milliseconds;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.control.Pid;
import org.lib5839.core.control.PidGains;
import org.lib5839.core.control.TrapezoidProfile;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.mechanism.LiftSpec;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.tuning.TunableNumber;
import org.lib5839.core.units.Time;

/** Makes a lift follow a trapezoid profile to a goal. It works in metres, or radians for an arm. */
final class LiftServo {
  /**
   * How briskly a lift moves.
   *
   * @param speed the share that it uses of the speed at which it can raise its load
   * @param rampTime from rest to that speed
   */
  record Pace(double speed, Time rampTime) {
    Pace {
      Require.between("a lift's share of its speed", speed, 0.05, 1);
      Require.positive("a lift's ramp time", rampTime);
    }
  }

  private static final double USUAL_SPEED = 0.9;
  private static final double QUICKEST_RAMP_SECONDS = 0.12;
  private static final double HOMING_SPEED = 0.25;

  /**
   * The share of the spare torque that ramps use. The rest can stop a load that is half as heavy
   * again.
   */
  private static final double RAMP_TORQUE = 0.3;

  private final boolean arm;
  private final double delay;
  private final double fullSpeed;
  private final double fullVolts;
  private final Pid pid;
  private final Tunable<PidGains> gains;
  private final Tunable<Feedforward> feedforward;
  private final Tunable<Pace> pace;
  private TrapezoidProfile profile = new TrapezoidProfile(1, 1);
  private TrapezoidProfile.State goal = TrapezoidProfile.State.at(0);
  private TrapezoidProfile.State setpoint = goal;
  private double strain;

  /** Derives the gains and pace from the spec, and makes them tunable under the lift's name. */
  LiftServo(MotorizedMechanism lift, LiftSpec<?> spec) {
    Motors motors = lift.motors();
    RobotDescription robot = lift.robot().devices().description();
    arm = spec.isArm();
    delay = robot.delay().seconds();
    double scale = spec.travelPerRadian();
    Feedforward shaft = motors.model(spec.load().inertia(), spec.load().torque());
    Feedforward model =
        new Feedforward(shaft.kS(), shaft.kV() / scale, shaft.kA() / scale, shaft.kG());
    double spareVolts = motors.fullVolts() - model.kG() - model.kS();
    fullSpeed = Math.min(spec.gearbox().maxSpeed().si() * scale, spareVolts / model.kV());
    double spareTorque =
        robot.body().gearEfficiency() * spec.gearbox().maxTorque() - spec.load().torque();
    double acceleration = RAMP_TORQUE * scale * spareTorque / spec.load().inertia();
    Time ramp = seconds(Math.max(QUICKEST_RAMP_SECONDS, USUAL_SPEED * fullSpeed / acceleration));
    pace = lift.tunable("pace", new Pace(USUAL_SPEED, ramp));

    // The delay limits the loop's rate. The derivative damps a load that the motors alone would
    // not.
    double rate = 0.4 / (delay + 0.015);
    double kD = model.kA() * rate * 1.3;
    double kP = rate * (model.kV() + kD / 2);
    pid = new Pid(new PidGains(kP, kP * rate / 3, kD));
    fullVolts = motors.fullVolts();
    pid.integrateWithin(motors.fullVolts() / 2 / kP).filterDerivative(milliseconds(10));
    gains = lift.tunable("gains", pid.gains()).onChange(pid::setGains);
    feedforward = lift.tunable("feedforward", model);
  }

  List<TunableNumber> gains() {
    return gains.numbers();
  }

  double goal() {
    return goal.position();
  }

  double setpoint() {
    return setpoint.position();
  }

  /** Returns the volts that the PID wanted to add or take away on the latest tick. */
  double strain() {
    return strain;
  }

  boolean isAtGoal() {
    return setpoint.position() == goal.position() && setpoint.velocity() == 0;
  }

  double secondsToGoal() {
    return profile.duration(setpoint, goal).seconds();
  }

  /** Returns the nearest place at which the profile can come to rest. */
  double stoppingPlace() {
    double velocity = setpoint.velocity();
    return setpoint.position() + velocity * Math.abs(velocity) / (2 * profile.maxAcceleration());
  }

  /** Starts the profile afresh from where the lift is, and keeps the goal. */
  void restartAt(double position) {
    setpoint = TrapezoidProfile.State.at(position);
    strain = 0;
    pid.reset();
  }

  void setGoal(double position) {
    goal = position == goal.position() ? goal : TrapezoidProfile.State.at(position);
  }

  /** Takes the pace as it is tuned now, at a share of its speed. */
  void setThrottle(double share) {
    double speed = pace.get().speed() * fullSpeed;
    profile = new TrapezoidProfile(share * speed, speed / pace.get().rampTime().seconds());
  }

  /** Advances the profile, and returns this tick's volts. */
  double follow(double position, double closeEnough, Time dt) {
    double before = setpoint.velocity();
    if (!isAtGoal()) {
      setpoint = profile.sample(setpoint, goal, dt);
    }
    double velocity = setpoint.velocity();
    double acceleration = (velocity - before) / dt.seconds();
    // The motors act after a delay, so the lift should be where the profile was that long ago.
    double lag = delay + dt.seconds();
    double due = setpoint.position() - velocity * lag + acceleration * lag * lag / 2;
    double ahead = predict(position, velocity, acceleration);
    double feedback =
        pid.limitOutput(-fullVolts - ahead, fullVolts - ahead)
            .update(due, velocity - acceleration * lag, position, dt);
    strain = Math.max(Math.abs(feedback), Math.abs(pid.gains().kP() * pid.error()));
    double error = goal.position() - position;
    // Friction holds it just short of its goal for longer than the integral should have to wait.
    double nudge =
        isAtGoal() && Math.abs(error) > closeEnough
            ? Math.copySign(feedforward.get().kS(), error)
            : 0;
    return feedback + nudge + ahead;
  }

  /** Returns the volts to creep at a share of the homing speed, which push gently at a stop. */
  double creep(double share, double position, double velocity) {
    double wanted = share * HOMING_SPEED * fullSpeed;
    return predict(position, wanted, 0) + feedforward.get().kV() * (wanted - velocity) / 2;
  }

  /** Returns a generous time in which to creep a distance. */
  double secondsToCreep(double distance) {
    return 1 + 2 * distance / (HOMING_SPEED * fullSpeed);
  }

  private double predict(double position, double velocity, double acceleration) {
    return arm
        ? feedforward.get().armVolts(position, velocity, acceleration)
        : feedforward.get().volts(velocity, acceleration);
  }
}
