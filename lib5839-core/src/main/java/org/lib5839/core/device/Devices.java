package org.lib5839.core.device;

import java.util.List;
import java.util.Locale;
import org.lib5839.core.Alerts;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.EncoderSpec;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.io.DeviceType;
import org.lib5839.core.io.Inputs;
import org.lib5839.core.io.Outputs;
import org.lib5839.core.io.Port;

/** A robot's inputs, outputs and alerts, with a view of each device in its description. */
public final class Devices {
  private final RobotDescription description;
  private final Inputs inputs = new Inputs();
  private final Outputs outputs = new Outputs();
  private final Alerts alerts = new Alerts();
  private final Controller controller = new Controller(Port.CONTROLLER, inputs, outputs);
  private final Controller partner = new Controller(Port.PARTNER, inputs, outputs);

  /**
   * Makes the devices of a robot. They have no readings until a backend fills {@link #inputs()}.
   */
  public Devices(RobotDescription description) {
    this.description = description;
  }

  /** Returns the robot's description. */
  public RobotDescription description() {
    return description;
  }

  /** Returns the inputs that every view reads. */
  public Inputs inputs() {
    return inputs;
  }

  /** Returns the outputs that every view writes. */
  public Outputs outputs() {
    return outputs;
  }

  /** Returns the robot's alerts. */
  public Alerts alerts() {
    return alerts;
  }

  /** Returns the main controller. */
  public Controller controller() {
    return controller;
  }

  /** Returns the partner controller. */
  public Controller partner() {
    return partner;
  }

  /** Returns the named motor. */
  public Motor motor(String name) {
    return new Motor((MotorSpec) find(name, DeviceType.MOTOR), inputs, outputs);
  }

  /** Returns the named rotation sensor or shaft encoder, which may be a pod's. */
  public Encoder encoder(String name) {
    DeviceSpec spec = find(name, DeviceType.ROTATION_SENSOR, DeviceType.SHAFT_ENCODER);
    return new Encoder(spec instanceof PodSpec pod ? pod.encoder() : (EncoderSpec) spec, inputs);
  }

  /** Returns the named inertial sensor. */
  public Imu imu(String name) {
    return new Imu((ImuSpec) find(name, DeviceType.IMU), inputs, outputs);
  }

  /** Returns the named distance sensor. */
  public DistanceSensor distanceSensor(String name) {
    return new DistanceSensor(find(name, DeviceType.DISTANCE_SENSOR).port(), inputs);
  }

  /** Returns the named GPS sensor. */
  public Gps gps(String name) {
    return new Gps((MountedSensorSpec) find(name, DeviceType.GPS), inputs);
  }

  /** Returns the named optical sensor. */
  public OpticalSensor opticalSensor(String name) {
    return new OpticalSensor(find(name, DeviceType.OPTICAL_SENSOR).port(), inputs, outputs);
  }

  /** Returns the named switch. */
  public DigitalInput digitalInput(String name) {
    return new DigitalInput(find(name, DeviceType.DIGITAL_INPUT).port(), inputs);
  }

  /** Returns the named analog sensor. */
  public AnalogInput analogInput(String name) {
    return new AnalogInput(find(name, DeviceType.ANALOG_INPUT).port(), inputs);
  }

  /** Returns the named valve or light. */
  public DigitalOutput digitalOutput(String name) {
    return new DigitalOutput(find(name, DeviceType.DIGITAL_OUTPUT).port(), outputs);
  }

  private DeviceSpec find(String name, DeviceType... types) {
    List<DeviceSpec> candidates =
        description.devices().stream()
            .filter(device -> List.of(types).contains(device.type()))
            .toList();
    return candidates.stream()
        .filter(device -> device.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "the robot has no "
                        + types[0].name().toLowerCase(Locale.ROOT).replace('_', ' ')
                        + " named '"
                        + name
                        + "'; add it to the description, or use one of "
                        + candidates.stream().map(DeviceSpec::name).toList()));
  }
}
