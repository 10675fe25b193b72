package org.lib5839.robot.till;

import static org.lib5839.core.units.Units.degreesPerSecond;
import static org.lib5839.core.units.Units.seconds;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.device.Motor;
import org.lib5839.core.units.Time;

/** One motor, or several that are commanded alike. A reading is the mean of those that give one. */
final class MotorGroup {
  private static final double ARRIVED_DEGREES = 2;
  // The speed asked for, in degrees a second, for each degree left to turn.
  private static final double APPROACH_RATE = 8;

  private final List<Motor> motors;
  private final List<Shaft> shafts;
  private final Set<Object> requirements;

  MotorGroup(List<Motor> motors) {
    this.motors = motors;
    shafts = motors.stream().map(motor -> new Shaft(motor::position)).toList();
    requirements = motors.stream().map(Motor::spec).collect(Collectors.toUnmodifiableSet());
  }

  void zero() {
    shafts.forEach(Shaft::zero);
  }

  double degrees() {
    return mean(shafts, Shaft::degrees);
  }

  double read(ToDoubleFunction<Motor> reading) {
    return mean(motors, reading);
  }

  /** Returns an action that commands each motor once, and so ends any turn that one is making. */
  Action command(Consumer<Motor> command) {
    return Actions.instant(() -> motors.forEach(command), requirements.toArray());
  }

  /** Returns an action that turns by an angle, at a share of the top speed, and holds there. */
  Action turnBy(double degrees, double share) {
    return new TurnBy(degrees, share * topSpeed());
  }

  /** Returns the time after which such a turn is not going to arrive. */
  Time patience(double degrees, double share) {
    return seconds(2 + 2 * Math.abs(degrees) / (share * topSpeed()));
  }

  private double topSpeed() {
    return motors.stream()
        .mapToDouble(motor -> motor.spec().cartridge().maxSpeed().degreesPerSecond())
        .min()
        .orElseThrow();
  }

  private static <T> double mean(List<T> members, ToDoubleFunction<T> reading) {
    double sum = 0;
    int count = 0;
    for (int i = 0; i < members.size(); i++) {
      double value = reading.applyAsDouble(members.get(i));
      if (!Double.isNaN(value)) {
        sum += value;
        count++;
      }
    }
    return count == 0 ? Double.NaN : sum / count;
  }

  private final class TurnBy implements Action {
    private final double angle;
    private final double fastest;
    private double target;

    TurnBy(double angle, double fastest) {
      this.angle = angle;
      this.fastest = fastest;
    }

    @Override
    public void start() {
      target = degrees() + angle;
    }

    @Override
    public Status step(Time dt) {
      double left = target - degrees();
      if (Double.isNaN(left)) {
        cancel();
        return Status.FAILED;
      }
      if (Math.abs(left) <= ARRIVED_DEGREES) {
        motors.forEach(Motor::hold);
        return Status.ARRIVED;
      }
      double speed = Math.max(-fastest, Math.min(fastest, APPROACH_RATE * left));
      motors.forEach(motor -> motor.setVelocity(degreesPerSecond(speed)));
      return Status.RUNNING;
    }

    @Override
    public void cancel() {
      motors.forEach(Motor::brake);
    }

    @Override
    public Set<Object> requirements() {
      return requirements;
    }
  }
}
