package org.lib5839.robot.calibration;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.lib5839.core.action.Actions;
import org.lib5839.core.description.Cartridge;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.device.Devices;
import org.lib5839.core.device.Imu;
import org.lib5839.core.device.Motor;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.units.Angle;
import org.lib5839.robot.Auto;

/**
 * The drivetrain's motors and the sensors of motion, counting the way that the set-up check found.
 */
final class Rig {
  private static final double LONGEST_POWERED_TICK = 0.06;
  private static final double MOST_SECONDS_FOR_IMUS = 15;
  // An IMU that has been told to calibrate may go on reading for this long.
  private static final double SECONDS_FOR_IMUS_TO_START = 1.5;
  private static final double HOT_CELSIUS = 55;

  private final Auto auto;
  private final Devices devices;
  private final Dialog dialog;
  private final Layout layout;
  private final Modules modules;
  private final List<Motor> motors;
  private final List<Counter> motorCounters = new ArrayList<>();
  private final List<Counter> podCounters = new ArrayList<>();
  private final List<Counter> imuCounters = new ArrayList<>();
  private boolean powered;

  private static final class Counter {
    private final DeviceSpec device;
    private final Supplier<Angle> position;
    private final double scale;
    private double sign = 1;
    private double last = Double.NaN;

    Counter(DeviceSpec device, Supplier<Angle> position, double scale) {
      this.device = device;
      this.position = position;
      this.scale = scale;
    }

    double count() {
      double now = reading(device, position.get());
      double change = Double.isNaN(last) ? 0 : sign * scale * (now - last);
      last = now;
      return change;
    }
  }

  Rig(Auto auto, Dialog dialog, Layout layout) {
    this.auto = auto;
    this.dialog = dialog;
    this.layout = layout;
    devices = auto.robot().devices();
    modules = new Modules(devices);
    motors = layout.motors().stream().map(motor -> devices.motor(motor.name())).toList();
    for (int i = 0; i < motors.size(); i++) {
      double radius = layout.wheels().get(layout.wheelOf(i)).metersPerMotorRadian();
      motorCounters.add(new Counter(motors.get(i).spec(), motors.get(i)::position, radius));
    }
    for (PodSpec pod : layout.pods()) {
      double radius = pod.gearRatio() * pod.wheelDiameter().meters() / 2;
      podCounters.add(new Counter(pod, devices.encoder(pod.name())::position, radius));
    }
    for (ImuSpec imu : layout.imus()) {
      imuCounters.add(new Counter(imu, devices.imu(imu.name())::rotation, 1));
    }
  }

  /** Returns a reading in radians, or stops if there is none. */
  static double reading(DeviceSpec device, Angle angle) {
    if (Double.isNaN(angle.radians())) {
      throw new Doubt("%s gives no reading; check its cable and its port", Words.of(device));
    }
    return angle.radians();
  }

  Modules modules() {
    return modules;
  }

  /** Waits out the IMUs' own calibration, which the loop starts and repeats after a bump. */
  void awaitImus() {
    List<Imu> imus = layout.imus().stream().map(imu -> devices.imu(imu.name())).toList();
    double readyFor = 0;
    for (double waited = 0;
        waited < MOST_SECONDS_FOR_IMUS && readyFor < SECONDS_FOR_IMUS_TO_START; ) {
      double seconds = pass();
      waited += seconds;
      readyFor = imus.stream().allMatch(Imu::isReady) ? readyFor + seconds : 0;
    }
    tick();
  }

  /** Lets a tick pass, and returns what was counted in it. */
  @CanIgnoreReturnValue
  Sample tick() {
    double seconds = pass();
    if (powered && dialog.isInterrupted()) {
      throw new Doubt("Enter was pressed while the robot was driving");
    }
    if (powered && seconds > LONGEST_POWERED_TICK) {
      throw new Doubt("the link to the Brain dropped for %.2f s; check its cable", seconds);
    }
    modules.update();
    return new Sample(
        seconds, count(imuCounters), count(podCounters), count(motorCounters), modules.angles());
  }

  void reverseMotor(int index) {
    motorCounters.get(index).sign = -1;
  }

  void reversePod(int index) {
    podCounters.get(index).sign = -1;
  }

  /** Drives a wheel at a fraction of its motors' full voltage. */
  void setThrottle(int wheel, double throttle) {
    if (!Double.isFinite(throttle)) {
      throw new Doubt("a wheel's voltage was not a number");
    }
    powered = true;
    for (int i = 0; i < motors.size(); i++) {
      if (layout.wheelOf(i) == wheel) {
        Motor motor = motors.get(i);
        double signed = motorCounters.get(i).sign * Numbers.clamp(throttle, 1);
        motor.setVoltage(motor.spec().cartridge().fullVoltage().times(signed));
      }
    }
  }

  void brake() {
    powered = false;
    motors.forEach(Motor::brake);
  }

  void coast() {
    powered = false;
    motors.forEach(Motor::coast);
  }

  /** Returns the torque of a wheel's motors together, in newton metres, from their current. */
  double torque(int wheel) {
    double full = Cartridge.sharedCurrentLimit(1).amps();
    return IntStream.range(0, motors.size())
        .filter(i -> layout.wheelOf(i) == wheel)
        .mapToObj(motors::get)
        .mapToDouble(motor -> motor.spec().cartridge().maxTorque() * motor.current().amps() / full)
        .sum();
  }

  /** Returns a drive motor that is too hot to give its full torque, if there is one. */
  Optional<MotorSpec> hotMotor() {
    return motors.stream()
        .filter(motor -> motor.temperatureCelsius() >= HOT_CELSIUS)
        .map(Motor::spec)
        .findFirst();
  }

  private double pass() {
    Inputs inputs = devices.inputs();
    long before = inputs.timeMicros();
    auto.run(Actions.waitUntil(() -> inputs.timeMicros() != before));
    return (inputs.timeMicros() - before) / 1e6;
  }

  private static double[] count(List<Counter> counters) {
    return counters.stream().mapToDouble(Counter::count).toArray();
  }
}
