package org.lib5839.robot;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lib5839.chassis.Drive;
import org.lib5839.chassis.Motion;
import org.lib5839.core.description.MountedSensorSpec;
import org.lib5839.core.description.RobotDescription;
import org.lib5839.core.field.FieldFiles;
import org.lib5839.core.geometry.Vector2;
import org.lib5839.core.io.DeviceType;
import org.lib5839.odometry.Ray;
import org.lib5839.odometry.RobotFusion;
import org.lib5839.odometry.Uncertainty;
import org.lib5839.robot.log.LogEntry;
import org.lib5839.robot.log.ValueType;
import org.lib5839.robot.log.internal.EntryNames;
import org.lib5839.robot.log.internal.Recorder;

/** Logs what a viewer draws on the field: the pose, the motion, and the evidence for the pose. */
final class NavigationLog {
  // Fusion's view of itself allocates, and ten pictures a second are enough for the eye.
  private static final int TICKS_BETWEEN_VIEWS = 10;

  private final Robot robot;
  private @Nullable Motion<?> motion;
  private String motionText = "";
  private final double[] ellipse = new double[4];

  private List<Ray> rays = List.of();
  private long ticks;

  NavigationLog(Robot robot, Recorder recorder) {
    this.robot = robot;
    logScene(robot, recorder);
    Drive drive = robot.drive();
    recorder.addValue(EntryNames.POSE, ValueType.POSE, drive::pose);
    recorder.addValue("/Robot/Velocity", ValueType.VELOCITY, drive::velocity);
    recorder.addValue("/Robot/Motion", ValueType.TEXT, () -> motionText);
    recorder.addValue("/Robot/Route", ValueType.POINTS, drive::route);
    recorder.addValue(
        "/Robot/Aim", ValueType.POINTS, () -> drive.aimPoint().map(List::of).orElse(List.of()));
    if (robot.localizer() instanceof RobotFusion fusion) {
      logFusion(fusion, recorder);
    }
  }

  void refresh() {
    Motion<?> now = robot.drive().motion().orElse(null);
    if (!Objects.equals(now, motion)) {
      motion = now;
      motionText = now == null ? "" : now.toString();
    }
    if (ticks++ % TICKS_BETWEEN_VIEWS == 0 && robot.localizer() instanceof RobotFusion fusion) {
      Uncertainty uncertainty = fusion.uncertainty();
      rays = fusion.rays();

      ellipse[0] = uncertainty.majorRadius().meters();
      ellipse[1] = uncertainty.minorRadius().meters();
      ellipse[2] = uncertainty.majorDirection().radians();
      ellipse[3] = uncertainty.heading().radians();
    }
  }

  /** With these, an old log is drawn on its own field with its own robot. */
  private static void logScene(Robot robot, Recorder recorder) {
    RobotDescription description = robot.devices().description();
    String field = FieldFiles.toText(robot.field());
    Vector2 size =
        new Vector2(description.body().length().meters(), description.body().width().meters());
    recorder.addValue("/Robot/Field", ValueType.TEXT, () -> field);
    recorder.addValue("/Robot/Size", ValueType.POINT, () -> size);
    for (MountedSensorSpec sensor : description.devices(MountedSensorSpec.class)) {
      if (sensor.type() == DeviceType.DISTANCE_SENSOR) {
        recorder.addValue("/Robot/Mounts/" + sensor.name(), ValueType.POSE, sensor::mount);
      }
    }
  }

  private void logFusion(RobotFusion fusion, Recorder recorder) {
    recorder.addNumber("/Robot/Uncertainty/major", "m", "", () -> ellipse[0]);
    recorder.addNumber("/Robot/Uncertainty/minor", "m", "", () -> ellipse[1]);
    recorder.addNumber("/Robot/Uncertainty/direction", LogEntry.HEADING, "", () -> ellipse[2]);
    recorder.addNumber("/Robot/Uncertainty/heading", "rad", "", () -> ellipse[3]);
    List<Ray> sensors = fusion.rays();
    for (int i = 0; i < sensors.size(); i++) {
      int index = i;
      String name = "/Robot/Rays/" + sensors.get(i).sensor();

      recorder.addValue(name + "/verdict", ValueType.TEXT, () -> rays.get(index).verdict());
    }
  }
}
