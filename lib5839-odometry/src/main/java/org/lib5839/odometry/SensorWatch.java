package org.lib5839.odometry;

import static org.lib5839.core.units.Units.inches;

import org.lib5839.core.Alerts;
import org.lib5839.odometry.MotionSensor.Role;

/**
 * Judges one pod or gyro against what the other sensors say that it should have counted. It is
 * suspect for as long as it stays still, or goes the other way, while the robot moves.
 */
final class SensorWatch {
  private static final int FEWEST_STEPS = 3;
  // A jammed pod may rattle by a count, but a gyro that changes at all is not frozen.
  private static final double RATTLE_METERS = 6e-5;
  private static final double STUCK = 0.05;
  private static final double ALIKE = 0.3;
  // The share of the witnesses' own travel by which badly measured ones may be out.
  private static final double WITNESS_ERROR = 0.02;

  final int index;
  final MotionSensor sensor;

  /** What each sensor's step adds to this one's, by the most trusted of the others. */
  final double[] witnesses;

  /** Whether those are all pods and gyros, which do not slip. */
  boolean hasSureWitness;

  /** The latest step, which the caller fills in before {@link #note}. */
  final Testimony step = new Testimony();

  /** Once benched, what it failed to count before the latest step, which the others now supply. */
  double owed;

  private final double rattle;
  private final double sureEvidence;
  private final double wheelEvidence;
  private final Alarm unplugged;
  private final Alarm calibrating;
  private final Alarm stuck;
  private final Alarm reversed;
  private final Testimony still = new Testimony();
  private final Testimony backwards = new Testimony();
  private final Testimony onBench = new Testimony();

  SensorWatch(int index, Layout layout, Alerts alerts) {
    this.index = index;
    sensor = layout.sensors[index];
    witnesses = new double[layout.sensors.length];
    boolean gyro = sensor.role == Role.GYRO;
    rattle = gyro ? 0 : RATTLE_METERS;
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

  /** Returns whether a step needs no {@link #note}, because it moved the way that it should. */
  boolean isClearedBy(double counted, double expected) {
    return !isBenched() && Math.abs(counted) > rattle && counted * expected > 0;
  }

  void note() {
    if (isBenched()) {
      onBench.add(step);
      return;
    }
    extend(still, Math.abs(step.counted) <= rattle);
    extend(backwards, step.counted * step.expected <= 0);
  }

  void clear() {
    if (still.steps + backwards.steps + onBench.steps > 0) {
      still.clear();
      backwards.clear();
      onBench.clear();
    }
  }

  /** Returns whether it has been still, or gone backwards, while the others say otherwise. */
  boolean looksGuilty() {
    return isStill(still.expected) || isBackwards();
  }

  /**
   * Takes it out of use if the evidence is enough, and says whether it did.
   *
   * @param wheelsSee whether drive wheels can break a tie between it and its witnesses
   * @param alone whether no other sensor looks as guilty
   */
  boolean benchIfGuilty(boolean wheelsSee, boolean alone) {
    if (isStill(still.expected) && isProven(still, wheelsSee, alone)) {
      bench(stuck, still, still.expected - step.expected);
    } else if (isBackwards() && isProven(backwards, wheelsSee, alone)) {
      bench(reversed, backwards, backwards.expected - step.expected);
    } else if (sensor.role == Role.POD && isStill(still.byWheels) && areWheelsSure(still)) {
      // Pods that have all left the floor vouch for each other, but wheels that grip know better.
      bench(stuck, still, still.byWheels - step.byWheels);
    }
    return isBenched();
  }

  /** Puts it back into use once it has counted as it should for long enough. */
  void rejoinIfHealthy() {
    double expected = Math.abs(onBench.expected);
    boolean enough = expected > (hasSureWitness ? sureEvidence : wheelEvidence);
    boolean agrees = enough && Math.abs(onBench.counted - onBench.expected) < ALIKE * expected;
    // Moving at all clears a stuck sensor, since wheels that slip would never agree with it.
    if (agrees || (stuck.isRaised() && Math.abs(onBench.counted) > sureEvidence)) {
      stuck.set(false);
      reversed.set(false);
    }
    if (enough || !isBenched()) {
      clear();
    }
  }

  private void extend(Testimony run, boolean goesOn) {
    if (goesOn) {
      run.add(step);
    } else {
      run.clear();
    }
  }

  private void bench(Alarm alarm, Testimony run, double shouldHaveCounted) {
    owed = shouldHaveCounted - (run.used - step.used);
    alarm.set(true);
    clear();
  }

  private boolean isProven(Testimony run, boolean wheelsSee, boolean alone) {
    if (!hasSureWitness) {
      return areWheelsSure(run);
    }
    if (wheelsSee) {
      return Math.abs(run.expected) > sureEvidence
          && Math.abs(run.byWheels - run.expected) < Math.abs(run.byWheels - run.counted)
          && run.steps >= FEWEST_STEPS;
    }
    return alone
        && Math.abs(run.expected) > sureEvidence + WITNESS_ERROR * run.witnessTravel
        && run.steps >= FEWEST_STEPS;
  }

  private boolean areWheelsSure(Testimony run) {
    return Math.abs(run.byGrippingWheels) > wheelEvidence + WITNESS_ERROR * run.witnessTravel
        && run.steps >= FEWEST_STEPS;
  }

  private boolean isStill(double should) {
    return Math.abs(still.counted) < STUCK * Math.abs(should);
  }

  private boolean isBackwards() {
    return Math.abs(backwards.counted + backwards.expected) < ALIKE * Math.abs(backwards.expected);
  }
}
