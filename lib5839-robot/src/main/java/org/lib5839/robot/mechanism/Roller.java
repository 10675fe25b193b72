package org.lib5839.robot.mechanism;

import static org.lib5839.core.units.Units.seconds;

import java.util.function.DoubleSupplier;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Status;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.mechanism.RollerSpec;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/** An intake, conveyor or anything else that just spins. It stops after a second's jam. */
public final class Roller extends MotorizedMechanism {
  /** Under this share of full power, friction alone may hold it still. */
  private static final double LEAST_PUSH = 0.25;

  private final Tunable<Double> runningPower;
  private double power;
  private double speed;

  /** Makes the controller of a roller in the robot's description. */
  public Roller(Robot robot, RollerSpec spec) {
    super(robot, spec, MotorMode.BRAKE, seconds(1));
    runningPower =
        tunable("power", 1.0).onChange(value -> Require.between("a roller's power", value, 0, 1));
    log("speed", DisplayUnit.RPM, () -> speed);
  }

  /** Sets it running forward, and arrives at once. */
  public Action start() {
    return set(runningPower::get);
  }

  /** Sets it running at a share of full power from -1 to 1, and arrives at once. */
  public Action start(double share) {
    Require.between("the power of " + this, share, -1, 1);
    return set(() -> share);
  }

  /** Sets it running backward, and arrives at once. */
  public Action reverse() {
    return set(() -> -runningPower.get());
  }

  /** Stops it, and arrives at once. */
  public Action stop() {
    return resting();
  }

  /** Runs it forward until this is cancelled, as by the release of a button. */
  public Action spin() {
    return spin(runningPower::get);
  }

  /** Runs it at a changing share of full power, such as a stick's, until this is cancelled. */
  public Action spin(DoubleSupplier share) {
    return command(
        () -> {},
        () -> {
          setPower(share.getAsDouble());
          return Status.RUNNING;
        },
        this::rest);
  }

  /** Runs it backward until this is cancelled. */
  public Action spinBackward() {
    return spin(() -> -runningPower.get());
  }

  /** Returns whether it is under power. */
  public boolean isRunning() {
    return power != 0;
  }

  /** Returns how fast its shaft turns, which is zero while that cannot be measured. */
  public AngularVelocity speed() {
    return new AngularVelocity(speed);
  }

  @Override
  void measure(Time dt) {
    speed = motors().speed();
  }

  @Override
  void loseTrack() {
    speed = 0;
  }

  @Override
  void control(Time dt) {
    if (detectJam(Math.abs(power) >= LEAST_PUSH, dt) || power == 0) {
      pause();
    } else {
      motors().setVolts(power * motors().fullVolts());
    }
  }

  @Override
  void rest() {
    power = 0;
  }

  private Action set(DoubleSupplier share) {
    return command(() -> setPower(share.getAsDouble()), () -> Status.ARRIVED, () -> {});
  }

  private void setPower(double share) {
    power = Double.isFinite(share) ? share : 0;
  }
}
