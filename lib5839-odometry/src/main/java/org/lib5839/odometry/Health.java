package org.lib5839.odometry;

import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.lib5839.core.Alerts;
import org.lib5839.odometry.MotionSensor.Response;
import org.lib5839.odometry.MotionSensor.Role;

/**
 * Decides on each tick which sensors to trust. When it takes one out of use, it also works out the
 * motion that was lost while the evidence built up.
 */
final class Health {
  private static final double GRIPPING = 0.4;
  private static final double SLIP_SECONDS = 0.2;
  private static final double SLIP_RAISE_SPEED = 0.35;
  private static final double SLIP_CLEAR_SPEED = 0.1;
  private static final double LEVER_METERS = 0.15;
  private static final double GYRO_LEAP = Math.toRadians(8);

  final Debt debt = new Debt();

  private final Layout layout;
  private final DoubleSupplier strain;
  private final SensorWatch[] watches;
  private final Alarm slipping;
  private long trusted;
  private long benched;
  private boolean anyInDoubt;
  private Weights all;
  private Weights wheels;
  private double wheelForward;
  private double wheelLeft;
  private double wheelTurn;
  private double slipForward;
  private double slipLeft;
  private double slipTurn;

  /** The strain is the drive's push as a share of its grip, or NaN if that is unknown. */
  Health(Layout layout, Alerts alerts, DoubleSupplier strain) {
    this.layout = layout;
    this.strain = strain;
    watches =
        IntStream.range(0, layout.sensors.length)
            .filter(i -> !Layout.has(layout.wheels, i))
            .mapToObj(i -> new SensorWatch(i, layout, alerts))
            .toArray(SensorWatch[]::new);
    slipping =
        new Alarm(
            alerts, "wheels/slipping", "the drive wheels are slipping; the robot may be blocked");
    all = layout.weights(0);
    wheels = all;
  }

  /**
   * Returns which of the candidates to trust for this step.
   *
   * @param raw each sensor's step as it reported it
   * @param steps the same with the gyros' known errors taken out
   * @param comparable whether the robot moved, over a step short enough to judge
   */
  long check(long candidates, double[] raw, double[] steps, boolean comparable) {
    trust(candidates & ~benched);
    wheelForward = Weights.dot(wheels.forward, steps);
    wheelLeft = Weights.dot(wheels.left, steps);
    wheelTurn = Weights.dot(wheels.turn, steps);
    long leapt = 0;
    anyInDoubt = false;
    for (SensorWatch watch : watches) {
      watch.reportPresence();
      if (!Layout.has(candidates, watch.index)) {
        watch.clear();
      } else if (comparable) {
        leapt |= compare(watch, raw[watch.index], steps) ? 0 : 1L << watch.index;
      }
    }
    if (anyInDoubt) {
      judge();
    }
    trust(candidates & ~benched & ~leapt);
    return trusted;
  }

  /** Returns the weights of the sensors that the latest check trusted. */
  Weights weights() {
    return all;
  }

  /** Compares the drive wheels with the motion that was settled on. */
  void checkSlip(double forward, double left, double turn, double seconds) {
    double keep = SLIP_SECONDS / (SLIP_SECONDS + seconds);
    boolean seen = wheels.seesTravel && wheels.seesTurn;
    slipForward = keep * (slipForward + (seen ? wheelForward - forward : 0));
    slipLeft = keep * (slipLeft + (seen && wheels.seesLeft ? wheelLeft - left : 0));
    slipTurn = keep * (slipTurn + (seen ? wheelTurn - turn : 0));
    double slip = Math.abs(slipForward) + Math.abs(slipLeft) + LEVER_METERS * Math.abs(slipTurn);
    slipping.set(slip > SLIP_SECONDS * (slipping.isRaised() ? SLIP_CLEAR_SPEED : SLIP_RAISE_SPEED));
  }

  /** Forgets motion that is owed, for a pose that has been declared afresh. */
  void forgive() {
    debt.clear();
    for (SensorWatch watch : watches) {
      watch.clear();
    }
  }

  // Returns false for a gyro that has leapt, as one does that restarts its count.
  private boolean compare(SensorWatch watch, double raw, double[] steps) {
    Response response = watch.sensor.response;
    double byWheels =
        response.forward() * wheelForward
            + response.left() * wheelLeft
            + response.turn() * wheelTurn;
    double should = Weights.dot(watch.witnesses, steps);
    double counted = raw == 0 ? 0 : steps[watch.index];
    if (watch.sensor.role == Role.GYRO
        && wheels.seesTurn
        && Math.abs(counted) > GYRO_LEAP + 2 * Math.max(Math.abs(should), Math.abs(byWheels))) {
      watch.clear();
      return false;
    }
    if (watch.isClearedBy(counted, should)) {
      watch.clear();
      return true;
    }
    Testimony step = watch.step;
    step.counted = counted;
    step.used = steps[watch.index];
    step.expected = should;
    step.witnessTravel = 0;
    for (int i = 0; i < steps.length; i++) {
      step.witnessTravel += Math.abs(watch.witnesses[i] * steps[i]);
    }
    step.byWheels = byWheels;
    boolean gripping = wheels.seesTravel && wheels.seesTurn && strain.getAsDouble() < GRIPPING;
    step.byGrippingWheels = gripping ? byWheels : 0;
    watch.note();
    anyInDoubt = true;
    return true;
  }

  private void judge() {
    int suspectPods = 0;
    for (SensorWatch watch : watches) {
      suspectPods += watch.sensor.role == Role.POD && watch.looksGuilty() ? 1 : 0;
    }
    for (SensorWatch watch : watches) {
      int i = watch.index;
      boolean alone = suspectPods == (watch.sensor.role == Role.POD ? 1 : 0);
      if (watch.isBenched()) {
        watch.rejoinIfHealthy();
      } else if (watch.benchIfGuilty(wheels.seesTravel && wheels.seesTurn, alone)) {
        debt.add(all.forward[i] * watch.owed, all.left[i] * watch.owed, all.turn[i] * watch.owed);
      }
      benched = watch.isBenched() ? benched | 1L << i : benched & ~(1L << i);
    }
  }

  private void trust(long mask) {
    if (mask == trusted) {
      return;
    }
    trusted = mask;
    all = layout.weights(mask);
    wheels = layout.weights(mask & layout.wheels);
    for (SensorWatch watch : watches) {
      Weights others = layout.weights(mask & ~(1L << watch.index));
      Response response = watch.sensor.response;
      double fromWheels = 0;
      for (int i = 0; i < watch.witnesses.length; i++) {
        watch.witnesses[i] =
            response.forward() * others.forward[i]
                + response.left() * others.left[i]
                + response.turn() * others.turn[i];
        fromWheels += Layout.has(layout.wheels, i) ? Math.abs(watch.witnesses[i]) : 0;
      }
      watch.hasSureWitness =
          fromWheels < 0.05
              && others.seesTurn
              && (others.seesTravel || watch.sensor.role == Role.GYRO)
              && (others.seesLeft || Math.abs(response.left()) < 0.05);
    }
  }
}
