package org.lib5839.core.description;

import static org.lib5839.core.units.Units.milliseconds;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lib5839.core.Require;
import org.lib5839.core.units.Time;

/**
 * All that the library knows of a robot. Start with {@link #of} and add devices with {@link #with}.
 *
 * @param delay the time from a sensor's sample until a motor acts on it
 * @param attachments the devices that belong to neither the drivetrain nor a mechanism
 */
public record RobotDescription(
    String name,
    Body body,
    Drivetrain drivetrain,
    Time delay,
    List<DeviceSpec> attachments,
    List<MechanismSpec> mechanisms) {
  /** Refuses two devices on one port or with one name. */
  public RobotDescription {
    Require.between("the robot's delay in seconds", delay.seconds(), 0, 0.2);
    attachments = List.copyOf(attachments);
    mechanisms = List.copyOf(mechanisms);
    Wiring.checkMechanisms(mechanisms, drivetrain);
    Wiring.check(allDevices(drivetrain, attachments, mechanisms));
  }

  /** Describes a robot with nothing but a drivetrain, and a delay of 20 ms. */
  public static RobotDescription of(String name, Body body, Drivetrain drivetrain) {
    return new RobotDescription(name, body, drivetrain, milliseconds(20), List.of(), List.of());
  }

  /** Returns this robot with more devices. */
  public RobotDescription with(DeviceSpec... more) {
    return withAttachments(Stream.concat(attachments.stream(), Stream.of(more)).toList());
  }

  /** Returns this robot with more mechanisms. */
  public RobotDescription with(MechanismSpec... more) {
    return new RobotDescription(
        name,
        body,
        drivetrain,
        delay,
        attachments,
        Stream.concat(mechanisms.stream(), Stream.of(more)).toList());
  }

  /** Returns this robot with its attachments replaced. */
  public RobotDescription withAttachments(List<DeviceSpec> others) {
    return new RobotDescription(name, body, drivetrain, delay, others, mechanisms);
  }

  /** Returns this robot with another body. */
  public RobotDescription withBody(Body other) {
    return new RobotDescription(name, other, drivetrain, delay, attachments, mechanisms);
  }

  /** Returns this robot with another drivetrain. */
  public RobotDescription withDrivetrain(Drivetrain other) {
    return new RobotDescription(name, body, other, delay, attachments, mechanisms);
  }

  /** Returns this robot with another delay. */
  public RobotDescription withDelay(Time other) {
    return new RobotDescription(name, body, drivetrain, other, attachments, mechanisms);
  }

  /** Returns every device once: the drivetrain's, the attachments, then the mechanisms'. */
  public List<DeviceSpec> devices() {
    return allDevices(drivetrain, attachments, mechanisms);
  }

  /** Returns every device of one class, such as {@code PodSpec.class}. */
  public <T extends DeviceSpec> List<T> devices(Class<T> kind) {
    return devices().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static List<DeviceSpec> allDevices(
      Drivetrain drivetrain, List<DeviceSpec> attachments, List<MechanismSpec> mechanisms) {
    List<DeviceSpec> all = new ArrayList<>(drivetrain.devices());
    all.addAll(attachments);
    for (MechanismSpec mechanism : mechanisms) {
      mechanism.devices().stream().filter(device -> !all.contains(device)).forEach(all::add);
    }
    return List.copyOf(all);
  }
}
