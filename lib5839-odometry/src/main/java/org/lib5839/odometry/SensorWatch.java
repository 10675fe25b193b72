package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.core.Alerts;
import org.lib5839.odometry.MotionSensor.Role;

/**
 * Judges one pod or gyro against what the other sensors say that it should have counted. It is
 * suspect for as long as it stays still or goes the other way, and never while the robot is still.
 */
final class SensorWatch {
  private static final int FEWEST_TICKS = 3;
  private static final double CONTRARY = 0.1;
  private static final double STUCK = 0.03;
  private static final double ALIKE = 0.3;
  // The share of the witnesses' own travel by which badly measured ones may be out.
  private static final double WITNESS_ERROR = 0.02;

  final int index;
  final MotionSensor sensor;

  /** What each sensor's step adds to this one's, by the most trusted of the others. */
  final double[] witnesses;

  /** Whether those are all pods and gyros, which do not slip. */
  boolean hasSureWitness;

  /** What it failed to count while suspect, before the latest step, which others can supply. */
  double owed;

  private final double sureEvidence;
  private final double wheelEvidence;
  private final Alarm unplugged;
  private final Alarm calibrating;
  private final Alarm stuck;
  private final Alarm reversed;
  private int ticks;
  private boolean changed;
  private double reported;
  private double expected;
  private double byWheels;
  private double byGrippingWheels;
  private double witnessTravel;
  private double owedByWheels;
  private double latestShortfall;
  private double latestShortfallByWheels;

  SensorWatch(int index, Layout layout, Alerts alerts) {
    this.index = index;
    sensor = layout.sensors[index];
    witnesses = new double[layout.sensors.length];
    boolean gyro = sensor.role == Role.GYRO;
    sureEvidence = gyro ? Math.toRadians(1.5) : inches(0.15).meters();
    wheelEvidence = gyro ? Math.toRadians(8) : inches(1.5).meters();
    unplugged = Alarm.of(alerts, sensor, "unplugged", "has no reading; check its cable");
    calibrating = Alarm.of(alerts, sensor, "calibrating", "is calibrating; keep the robot still");
    stuck =
        gyro
            ? Alarm.of(alerts, sensor, "frozen", "does not change as the robot turns; replug it")
            : Alarm.of(
                alerts, sensor, "stuck", "is still as the robot moves; check its spring and cable");
    reversed =
        Alarm.of(alerts, sensor, "reversed", "counts backwards; reverse it in the description");
  }

  boolean isBenched() {
    return stuck.isRaised() || reversed.isRaised();
  }

  void reportPresence() {
    calibrating.set(sensor.calibrating);
    unplugged.set(!sensor.hasReading() && !sensor.calibrating);
  }

  /** Returns whether this step keeps it under suspicion, or on the bench. */
  boolean isInDoubt(double counted, double should) {
    return isBenched() || counted * should <= CONTRARY * should * should;
  }

  /**
   * Adds a doubtful step to the evidence.
   *
   * @param used the step that the estimate was given
   * @param counted the same, but zero if the sensor's reading did not change
   * @param travel the sum of the sizes of the witnesses' parts in {@code should}
   */
  void note(
      double used, double counted, double should, double wheels, boolean gripping, double travel) {
    owed += latestShortfall;
    owedByWheels += latestShortfallByWheels;
    latestShortfall = should - used;
    latestShortfallByWheels = wheels - used;
    ticks++;
    reported += counted;
    changed |= counted != 0;
    expected += should;
    byWheels += wheels;
    byGrippingWheels += gripping ? wheels : 0;
    witnessTravel += travel;
  }

  void clear() {
    ticks = 0;
    changed = false;
    reported = 0;
    expected = 0;
    byWheels = 0;
    byGrippingWheels = 0;
    witnessTravel = 0;
    owed = 0;
    owedByWheels = 0;
    latestShortfall = 0;
    latestShortfallByWheels = 0;
  }

  /** Returns whether it has been still, or gone backwards, while the others say otherwise. */
  boolean looksGuilty() {
    return !isBenched() && ticks > 0 && expected != 0 && (isStill(expected) || isBackwards());
  }

  /**
   * Takes it out of use if the evidence is enough, and says whether it did.
   *
   * @param wheelsSee whether drive wheels can break a tie between it and its witnesses
   * @param alone whether no other sensor looks as guilty
   */
  boolean benchIfGuilty(boolean wheelsSee, boolean alone) {
    if (ticks < FEWEST_TICKS) {
      return false;
    }
    double allowance = WITNESS_ERROR * witnessTravel;
    boolean wheelsAgainst = Math.abs(byWheels - expected) < Math.abs(byWheels - reported);
    boolean wheelsSure = Math.abs(byGrippingWheels) > wheelEvidence + allowance;
    boolean proven =
        hasSureWitness
            ? Math.abs(expected) > sureEvidence + allowance && (wheelsSee ? wheelsAgainst : alone)
            : wheelsSure;
    if (proven && looksGuilty()) {
      (isStill(expected) ? stuck : reversed).set(true);
    } else if (sensor.role == Role.POD && wheelsSure && isStill(byWheels)) {
      // Pods that have all left the floor vouch for each other, but wheels that grip know better.
      owed = owedByWheels;
      stuck.set(true);
    }
    return isBenched();
  }

  /** Puts it back into use once it has counted as it should for long enough. */
  void rejoinIfHealthy() {
    boolean enough = Math.abs(expected) > (hasSureWitness ? sureEvidence : wheelEvidence);
    boolean agrees = enough && Math.abs(reported - expected) < ALIKE * Math.abs(expected);
    // Moving at all clears a stuck sensor, since wheels that slip would never agree with it.
    if (agrees || (stuck.isRaised() && Math.abs(reported) > sureEvidence)) {
      stuck.set(false);
      reversed.set(false);
    }
    if (enough || !isBenched()) {
      clear();
    }
  }

  private boolean isStill(double should) {
    // A jammed pod may rattle by a count, but a gyro that changes at all is not frozen.
    return sensor.role == Role.GYRO ? !changed : Math.abs(reported) <= STUCK * Math.abs(should);
  }

  private boolean isBackwards() {
    return Math.abs(reported + expected) < ALIKE * Math.abs(expected);
  }
}
