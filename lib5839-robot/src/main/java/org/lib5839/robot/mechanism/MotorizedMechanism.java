package org.lib5839.robot.mechanism;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lib5839.core.Require;
import org.lib5839.core.action.Action;
import org.lib5839.core.action.Actions;
import org.lib5839.core.action.Status;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.io.MotorMode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;
import org.lib5839.core.mechanism.MotorizedSpec;
import org.lib5839.core.tuning.DisplayUnit;
import org.lib5839.core.tuning.Tunable;
import org.lib5839.core.units.Time;
import org.lib5839.robot.Robot;

/**
 * A mechanism that motors turn, which a {@link Pto} may lend it.
 *
 * <p>Any of its commands ends as {@link Status#FAILED}, with the motors stopped and an alert, if
 * all of its motors or its sensor give no reading, or if its PTO is not engaged. It ends as {@link
 * Status#STALLED} at a jam. In each case the mechanism stays stopped until the next command.
 */
public abstract sealed class MotorizedMechanism extends Mechanism
    permits Roller, Flywheel, Catapult, Lift {
  private final MotorizedSpec spec;
  private final Motors motors;
  private final @Nullable Port sensor;
  private final Reading sensorReading;
  private final double sensorSign;
  private final MotorMode restMode;
  private final Tunable<Time> jamTime;
  private boolean ownsMotors;
  private boolean sensorMissing;
  private boolean jammed;
  private Status interruption = Status.RUNNING;
  private double commandSeconds;
  private double stalledSeconds;

  MotorizedMechanism(Robot robot, MotorizedSpec spec, MotorMode restMode, Time jamTime) {
    super(robot, spec);
    this.spec = spec;
    this.restMode = restMode;
    motors = new Motors(robot.devices(), spec.gearbox());
    sensor = spec.sensors().stream().map(DeviceSpec::port).findFirst().orElse(null);
    sensorReading =
        sensor != null && sensor.isSmart() ? Reading.ENCODER_ANGLE : Reading.DIGITAL_VALUE;
    sensorSign =
        spec.sensors().stream().anyMatch(s -> s instanceof EncoderSpec e && e.reversed()) ? -1 : 1;
    ownsMotors = robot.devices().description().mechanisms().contains(spec);
    this.jamTime =
        tunable("jamTime", jamTime).onChange(time -> Require.positive("the jam time", time));
    log("volts", DisplayUnit.VOLTS, motors::volts);
  }

  /** Returns whether it stopped at a jam, and no command has moved it since. */
  public final boolean isJammed() {
    return jammed;
  }

  /** Takes in this tick's readings, which are all there. */
  abstract void measure(Time dt);

  /** Drives the motors for this tick, which are its own. */
  abstract void control(Time dt);

  /** Is called on each tick on which it cannot tell how it moves. */
  void loseTrack() {}

  @Override
  final void sense(Time dt) {
    boolean motorsChanged = motors.sense();
    boolean sensorWasMissing = sensorMissing;
    sensorMissing = sensor != null && Double.isNaN(sensorValue());
    if (motorsChanged || sensorMissing != sensorWasMissing) {
      reportMissing();
    }
    if (isUsable()) {
      measure(dt);
    } else {
      interrupt(Status.FAILED);
      loseTrack();
    }
  }

  @Override
  final void act(Time dt) {
    commandSeconds += dt.seconds();
    if (isUsable()) {
      control(dt);
    } else {
      pause();
    }
  }

  @Override
  void pause() {
    stalledSeconds = 0;
    if (ownsMotors) {
      motors.stop(restMode);
    }
  }

  final MotorizedSpec spec() {
    return spec;
  }

  final Motors motors() {
    return motors;
  }

  /**
   * Returns a switch's 0 or 1, or a rotation sensor's absolute angle in its described direction.
   */
  final double sensorValue() {
    return sensor == null ? Double.NaN : sensorSign * inputs().get(sensor, sensorReading);
  }

  /** Hands it its motors, or takes them away and leaves them coasting. */
  final void setOwnsMotors(boolean owns) {
    if (owns) {
      clear("disengaged");
    } else {
      interrupt(Status.FAILED);
      motors.stop(MotorMode.COAST);
    }
    ownsMotors = owns;
  }

  /** Returns the seconds for which the latest command has had the motors. */
  final double commandSeconds() {
    return commandSeconds;
  }

  /** Drops the goal, and ends the running command with a status. */
  final void interrupt(Status status) {
    interruption = status;
    rest();
  }

  /** Returns whether it has been still for the jam time, though pushed hard enough to move. */
  final boolean detectJam(boolean pushing, Time dt) {
    stalledSeconds = pushing && motors.isStill() ? stalledSeconds + dt.seconds() : 0;
    if (stalledSeconds >= jamTime.get().seconds()) {
      stalledSeconds = 0;
      jammed = true;
      raise("jam", this + " is blocked, and was stopped; free it and try again");
      interrupt(Status.STALLED);
      return true;
    }
    if (jammed && interruption == Status.RUNNING && motors.volts() != 0 && !motors.isStill()) {
      jammed = false;
      clear("jam");
    }
    return false;
  }

  /** Returns an action that sets a goal, reports on it each tick, and has a way to be cancelled. */
  final Action command(Runnable begin, Supplier<Status> progress, Runnable cancel) {
    return new Action() {
      private boolean begun;

      @Override
      public void start() {
        begun = false;
      }

      @Override
      public Status step(Time dt) {
        if (!begun) {
          if (!isUsable()) {
            return refuse();
          }
          begun = true;
          interruption = Status.RUNNING;
          commandSeconds = 0;
          begin.run();
        }
        return interruption.ended() ? interruption : progress.get();
      }

      @Override
      public void cancel() {
        if (begun) {
          cancel.run();
        }
      }

      @Override
      public Set<Object> requirements() {
        return MotorizedMechanism.this.requirements();
      }
    };
  }

  /** Returns an action that drops the goal, which cannot fail. */
  final Action resting() {
    return Actions.instant(this::rest, this);
  }

  private boolean isUsable() {
    return ownsMotors && motors.anyConnected() && !sensorMissing;
  }

  private Status refuse() {
    if (!ownsMotors) {
      raise("disengaged", this + " was told to move without its motors; engage its PTO first");
    }
    return Status.FAILED;
  }

  private void reportMissing() {
    List<Port> missing = new ArrayList<>(motors.missing());
    if (sensorMissing) {
      missing.add(sensor);
    }
    if (missing.isEmpty()) {
      clear("unplugged");
    } else {
      raise(
          "unplugged",
          "no reading from %s, so %s %s; check the cable"
              .formatted(
                  missing.stream().map(Port::toString).collect(Collectors.joining(" or ")),
                  this,
                  motors.anyConnected() && !sensorMissing ? "is weaker" : "is stopped"));
    }
  }
}
