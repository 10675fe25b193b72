package org.lib5839.sim;

import java.util.List;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldMap;
import org.lib5839.core.geometry.Pose;
import org.lib5839.core.units.Time;

/** All that a {@link SimulatorBuilder} was told, from which each run starts. */
record Settings(
    RobotDescription described,
    RobotDescription truth,
    Pose start,
    FieldMap field,
    boolean walls,
    boolean perfectSensors,
    Time gpsLatency,
    double batteryCharge,
    Motors motors,
    List<ScheduledFault> faults,
    List<MechanismModel> mechanisms) {
  /** How the motors start, and the parts of their behaviour that no source confirms. */
  record Motors(double startCelsius, double stallHeating, Time cooling, boolean zeroVoltsCoasts) {}
}
