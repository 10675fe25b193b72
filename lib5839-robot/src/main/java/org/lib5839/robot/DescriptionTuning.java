package org.lib5839.robot;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lib5839.core.Require;
import org.lib5839.core.description.DeviceSpec;
import org.lib5839.core.description.Drivetrain;
import org.lib5839.core.description.ImuSpec;
import org.lib5839.core.description.MechanismSpec;
import org.lib5839.core.description.MotorSpec;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.PodSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.description.WheelSpec;
import org.lib5839.core.tuning.Tunables;
import org.lib5839.core.units.Time;

/**
 * Makes a description's measurable constants tunable, under {@code robot/}. Everything is derived
 * from the description once, so a change takes effect at the next start, after a save.
 */
final class DescriptionTuning {
  private final Tunables tunables;

  private DescriptionTuning(Tunables tunables) {
    this.tunables = tunables;
  }

  /** Adds the tunables, and returns the description with the loaded values in it. */
  static RobotDescription correct(RobotDescription written, Tunables tunables) {
    DescriptionTuning tuning = new DescriptionTuning(tunables);
    return new RobotDescription(
        written.name(),
        tunables.add("robot/body", written.body()).get(),
        tuning.correct(written.drivetrain(), written.mechanisms()),
        tunables.add("robot/delay", written.delay()).onChange(DescriptionTuning::checkDelay).get(),
        written.attachments().stream().map(tuning::correct).toList(),
        written.mechanisms());
  }

  private Drivetrain correct(Drivetrain written, List<MechanismSpec> mechanisms) {
    Set<DeviceSpec> shared =
        mechanisms.stream().flatMap(each -> each.devices().stream()).collect(Collectors.toSet());
    Drivetrain tuned = tunables.add("robot/drivetrain", written).get();
    return new Drivetrain(
        tuned.kind(),
        tuned.wheels().stream().map(wheel -> correct(wheel, shared)).toList(),
        tuned.grip(),
        tuned.sideGrip());
  }

  private WheelSpec correct(WheelSpec written, Set<DeviceSpec> shared) {
    WheelSpec tuned = tunables.add("robot/wheels/" + written.name(), written).get();
    // A mechanism keeps its own copy of a motor that it shares, and the two must stay equal.
    List<MotorSpec> motors =
        written.motors().stream()
            .map(m -> shared.contains(m) ? m : tunables.add("robot/motors/" + m.name(), m).get())
            .toList();
    return new WheelSpec(
        tuned.name(),
        motors,
        tuned.gearRatio(),
        tuned.diameter(),
        tuned.position(),
        tuned.direction(),
        tuned.tread(),
        tuned.steering());
  }

  private DeviceSpec correct(DeviceSpec device) {
    if (device instanceof PodSpec) {
      return tunables.add("robot/pods/" + device.name(), device).get();
    }
    return device instanceof ImuSpec || device instanceof MountedSensorSpec
        ? tunables.add("robot/sensors/" + device.name(), device).get()
        : device;
  }

  private static void checkDelay(Time delay) {
    Require.between("robot/delay", delay.seconds(), 0, 0.2);
  }
}
