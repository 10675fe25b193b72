package org.lib5839.robot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.device.Encoder;
import org.lib5839.core.device.Imu;
import org.lib5839.core.device.Motor;
import org.lib5839.core.io.Mode;
import org.lib5839.core.io.Port;
import org.lib5839.core.io.Reading;

/**
 * Sees one IMU through its first calibration. One that is bumped or never ends is tried again, a
 * bounded number of times, and then the IMU's readings are hidden so that the wheels take over.
 */
final class ImuStartUp {
  static final int ATTEMPTS = 3;
  private static final double START_SECONDS = 1.5;
  private static final double LONGEST_SECONDS = 5;
  private static final double BUMP_METERS = 0.005;

  private enum State {
    UNSEEN,
    REQUESTED,
    CALIBRATING,
    TRUSTED,
    /** Not plugged in at start-up. The localizer takes it back if it turns up. */
    ABSENT,
    GIVEN_UP
  }

  private final ImuSpec spec;
  private final Devices devices;
  private final Imu imu;
  private final List<DoubleSupplier> wheelTravel = new ArrayList<>();
  private final double[] travelAtStart;
  private State state = State.UNSEEN;
  private boolean distrusted;
  private boolean bumped;
  private int attempts;
  private double seconds;

  ImuStartUp(ImuSpec spec, Devices devices) {
    this.spec = spec;
    this.devices = devices;
    imu = devices.imu(spec.name());
    for (PodSpec pod : devices.description().devices(PodSpec.class)) {
      Encoder encoder = devices.encoder(pod.name());
      double radius = pod.gearRatio() * pod.wheelDiameter().meters() / 2;
      wheelTravel.add(() -> encoder.position().radians() * radius);
    }
    for (WheelSpec wheel : devices.description().drivetrain().wheels()) {
      Motor motor = devices.motor(wheel.motors().get(0).name());
      wheelTravel.add(() -> motor.position().radians() * wheel.metersPerMotorRadian());
    }
    travelAtStart = new double[wheelTravel.size()];
  }

  String name() {
    return spec.name();
  }

  boolean isSettled() {
    return state == State.TRUSTED || state == State.ABSENT || state == State.GIVEN_UP;
  }

  void distrust() {
    distrusted = true;
  }

  void update(boolean linkUp) {
    if (linkUp && !isSettled()) {
      seconds += devices.inputs().dt().seconds();
      if (state == State.CALIBRATING) {
        watchCalibration();
      } else {
        awaitCalibration();
      }
    }
    if (state == State.GIVEN_UP) {
      devices.inputs().clearReadings(spec.port());
    } else if (state == State.ABSENT && imu.isReady()) {
      state = State.TRUSTED;
      devices.alerts().clear(alertName());
    }
  }

  private void awaitCalibration() {
    if (imu.isCalibrating()) {
      attempts = Math.max(attempts, 1);
      bumped = false;
      Arrays.fill(travelAtStart, Double.NaN);
      enter(State.CALIBRATING);
    } else if (state == State.UNSEEN && imu.isReady()) {
      // In a match that is under way, a doubtful calibration beats two seconds of standing still.
      boolean inMatch =
          devices.inputs().mode() != Mode.DISABLED
              && devices.inputs().isSet(Port.BRAIN, Reading.COMPETITION_CONNECTED);
      if (distrusted && !inMatch) {
        tryAgain("");
      } else {
        enter(State.TRUSTED);
      }
    } else if (seconds > START_SECONDS) {
      if (state == State.UNSEEN && Double.isNaN(calibratingFlag())) {
        enter(State.ABSENT);
        tellDriver("is not plugged in");
      } else {
        tryAgain("would not start calibrating");
      }
    }
  }

  private void watchCalibration() {
    for (int i = 0; i < travelAtStart.length; i++) {
      double travel = wheelTravel.get(i).getAsDouble();
      travelAtStart[i] = Double.isNaN(travelAtStart[i]) ? travel : travelAtStart[i];
      bumped |= Math.abs(travel - travelAtStart[i]) > BUMP_METERS;
    }
    if (imu.isReady() && !bumped) {
      enter(State.TRUSTED);
    } else if (imu.isReady()) {
      tryAgain("was moved while it calibrated");
    } else if (seconds > LONGEST_SECONDS) {
      tryAgain("did not finish calibrating");
    }
  }

  private void tryAgain(String why) {
    if (attempts++ < ATTEMPTS) {
      imu.calibrate();
      enter(State.REQUESTED);
    } else {
      enter(State.GIVEN_UP);
      tellDriver(why + ", " + ATTEMPTS + " times");
    }
  }

  private double calibratingFlag() {
    return devices.inputs().get(spec.port(), Reading.IMU_CALIBRATING);
  }

  private void enter(State next) {
    state = next;
    seconds = 0;
  }

  private void tellDriver(String what) {
    devices
        .alerts()
        .raise(
            alertName(),
            "IMU '%s' on %s %s, so the other sensors give the heading; check its cable, and restart with the robot still"
                .formatted(spec.name(), spec.port(), what));
    devices.controller().show(0, "IMU FAILED");
    devices.controller().rumble("---");
  }

  private String alertName() {
    return "ready/" + spec.name();
  }
}
