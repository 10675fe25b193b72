package org.lib5839.chassis;

import org.lib5839.chassis.internal.Dynamics;
import org.lib5839.core.Require;
import org.lib5839.core.control.Feedforward;
import org.lib5839.core.description.Body;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.units.AngularVelocity;
import org.lib5839.core.units.Current;
import org.lib5839.core.units.LinearAcceleration;
import org.lib5839.core.units.LinearVelocity;
import org.lib5839.core.units.Mass;
import org.lib5839.core.units.Time;

/**
 * What the controllers and the planner believe about a drivetrain's physics. {@link #of} derives it
 * from the robot's description, and the {@code with} methods put measured values in.
 *
 * @param backEmfScale the volts that a given speed really takes, over what the motors' data says
 * @param currentLimit what the Brain allows each motor
 */
public record DriveModel(
    Drivetrain drivetrain, Body body, Time delay, double backEmfScale, Current currentLimit) {
  public DriveModel {
    Require.between("the drive's delay in seconds", delay.seconds(), 0, 0.2);
    Require.positive("the drive's back-EMF scale", backEmfScale);
    Require.positive("the drive's current limit", currentLimit);
  }

  /** Returns the model that a robot's description implies. */
  public static DriveModel of(RobotDescription robot) {
    return new DriveModel(
        robot.drivetrain(),
        robot.body(),
        robot.delay(),
        1,
        Cartridge.sharedCurrentLimit(robot.devices(MotorSpec.class).size()));
  }

  /** Returns the speed forward when the motors are at their cap. */
  public LinearVelocity topSpeed() {
    return new LinearVelocity(new Dynamics(this).maxSpeed(1, 0, 0));
  }

  /** Returns the rate of turning on the spot when the motors are at their cap. */
  public AngularVelocity topTurnRate() {
    return new AngularVelocity(new Dynamics(this).maxSpeed(0, 0, 1));
  }

  /**
   * Returns the greatest acceleration forward that the motors' current and the tyres' grip allow,
   * before drag.
   */
  public LinearAcceleration topAcceleration() {
    return new LinearAcceleration(new Dynamics(this).maxAcceleration(1, 0, 0));
  }

  /**
   * Returns the volts on every motor that drive the robot straight: to start it, per m/s, and per
   * m/s².
   */
  public Feedforward feedforward() {
    return new Dynamics(this).feedforward(/* turning= */ false);
  }

  /**
   * Returns the volts on every motor that turn the robot on the spot: to start it, per rad/s, and
   * per rad/s².
   */
  public Feedforward turnFeedforward() {
    return new Dynamics(this).feedforward(/* turning= */ true);
  }

  /**
   * Returns the model whose {@link #feedforward()} is this, by way of its drag, back-EMF and mass.
   */
  public DriveModel withFeedforward(Feedforward measured) {
    Feedforward perUnit = withBody(1, body.inertia(), 1).feedforward();
    return new DriveModel(
            drivetrain,
            body,
            delay,
            backEmfScale * Require.positive("kV", measured.kV()) / perUnit.kV(),
            currentLimit)
        .withBody(
            Require.positive("kA", measured.kA()) / perUnit.kA(),
            body.inertia(),
            Require.notNegative("kS", measured.kS()) / perUnit.kS());
  }

  /**
   * Returns the model that takes this many volts per rad/s² to turn on the spot, by way of its
   * inertia.
   */
  public DriveModel withTurnKA(double kA) {
    return withBody(
        body.mass().si(),
        body.inertia() * Require.positive("the turning kA", kA) / turnFeedforward().kA(),
        body.rollingDrag());
  }

  /**
   * Returns this model with another coefficient of friction. The side grip changes in proportion.
   */
  public DriveModel withGrip(double grip) {
    return withDrivetrain(
        new Drivetrain(
            drivetrain.kind(),
            drivetrain.wheels(),
            grip,
            drivetrain.sideGrip() * grip / drivetrain.grip()));
  }

  /** Returns this model with another time from a sensor's sample until a motor acts on it. */
  public DriveModel withDelay(Time newDelay) {
    return new DriveModel(drivetrain, body, newDelay, backEmfScale, currentLimit);
  }

  private DriveModel withDrivetrain(Drivetrain other) {
    return new DriveModel(other, body, delay, backEmfScale, currentLimit);
  }

  private DriveModel withBody(double mass, double inertia, double drag) {
    return new DriveModel(
        drivetrain,
        new Body(body.length(), body.width(), new Mass(mass), inertia, drag, body.gearEfficiency()),
        delay,
        backEmfScale,
        currentLimit);
  }
}
