package org.lib5839.sim;

import static org.lib5839.core.units.Units.seconds;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lib5839.core.Require;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Time;

/** Sets up a {@link Simulator}. Start with {@link Simulator#builder}. */
public final class SimulatorBuilder {
  private final RobotDescription described;
  private final List<ScheduledFault> faults = new ArrayList<>();
  private final List<MechanismModel> mechanisms = new ArrayList<>();
  private RobotDescription truth;
  private long seed;
  private Pose start = Pose.ORIGIN;
  private FieldMap field = FieldMap.standard();
  private boolean walls = true;
  private boolean perfectSensors;
  private Time gpsLatency = Time.ZERO;
  private double batteryCharge = 1;
  private double motorCelsius = MotorModel.ROOM_CELSIUS;
  private double stallHeating = 0.5;
  private Time cooling = seconds(300);
  private boolean zeroVoltsCoasts = true;

  SimulatorBuilder(RobotDescription described) {
    this.described = described;
    truth = described;
  }

  /** Sets the seed from which every error and noise follows. Default: 0. */
  public SimulatorBuilder seed(long value) {
    seed = value;
    return this;
  }

  /** Sets where the robot truly starts, at rest. Default: the centre, facing +x. */
  public SimulatorBuilder startAt(Pose pose) {
    start = pose;
    return this;
  }

  /** Sets the field, with its obstacles, pieces and other robots. Default: standard and empty. */
  public SimulatorBuilder field(FieldMap map) {
    field = map;
    return this;
  }

  /** Sets whether the field has its walls, or is an endless floor. Default: walls. */
  public SimulatorBuilder walls(boolean present) {
    walls = present;
    return this;
  }

  /**
   * Sets the robot as it was really built and wired, where that differs from the description that
   * the program believes. A port that holds another kind of device than described gives no reading.
   */
  public SimulatorBuilder trueRobot(RobotDescription robot) {
    truth = robot;
    return this;
  }

  /** Removes the sensors' hidden errors, noise and quantisation, and starts each count at zero. */
  public SimulatorBuilder perfectSensors() {
    perfectSensors = true;
    return this;
  }

  /** Schedules a fault, in this run and in each after a reset. */
  public SimulatorBuilder fault(ScheduledFault fault) {
    faults.add(fault);
    return this;
  }

  /** Adds the physics of a mechanism. */
  public SimulatorBuilder mechanism(MechanismModel model) {
    mechanisms.add(model);
    return this;
  }

  /** Sets the battery's charge at the start, from 0 to 1. Default: 1. */
  public SimulatorBuilder batteryCharge(double fraction) {
    batteryCharge = Require.between("the battery's charge", fraction, 0, 1);
    return this;
  }

  /** Sets the motors' temperature at the start. They lose power from 55 °C. Default: 25 °C. */
  public SimulatorBuilder motorTemperature(double celsius) {
    motorCelsius = Require.between("the motors' temperature", celsius, 0, 100);
    return this;
  }

  /**
   * Sets how the motors heat and cool, which VEX does not publish.
   *
   * @param celsiusPerSecond the rise at the full 2.5 A; default 0.5
   * @param timeConstant that of cooling to 25 °C; default 300 s
   */
  public SimulatorBuilder motorHeating(double celsiusPerSecond, Time timeConstant) {
    stallHeating = Require.notNegative("the motors' heating", celsiusPerSecond);
    cooling =
        seconds(
            Require.between("the motors' cooling time in seconds", timeConstant.seconds(), 1, 1e6));
    return this;
  }

  /**
   * Sets whether a motor that is told exactly 0 V coasts, or brakes as at any other low voltage. No
   * source confirms either. Default: it coasts.
   */
  public SimulatorBuilder zeroVoltsCoasts(boolean coasts) {
    zeroVoltsCoasts = coasts;
    return this;
  }

  /** Sets how old a GPS fix is when it first appears, up to 1 s. No source gives it. Default: 0. */
  public SimulatorBuilder gpsLatency(Time latency) {
    gpsLatency = seconds(Require.between("the GPS latency in seconds", latency.seconds(), 0, 1));
    return this;
  }

  /**
   * Returns the simulator, in autonomous with its IMUs calibrated. It refuses a start outside the
   * walls, and a fault of a device that the robot lacks.
   */
  public Simulator build() {
    faults.forEach(scheduled -> scheduled.fault().targetOn(truth));
    return new Simulator(
        new Settings(
            described,
            truth,
            start,
            field,
            walls,
            perfectSensors,
            gpsLatency,
            batteryCharge,
            new Settings.Motors(motorCelsius, stallHeating, cooling, zeroVoltsCoasts),
            faults.stream().sorted(Comparator.comparing(ScheduledFault::at)).toList(),
            List.copyOf(mechanisms)),
        seed);
  }
}
