package org.lib5839.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.lib5839.core.Require;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/**
 * The simulated robot as a {@link MechanismModel} sees it. Directions are those of the description,
 * after any reversal. A motor that is geared to nothing spins freely.
 */
public final class Rig {
  private final RobotDescription robot;
  private final Chassis chassis;
  private final Map<Port, MotorModel> motors;
  private final Sensors sensors;
  private final CommandLink link;
  private final RandomGenerator random;
  private final List<Shaft> shafts = new ArrayList<>();

  Rig(
      RobotDescription robot,
      Chassis chassis,
      Map<Port, MotorModel> motors,
      Sensors sensors,
      CommandLink link,
      RandomGenerator random) {
    this.robot = robot;
    this.chassis = chassis;
    this.motors = motors;
    this.sensors = sensors;
    this.link = link;
    this.random = random;
  }

  /** Returns the robot as it truly is. */
  public RobotDescription robot() {
    return robot;
  }

  /** Returns random numbers that follow from the run's seed. */
  public RandomGenerator random() {
    return random;
  }

  /** Adds a shaft at rest at angle zero, with an inertia in kg·m². */
  public Shaft newShaft(double inertia) {
    Shaft shaft = new Shaft(inertia);
    shafts.add(shaft);
    return shaft;
  }

  /**
   * Takes a motor off whatever it turns, a wheel included, and gears it to a shaft through the
   * robot's gear efficiency.
   *
   * @param gearRatio turns of the shaft for each turn of the motor's output; negative turns it back
   */
  public void couple(Port motor, Shaft shaft, double gearRatio) {
    Require.positive("the size of a gear ratio", Math.abs(gearRatio));
    MotorModel model = motor(motor);
    model.couple(
        shaft, (model.spec().reversed() ? -1 : 1) / gearRatio, robot.body().gearEfficiency());
  }

  /** Takes a motor off whatever it turns. */
  public void uncouple(Port motor) {
    motor(motor).uncouple();
  }

  /** Gears a motor of the drivetrain to its wheel again. */
  public void coupleToWheel(Port motor) {
    if (!chassis.couple(motor(motor))) {
      throw new IllegalArgumentException(
          "the motor on " + motor + " has no wheel; use a drivetrain motor");
    }
  }

  /** Returns whether a valve is now high, which follows the program after the delay. */
  public boolean isHigh(Port valve) {
    return sensors.on(valve, PlainSensor.class, "valve").isPlugged() && link.isHigh(valve);
  }

  /**
   * Makes an encoder follow an angle in radians, which is also a rotation sensor's absolute angle.
   */
  public void mountEncoder(Port encoder, DoubleSupplier radians) {
    sensors.on(encoder, EncoderSensor.class, "encoder").followAbsolute(radians);
  }

  /** Sets a reading of a switch, an analog sensor or an optical sensor, until it is set again. */
  public void setReading(Port sensor, Reading reading, double value) {
    sensors.on(sensor, PlainSensor.class, "switch, analog or optical sensor").set(reading, value);
  }

  void turnShafts(double seconds) {
    for (int i = 0; i < shafts.size(); i++) {
      shafts.get(i).step(seconds);
    }
  }

  private MotorModel motor(Port port) {
    MotorModel motor = motors.get(port);
    if (motor == null) {
      throw new IllegalArgumentException(
          "the simulated robot has no motor on " + port + "; use a port from its description");
    }
    return motor;
  }
}
